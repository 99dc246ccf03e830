import { describe, expect, it } from "vitest";
import { findUntestedChanges } from "../../../src/review/untested/index.ts";
import { isProductCode } from "../../../src/review/untested/scope.ts";
import { changeOf, DEFAULTS } from "./change-of.ts";

const LOGIC = "// Fees.\nexport function fee(cents) {\n  return cents * 2;\n}\n";
const OTHER_TEST = { "test/other.test.ts": "it('runs', () => {})" };

const review = async (before, after) => findUntestedChanges(await changeOf(before, after), DEFAULTS);
const flagged = async (before, after) => (await review(before, after)).map(({ path }) => path);

describe("untested-change", () => {
  it("sits on the first line of logic, and is high on a critical path", async () => {
    const findings = await review(OTHER_TEST, { "src/fee.ts": LOGIC, "src/billing/tax.ts": LOGIC });
    expect(findings).toMatchObject([
      { path: "src/billing/tax.ts", line: 2, severity: "high" },
      { path: "src/fee.ts", line: 2, severity: "medium", message: expect.stringContaining("new logic in `fee`") },
    ]);
  });

  it("says once that a repository has no tests", async () => {
    const findings = await review({}, { "src/a.ts": LOGIC, "b.py": "def f(a):\n return a + 1" });
    expect(findings).toMatchObject([{ message: expect.stringMatching(/has no tests.* 2 files/) }]);
  });

  it("says once that a language has no tests", async () => {
    const findings = await review({ "test_a.py": "" }, { "src/a.ts": LOGIC, "src/b.ts": LOGIC });
    expect(findings).toMatchObject([{ message: expect.stringContaining("no JavaScript or TypeScript tests") }]);
  });

  it.each([
    ["imports it through another file", { "test/a.test.ts": "import '../src/a'", "src/a.ts": "import './fee'" }],
    ["is named for it", { "test/fee.test.ts": "" }],
    ["opens a page that uses it", { "e2e/a.spec.ts": "page.goto('/')", "src/app/page.tsx": "import '../fee'" }],
    ["drives a browser from Rails", { "test/system/home_test.rb": "" }],
    ["runs it by name", { "test/a.test.ts": "run('dist/fee.js')" }],
    ["runs the program", { "test/a.test.ts": "import 'execa'", "src/cli.ts": "import './fee'" }],
  ])("is quiet when a test %s", async (_, files) => {
    expect(await flagged(files, { "src/fee.ts": LOGIC })).toEqual([]);
  });

  it.each([
    [
      "mocks it away",
      { "test/a.test.ts": "import '../src/a'\nvi.mock('../src/fee.js')", "src/a.ts": "import './fee'" },
    ],
    ["takes only its types", { "test/a.test.ts": "import type { Fee } from '../src/fee'" }],
    ["is for another file of that name", { "lib/fee.test.ts": "import './fee'", "lib/fee.ts": "" }],
  ])("reports when the only test %s", async (_, files) => {
    expect(await flagged(files, { "src/fee.ts": LOGIC })).toEqual(["src/fee.ts"]);
  });

  it("reports a Go file that nothing in its tested package uses", async () => {
    const source = (name) => `package a\nfunc ${name}(n int) int { return n + 1 }`;
    const before = { "a/a_test.go": "package a\nfunc TestUsed(t *testing.T) { Used(1) }" };
    expect(await flagged(before, { "a/b.go": source("Used"), "a/c.go": source("Idle") })).toEqual(["a/c.go"]);
  });

  it("counts the beans that a Spring test starts", async () => {
    const source = (name) => `class ${name} { int f(int n) { return n + 1; } }`;
    const before = { "src/test/java/AppTest.java": "@SpringBootTest class AppTest {}" };
    const after = { "src/main/java/A.java": `@Service\n${source("A")}`, "src/main/java/B.java": source("B") };
    expect(await flagged(before, after)).toEqual(["src/main/java/B.java"]);
  });

  it("reports a migration only if it moves data", async () => {
    const after = {
      "db/migrate/1_add.rb": "def change\n return if done?\n add_column :users, :age, :integer\nend",
      "db/migrate/2_fill.rb": "def up\n User.find_each { |user| user.fill }\nend",
    };
    expect(await flagged({ "spec/a_spec.rb": "" }, after)).toEqual(["db/migrate/2_fill.rb"]);
  });

  it("is quiet on a script outside the source roots", async () => {
    const code = "def main():\n print(1)\nif __name__ == '__main__':\n main()";
    expect(await flagged({ "test_a.py": "" }, { "check_ci.py": code, "app.py": code })).toEqual(["app.py"]);
  });

  it("tells product code from the rest", () => {
    const product = ["src/tools/a.ts", "src/main/java/com/example/A.java", "app/config/load.py", "cmd/a/main.go"];
    const rest = [
      "scripts/a.py",
      "examples/a/src/b.ts",
      "typing-examples/a.py",
      "performance/a.py",
      "vite.config.ts",
      "docs/conf.py",
      "runtime_tests/a.ts",
      "vendor/a.go",
      "a.d.ts",
    ];
    expect([...product, ...rest].filter(isProductCode)).toEqual(product);
  });
});
