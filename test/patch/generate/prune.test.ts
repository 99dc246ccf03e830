import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readCode } from "../../../src/code/read.ts";
import { isResultOf, wholeTests } from "../../../src/patch/generate/new-tests.ts";
import { withoutTests } from "../../../src/patch/generate/prune.ts";

async function prune(path, text, isUnwanted, original?) {
  const file = await readCode(path, text);
  return withoutTests(
    file,
    wholeTests(file).filter(({ name }) => isUnwanted(name)),
    original,
  );
}

describe("withoutTests", () => {
  // What stands between « and » is to go.
  it.each([
    [
      "a.test.ts",
      `import { «describe, »it, expect«, vi» } from "vitest";
«import * as fs from "node:fs";
»import {
  keep,
«  lose as gone,
»} from "./a.ts";
import "./set-up.ts";

«const helper = () => fs.readFileSync(gone);

// Why it is here.
describe("group", () => {
  it("drop one", () => expect(helper()).toBe(vi));
  it("drop two", () => expect(keep).toBe(2));
});

»it("stays", () => expect(keep).toBe(1));
`,
    ],
    [
      "a.test.js",
      `const { keep«, lose» } = require("./a");

describe("group", () => {
«  it.each([1, 2])("drop %d", (n) => lose(n));

»  it("stays", () => keep());
«
  it("drop last", () => lose());
»});
`,
    ],
    [
      "test_a.py",
      `«import os.path
»import pytest
from a import keep«, lose»


«@pytest.fixture
def folder():
    return os.path.curdir


»class TestA:
«    @pytest.mark.slow
    def test_drop(self, folder):
        assert lose(folder)

»    def test_stays(self):
        assert keep() == pytest.approx(1)
`,
    ],
    [
      "a_test.go",
      `package a

«import str "strings"
»import "testing"

«// TestDrop has a comment.
func TestDrop(t *testing.T) { str.ToUpper("") }

»func TestStays(t *testing.T) {}
`,
    ],
    [
      "src/test/java/ATest.java",
      `class ATest {
  @Test
  void stays() { assertTrue(a()); }
«
  @Test
  void drop() { assertTrue(b()); }
»}
`,
    ],
    [
      "a_spec.rb",
      `describe A do\n«  it "drop" do\n    expect(1).to eq(2)\n  end\n\n»  it "stays" do\n    a\n  end\nend\n`,
    ],
  ])("takes tests out of %s with all that only they need", async (path, marked) => {
    const pruned = await prune(path, marked.replace(/[«»]/g, ""), (name) => /drop/i.test(name));
    expect(pruned).toBe(marked.replace(/«[^»]*»/g, ""));
  });

  it("leaves what the file had before, used or not", async () => {
    const original = 'import { old } from "./a";\nit("stays", () => {});\n// The end.\n';
    expect(await prune("a.test.js", `${original}it("drop", () => old());\n`, (name) => name === "drop", original)).toBe(
      original,
    );
  });

  it("leaves valid code with just the other tests, whatever the layout", async () => {
    const entry = fc.record({
      drops: fc.boolean(),
      nested: fc.boolean(),
      gap: fc.constantFrom(" ", "\n", "\n\n", " // é\n"),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(entry, { maxLength: 6 }), async (entries) => {
        const parts = entries.map(({ nested, gap }, index) => {
          const test = `it("${index}", () => { f(); });`;
          return (nested ? `describe("s", () => {${gap}${test}${gap}});` : test) + gap;
        });
        const file = await readCode(
          "a.test.js",
          await prune("a.test.js", parts.join(""), (name) => entries[name].drops),
        );
        expect(file.errorLine).toBeUndefined();
        expect(file.tests.map(({ name }) => Number(name))).toEqual(
          entries.flatMap(({ drops }, index) => (drops ? [] : [index])),
        );
      }),
    );
  });
});

describe("isResultOf", () => {
  const JS = `describe("cart", () => {
  it("adds", () => {});
  it("adds/removes", () => {});
  it.each([1, 2])("holds %d items", () => {});
  it.each([1, 2])("holds %d items at most", () => {});
  for (const n of [1]) it(\`costs \${n}\`, () => {});
});`;
  it.each([
    ["a.test.js", JS, "cart › adds", "adds"],
    ["a.test.js", JS, "cart › adds/removes", "adds/removes"],
    ["a.test.js", JS, "cart › holds 2 items at most", "holds %d items at most"],
    ["a.test.js", JS, "cart › costs 1", "costs ${n}"],
    ["a.test.js", JS, "basket › adds", undefined],
    ["test_a.py", "def test_a(): pass\ndef test_a_b(): pass\n", "test_a_b[1-2]", "test_a_b"],
    ["a_test.go", "package a\nfunc TestA(t *testing.T) {}\nfunc TestB(t *testing.T) {}\n", "TestB/empty_cart", "TestB"],
  ])("in %s, case %#", async (path, text, name, owner) => {
    const file = await readCode(path, text);
    const owners = file.tests.filter((test) =>
      isResultOf({ path, name: "", test, file }, { name, id: name, file: path, status: "passed" }),
    );
    expect(owners.map((test) => test.name)).toEqual(owner ? [owner] : []);
  });
});
