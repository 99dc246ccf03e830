import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { generate } from "../../../src/commands/generate.ts";
import { assay } from "../../support/cli.ts";
import { tempFolder } from "../../support/files.ts";
import { createChange, createRepo } from "../../support/repo.ts";
import { section, subjectsOf } from "../support.ts";
import {
  CART,
  create,
  hasSandbox,
  planned,
  plans,
  replace,
  run,
  scriptedModel,
  SHOP,
  testOf,
  writes,
} from "./support.ts";

const FILE = "test/limits.test.js";
const HEADER = `import assert from "node:assert/strict";
import { test } from "node:test";
import { isFree } from "../src/cart.js";
`;
const FREE = testOf("ships free from exactly 50", "assert.equal(isFree(50), true);");
/** Each mutant costs a run. This has three, and its test misses one: `>` in place of `>=`. */
const SMALL = {
  "package.json": SHOP["package.json"],
  "src/cart.js": "export const isFree = (total) => total >= 50;\n",
  "test/cart.test.js":
    HEADER + testOf("charges for a small order", "assert.deepEqual([isFree(10), isFree(80)], [false, true]);"),
};

const LINT = `import fs from "node:fs";
if (fs.readdirSync("test").some((name) => fs.readFileSync("test/" + name, "utf8").includes("var "))) process.exit(1);`;
const LINTED = {
  ...SMALL,
  "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test", lint: "node lint.js" } }),
  "lint.js": LINT,
};
const UNTIDY = testOf("ships free from exactly 50", "var total = 50;\n  assert.equal(isFree(total), true);");
const tidies = (to) => [{ tools: [replace(FILE, "var total = 50", to)], json: { summary: "No var." } }];

async function generateWith(repo, args, turns) {
  const model = await scriptedModel({ cases: plans([planned(FILE)]), ...turns });
  return { model, report: await run(generate, args, repo.root, model.env) };
}

const dropped = (report) => section(report, "Tried and dropped").items.join("\n");
const failedSteps = (report) => report.steps.filter(({ status }) => status === "failed");

