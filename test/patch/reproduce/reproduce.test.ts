import { describe, expect, it } from "vitest";
import { reproduce } from "../../../src/commands/reproduce.ts";
import { fakeGitHub } from "../../fakes/github/index.ts";
import { createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import { section, subjectsOf } from "../support.ts";
import { create, hasSandbox, HEADER, replace, run, scriptedModel, SHOP, testOf } from "../generate/support.ts";

const FILE = "test/empty.test.js";
const REPORT = { "bug.md": "# An empty cart is charged\n\nShipping for a total of 0 is 5. It should be 0.\n" };
const RIGHT = "assert.equal(shipping(0), 0);";
const emptyCart = (body) => HEADER + testOf("ships an empty cart for free", body);
const claims = (...tools) => ({ tools, json: { reproduced: true, tried: [], missing: [] } });
const GIVES_UP = { json: { reproduced: false, tried: ["A total of 0."], missing: ["Which currency?"] } };
const agrees = (line) => [{ json: { showsTheBug: true, line, reasoning: "It is charged." } }];

async function reproduceWith(files, turns, args = ["bug.md"], env = {}) {
  const repo = createRepo({ ...REPORT, ...files });
  const model = await scriptedModel(turns);
  return { repo, model, report: await run(reproduce, args, repo.root, { ...model.env, ...env }) };
}

describe.skipIf(!hasSandbox)("reproduce", { timeout: 600_000 }, () => {
  it("offers a test that is red on purpose, once a set-up error is mended", async () => {
    const { report, repo, model } = await reproduceWith(SHOP, {
      reproduced: [
        claims(create(FILE, emptyCart("assert.equal(shiping(0), 0);"))),
        claims(replace(FILE, "shiping", "shipping")),
      ],
      showsTheBug: agrees("5 !== 0"),
    });
    expect(model.received()).toContain("fails in its own set-up");
    expect(subjectsOf(report)).toEqual(['qa(reproduce): add the failing test "ships an empty cart for free"']);
    expect(report).toMatchObject({
      verdict: "pass",
      draft: { redOnPurpose: true },
      patch: { branch: "qa/reproduce-bug" },
    });
    expect(section(report, "Reproduced: this test is red on purpose").code.text).toContain("5 !== 0");
    expect(repo.git("diff", "--name-only", "main", "qa/reproduce-bug")).toBe(FILE);
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  const ONCE =
    'const seen = fs.existsSync("ran");\n  fs.writeFileSync("ran", "");\n  assert.equal(shipping(seen ? 50 : 0), 0);';
  it.each([
    ["passes", emptyCart("assert.equal(shipping(0), 5);"), [], /passes\./],
    ["does not load", emptyCart(RIGHT).replace("cart.js", "crat.js"), [], /does not run/],
    ["fails only once", `import fs from "node:fs";\n${emptyCart(ONCE)}`, [], /then passed in run 2/],
    [
      "is one of two",
      emptyCart(RIGHT) + testOf("ships one cent for free", "assert.equal(shipping(0.01), 0);"),
      [],
      /2 tests/,
    ],
    [
      "never calls the application",
      emptyCart(RIGHT).replace(/import . shipping.*/, "const shipping = (n) => n + 5;"),
      [],
      /none of the application/,
    ],
    [
      "fails for another reason",
      emptyCart(RIGHT),
      [{ json: { showsTheBug: false, line: "", reasoning: "No." } }],
      /not for the stated reason/,
    ],
    [
      "is vouched for with a line that it never printed",
      emptyCart(RIGHT),
      agrees("charged 5 euros"),
      /Nothing in its output/,
    ],
  ])("says what was tried and what is missing when the test %s", async (_, text, showsTheBug, why) => {
    const turns = { reproduced: [claims(create(FILE, text)), GIVES_UP], showsTheBug };
    const { report } = await reproduceWith({ ...SHOP, ".gitignore": "ran\n" }, turns);
    expect(report.patch).toBeUndefined();
    expect(report.verdict).toBe("incomplete");
    expect(section(report, "What was tried").items).toEqual([expect.stringMatching(why), "A total of 0."]);
    expect(section(report, "What is missing").items).toEqual(["Which currency?"]);
  });

  it.skipIf(!hasTool("python3", "--version"))("takes a crash inside the application for a bug, in Python", async () => {
    const test = `import unittest

from names import initial


class InitialTest(unittest.TestCase):
    def test_no_name_has_no_initial(self):
        self.assertEqual(initial(None), "")
`;
    const { report } = await reproduceWith(
      {
        "names.py": "def initial(name):\n    return name.strip()[:1]\n",
        "bug.md": "A user with no name crashes the page.",
      },
      { reproduced: [claims(create("test_names.py", test))], showsTheBug: agrees("has no attribute 'strip'") },
    );
    expect(report.draft, JSON.stringify(report.sections)).toMatchObject({ redOnPurpose: true });
  });

  it("reads an issue and its comments by number", async () => {
    const github = await fakeGitHub();
    const issue = github.createRepository({}).openIssue({ title: "Empty carts", body: "They are charged." });
    issue.comment("Only in euros.");
    issue.comment("/qa reproduce");
    const env = {
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: github.url,
      GITHUB_REPOSITORY: "acme/shop",
      GITHUB_TOKEN: github.actionsToken(),
    };
    const { model } = await reproduceWith(SHOP, { reproduced: [GIVES_UP] }, [`#${issue.number}`], env);
    expect(model.calls[0].prompt).toMatch(/Empty carts\n\nThey are charged.\n\nA comment:\nOnly in euros.\n</);
    await expect(reproduceWith(SHOP, {}, [`${github.url}/acme/shop/issues/99`], env)).rejects.toThrow(
      /Issue 99 of acme\/shop cannot be read/,
    );
  });

  it.each([
    [[], /No bug report was named/],
    [["gone.md"], /`gone.md` is not a file/],
    [["empty.md"], /holds no text/],
    [["12"], /no `origin` on GitHub/],
    [["http://127.0.0.1:9/acme/shop/pull/1"], /not that of a GitHub issue/],
  ])("refuses %j", async (args, message) => {
    await expect(reproduceWith({ "empty.md": " \n" }, {}, args)).rejects.toThrow(message);
  });
});