describe.skipIf(!hasSandbox)("generate", { timeout: 600_000 }, () => {
  it("commits a plan and each layer, and keeps only the tests that kill a mutant of their own", async () => {
    const untested = "export function weightOf(item) {\n  return item.weight;\n}\n";
    const repo = createRepo({ ...SMALL, "src/cart.js": SMALL["src/cart.js"] + untested });
    const again = testOf("ships free at 50 again", "assert.equal(isFree(25 + 25), true);");
    const known = testOf("charges for eleven", "assert.equal(isFree(11), false);");
    const weighs = testOf("weighs an item", "assert.equal(weightOf({ weight: 2 }), 2);");
    const second = "test/integration/weight.test.js";
    const { report, model } = await generateWith(repo, ["src/cart.js"], {
      cases: plans([planned(second, "src/cart.js", "integration"), planned(FILE), planned("src/cart.js")]),
      bugs: [
        writes(create(FILE, HEADER + FREE + again + known), replace("src/cart.js", "50", "60")),
        writes(create(second, HEADER.replace("../", "../../").replace("isFree", "weightOf") + weighs)),
      ],
    });

    expect(subjectsOf(report)).toEqual([
      "qa(plan): plan 2 tests for src/cart.js",
      "qa(unit): add 1 unit test",
      "qa(integration): add 1 integration test",
    ]);
    expect(report.verdict).toBe("pass");
    expect(repo.git("show", `${report.patch.branch}:${FILE}`)).toBe((HEADER + FREE).trim());
    expect(repo.git("diff", "--name-only", "main", report.patch.branch).split("\n")).toEqual([
      "test/integration/cart.test-plan.md",
      second,
      FILE,
    ]);
    expect(repo.git("status", "--porcelain")).toBe("");
    expect(report.patch.commits[1].body).toMatch(/exactly 50.* fails with .*`>`.* at `src\/cart.js:1`/);
    expect(section(report, "New tests").table.rows).toHaveLength(2);
    expect(dropped(report)).toMatch(/no place for a test[^]*at 50 again.*kills no mutant[^]*eleven.*kills no mutant/);
    const [[, before, after, missedBefore, missedAfter]] = section(report, "Coverage").table.rows;
    expect([before, after]).toEqual([expect.stringMatching(/%$/), "100%"]);
    expect(parseInt(missedAfter)).toBeLessThan(parseInt(missedBefore));
    expect(model.calls[0].prompt).toMatch(/charges for a small order[^]*Line 3: /);
    expect(model.received()).toContain("You may not edit that path");
  });

  it("repairs syntax, imports, a changed existing test and lint, and runs the model's code in the sandbox", async () => {
    const repo = createRepo(LINTED);
    const outside = path.join(tempFolder(), "written");
    const leak = `import fs from "node:fs";\nfs.writeFile(${JSON.stringify(outside)}, "", () => {});\n`;
    const { report, model } = await generateWith(repo, ["src", "--dry-run"], {
      summary: tidies("const total = 50"),
      bugs: [
        writes(create(FILE, `${HEADER.replace("cart.js", "crat.js")}${leak}${UNTIDY}test((`)),
        writes(replace(FILE, "test((", ""), replace("test/cart.test.js", "(10)", "(20)")),
        writes(replace("test/cart.test.js", "(20)", "(10)")),
        writes(replace(FILE, "crat", "cart")),
      ],
    });
    const repairs = model.calls.filter(({ toolResults }) => toolResults.length === 0).slice(2, -1);
    expect(repairs.map(({ prompt }) => prompt.split("Repair them")[1])).toEqual([
      expect.stringContaining("has a syntax error"),
      expect.stringContaining("`charges for a small order` was changed"),
      expect.stringContaining("Cannot find module"),
    ]);
    expect(subjectsOf(report).slice(1)).toEqual([
      "qa(unit): add 1 unit test",
      expect.stringMatching(/^qa\(validate\): mend 1 problem/),
    ]);
    expect(repo.git("branch", "--list", "qa/*")).toBe("");
    expect(fs.existsSync(outside)).toBe(false);
  });

  it("offers nothing when three repairs leave only empty, flaky and text-reading tests", async () => {
    const repo = createRepo(SMALL);
    const tests = [
      'import fs from "node:fs";\n',
      testOf("looks at nothing", "isFree(50);"),
      testOf(
        "has the right text",
        'assert.equal(fs.readFileSync("src/cart.js", "utf8").length + Number(isFree(50)), 47);',
      ),
      testOf(
        "works on a first run",
        'assert.equal(isFree(fs.existsSync("ran") ? 1 : 50), true);\n  fs.writeFileSync("ran", "");',
      ),
    ];
    repo.commit({ ".gitignore": "ran\n" });
    const { report, model } = await generateWith(repo, ["src"], {
      bugs: [writes(create(FILE, HEADER + tests.join("")))],
    });

    expect(report).toMatchObject({ verdict: "incomplete" });
    expect(report.patch).toBeUndefined();
    expect(model.calls.filter(({ prompt }) => prompt.includes("Repair them"))).toHaveLength(3);
    expect(dropped(report)).toMatch(/no-assertion[^]*right text.*passed before[^]*first run.*passed before/);
    expect(repo.git("branch", "--list", "qa/*")).toBe("");
  });

  it("keeps a test that kills no new mutant but fails without the staged change, in a separate repository", async () => {
    const source = (unit) => `export const isFree = (cart) => cart.${unit};\n`;
    const repo = createRepo({
      "package.json": SHOP["package.json"],
      "src/cart.js": source("net"),
      "src/other.js": CART,
    });
    repo.commit({
      "test/cart.test.js": HEADER + testOf("reads the cart", "assert.equal(isFree({ net: true, gross: true }), true);"),
    });
    repo.write({ "src/cart.js": source("gross") });
    repo.git("add", "--all");
    const qa = createRepo({ "README.md": "Tests\n" });
    const gross = testOf("goes by the gross total", "assert.equal(isFree({ net: true, gross: false }), false);");
    const { report } = await generateWith(repo, ["--staged", "--into", qa.root], {
      bugs: [
        writes(create(FILE, HEADER + gross), replace("test/cart.test.js", "true);\n});", `true);\n});\n${gross}`)),
      ],
    });
    expect(section(report, "New tests").table.rows).toEqual([
      [expect.any(String), `\`${FILE}\``, "It fails without the change."],
    ]);
    expect(section(report, "Coverage").table.rows).toHaveLength(1);
    expect(qa.git("ls-tree", "-r", "--name-only", report.patch.branch)).toBe(
      `README.md\ntest/cart.test-plan.md\n${FILE}`,
    );
    expect(repo.git("branch", "--list", "qa/*")).toBe("");
  });

  it("sets up a runner and a factory, and reports a test that exposes a bug in place of offering it", async () => {
    const repo = createRepo({ "package.json": '{\n\t"type": "module"\n}\n', "src/cart.js": SMALL["src/cart.js"] });
    const uses = `import { bigTotal } from "./factories.js";\n${FREE.replace("(50)", "(bigTotal())")}`;
    const exposing = testOf("ships an empty cart for free", "assert.equal(isFree(0), true);");
    const bug = { test: "ships an empty cart for free", path: "src/cart.js", line: 1, explanation: "It is charged." };
    const { report } = await generateWith(repo, ["--all"], {
      cases: plans([planned(FILE)], ["a total"]),
      summary: [
        { tools: [create("test/factories.js", "export const bigTotal = () => 50;\n")], json: { summary: "A total." } },
      ],
      bugs: [{ tools: [create(FILE, HEADER + uses + exposing)], json: { bugs: [bug] } }],
      showsTheBug: [{ json: { showsTheBug: true, line: "false !== true", reasoning: "It is not free." } }],
    });
    expect(subjectsOf(report).slice(1)).toEqual([
      "qa(set-up): add a test runner and test helpers",
      "qa(unit): add 1 unit test",
    ]);
    expect(repo.git("show", "qa/generate-all:package.json")).toContain('\t\t"test": "node --test"');
    expect(section(report, "Coverage").table.rows[0].slice(1, 3)).toEqual(["no test", "100%"]);
    expect(report.findings).toMatchObject([
      { rule: "exposed-bug", confidence: "likely", path: "src/cart.js", line: 1 },
    ]);
    expect(report.findings[0].evidence).toContain(HEADER + exposing);
    expect(report.findings[0].evidence).not.toContain("exactly 50");
    expect(repo.git("show", `${report.patch.branch}:${FILE}`)).toBe((HEADER + uses).trim());
  });

  it("refuses a repair after which the test cannot fail as was shown", async () => {
    const { report } = await generateWith(createRepo(LINTED), ["src"], {
      bugs: [writes(create(FILE, HEADER + UNTIDY))],
      summary: tidies("const total = 500"),
    });
    expect([report.patch, report.refusals]).toEqual([undefined, [expect.stringMatching(/was not seen to fail/)]]);
  });

  it("takes the riskiest files first, and stops after the scan without calling the model", async () => {
    const repo = createRepo({ ...SHOP, "src/billing/tax.js": CART, "src/util.js": CART, "scripts/release.js": CART });
    const { report, model } = await generateWith(repo, ["--all", "--limit", "1", "--stop-after", "scan"], {});
    expect(section(report, "Gaps").table.rows).toEqual([
      [
        "`src/billing/tax.js`",
        "no test",
        expect.stringMatching(/^(\d+) of \1$/),
        "no test reaches it; it is on a critical path",
      ],
    ]);
    expect(section(report, "Not looked at").items).toEqual(["`src/util.js`", "`src/cart.js`"]);
    expect(model.calls).toEqual([]);
  });

  it("plans for the lines changed since a commit, with a red test in the suite, and stops there", async () => {
    const red = SMALL["test/cart.test.js"] + testOf("was red before", "assert.equal(isFree(1), true);");
    const added = "export const isBulk = (count) => count > 9;\n";
    const repo = createChange({ ...SMALL, "test/cart.test.js": red }, { "src/cart.js": SMALL["src/cart.js"] + added });
    const { report, model } = await generateWith(repo, ["--base", "HEAD~1", "--stop-after", "plan"], {});
    expect(model.calls[0].prompt).toContain("Line 2: ");
    expect(model.calls[0].prompt).not.toContain("Line 1: ");
    expect(report.draft.unfinished).toBe("--stop-after plan");
    expect(repo.git("show", "qa/generate-change:test/cart.test-plan.md")).toContain("- The limit is exact. (boundary)");
    expect(section(report, "Red before").items).toEqual(["`was red before`"]);
  });

  it("does not guess at gaps when the existing tests do not load", async () => {
    const repo = createRepo({ ...SMALL, "test/cart.test.js": `${SMALL["test/cart.test.js"]}import "./gone.js";\n` });
    const { report } = await generateWith(repo, ["src"], {});
    expect(failedSteps(report)).toMatchObject([
      { name: "scan", reason: expect.stringContaining("existing tests do not run") },
    ]);
  });
});

describe("generate, with nothing to go on", () => {
  it("has nothing to do for a change of docs and comments", async () => {
    const { report, model } = await generateWith(
      createChange(SHOP, { "README.md": "Shop\n", "src/cart.js": `// Prices.\n${CART}` }),
      [],
      {},
    );
    expect(report).toMatchObject({ verdict: "pass", steps: [{ name: "scan", status: "skipped" }] });
    expect(model.calls).toEqual([]);
  });

  it.each([["generate"], ["reproduce", "1"]])("%s says in one line that it needs a key", async (...args) => {
    expect(await assay(args, { cwd: createRepo(SHOP).root })).toEqual({
      code: 2,
      stdout: "",
      stderr: `assay: \`${args[0]}\` needs a model, and ANTHROPIC_API_KEY is not set. Set it to a key for Anthropic's API.\n`,
    });
  });
});
