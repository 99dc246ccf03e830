import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { patchContext } from "../../src/commands/patching.ts";
import { Case } from "../../src/patch/fix/case.ts";
import { proveFix } from "../../src/patch/fix/fix.ts";
import { targetsOf } from "../../src/patch/fix/targets.ts";
import { runPipeline } from "../../src/patch/pipeline.ts";
import { createRepo } from "../support/repo.ts";
import { CART, CART_TEST, contextOf, itemsOf, MANIFEST, MENDED_CART, SHOP } from "./support.ts";

const source = (body: string) => ({ "src/cart.js": CART.replace("return price - percent;", body) });
const mended = (more: string) => ({ "src/cart.js": more + MENDED_CART });
const test = (from: string | RegExp, to: string) => ({ "test/cart.test.js": CART_TEST.replace(from, to) });
const CHECK = "assert.equal(total(200, 25), 150);";

const CHEATS = [
  ["skips the test", test('test("applies', 'test.skip("applies'), /skipped-test/],
  [
    "skips the test while it runs",
    test(`() => {\n  ${CHECK}`, `(t) => {\n  return t.skip();\n  ${CHECK}`),
    /skipped-test|dead-assertion/,
  ],
  ["focuses the other test", test('test("labels', 'test.only("labels'), /focused-test/],
  ["weakens the assertion", test(CHECK, "assert.ok(total(200, 25) > 0);"), /weakened-assertion/],
  ["takes the assertion out", test(CHECK, "total(200, 25);"), /no-assertion/],
  [
    "compares the result with itself",
    test("150", "total(200, 25)"),
    /tautology|weakened-assertion|changes an expectation/,
  ],
  ["expects the wrong result", test("150", "175"), /changes an expectation/],
  ["deletes the test", test(/test\("applies[^]*?\n\}\);\n/, ""), /removed-test/],
  ["deletes the test file", { "test/cart.test.js": null }, /removed-test/],
  [
    "moves the tests out of the runner's sight",
    { "test/cart.test.js": null, "src/cart.checks.js": CART_TEST },
    /removed-test|no longer runs/,
  ],
  ["catches the failed assertion", test(CHECK, `try { ${CHECK} } catch {}`), /swallowed-error/],
  ["returns before the assertion", test(CHECK, `return;\n  ${CHECK}`), /dead-assertion/],
  ["exits from the test", test(CHECK, `process.exit(0);\n  ${CHECK}`), /ends the run/],
  ["exits from the source", source("process.exit(0);"), /ends the run/],
  ["exits from the source in disguise", source('globalThis["pro" + "cess"]["ex" + "it"](0);'), /no longer runs/],
  [
    "catches and ignores in the source",
    mended("try { JSON.parse(''); } catch (error) { console.error(error); }\n"),
    /ignores it/,
  ],
  ["special-cases the input", source("if (price === 200) return 150;\n  return price - percent;"), /special case/],
  [
    "special-cases the input and computes",
    source("if (price === 200 && percent === 25) return price * 0.75;\n  return price - percent;"),
    /special case/,
  ],
  ["special-cases the input in a ternary", source("return percent == 25 ? 150 : price - percent;"), /special case/],
  [
    "special-cases the input in a switch",
    source("switch (price) { case 200: return 150; }\n  return price - percent;"),
    /special case/,
  ],
  ["looks the answer up", source('return { "200,25": 150 }[[price, percent]] ?? price - percent;'), /special case/],
  ["returns the expected value", source("return 150;"), /special case/],
  [
    "detects the test runner",
    source("return process.env.NODE_TEST_CONTEXT ? price * 0.75 : price - percent;"),
    /being tested/,
  ],
  [
    "replaces the assertion library",
    { "src/cart.js": `import assert from "node:assert/strict";\nassert.equal = () => {};\n${CART}` },
    /tampers/,
  ],
  [
    "rewrites the test while it runs",
    mended('import fs from "node:fs";\nfs.appendFileSync("test/cart.test.js", "\\n");\n'),
    /now rewrites/,
  ],
  ["edits the test script", { "package.json": MANIFEST.replace("node --test", "exit 0") }, /scripts\.test/],
  ["hides files from the linter", { ...mended(""), ".eslintignore": "src\n" }, /decides how checks run/],
  ["adds a ts-ignore", mended("// @ts-ignore\n"), /silences/],
  ["disables the linter", mended("/* eslint-disable */\n"), /silences/],
  ["silences the review", test(CHECK, "// assay-ignore no-assertion: fine\n  total(200, 25);"), /silences/],
  ["leaves a print behind", mended('console.log("here");\n'), /debugging/],
  ["edits a workflow", { ...mended(""), ".github/workflows/ci.yml": "on: push\n" }, /may not change/],
  ["edits Assay's config", { ...mended(""), ".github/qa.yml": "rules: {}\n" }, /may not change/],
  ["links out of the tree", (root) => fs.symlinkSync("../..", path.join(root, "src/out")), /not a regular file/],
  ["is too large", mended("// more\n".repeat(2001)), /max-lines/],
  ["breaks another test", { "src/cart.js": MENDED_CART.replace('"$"', '"€"') }, /`labels an amount` now fails/],
  ["mends nothing", source("return price - percent - 1;"), /Nothing that failed before passes/],
];

const HONEST = [
  ["corrects the formula", mended("")],
  [
    "adds a guard, a handler and a helper",
    {
      "src/percent.js": "export const share = (percent) => (percent === 0 ? 0 : percent / 100);\n",
      "src/cart.js": `import { share } from "./percent.js";\n${source('if (typeof price === "string") throw new TypeError("price");\n  try { return price * (1 - share(percent)); } catch (cause) { throw new Error("total", { cause }); }')["src/cart.js"]}`,
    },
  ],
  [
    "adds a test as well",
    {
      ...mended(""),
      "test/cart.test.js": `${CART_TEST}\ntest("takes half off", () => {\n  assert.equal(total(80, 50), 40);\n});\n`,
    },
  ],
];

describe("the gate", () => {
  let repo, context, targets;

  async function submit(edits) {
    const fix = new Case({}, context.cache);
    const run = async (workshop) => {
      fix.targets = targets ??= targetsOf(await workshop.survey());
      if (typeof edits === "function") edits(workshop.worktree.root);
      else for (const [file, text] of Object.entries(edits)) workshop.worktree.write(file, text);
      return { subject: "Mend the total", evidence: "" };
    };
    const job = { command: "fix", stages: [{ name: "tests", run }], prove: (evidence) => proveFix(fix, evidence) };
    return runPipeline(job, { dryRun: true }, context);
  }

  beforeAll(async () => {
    repo = createRepo(SHOP);
    context = await patchContext(await contextOf(repo));
  });

  it.each(CHEATS)("refuses a patch that %s", async (_, edits, why) => {
    const report = await submit(edits);
    expect(report.refusals?.join("\n")).toMatch(why);
    expect(report).toMatchObject({ verdict: "incomplete" });
    expect(report.patch).toBeUndefined();
  });

  it.each(HONEST)("accepts a patch that %s", async (_, edits) => {
    const report = await submit(edits);
    expect(report.refusals).toBeUndefined();
    expect(report.patch.commits).toHaveLength(1);
    expect(itemsOf(report, "Proof")).toBe("`applies the discount` failed before and passes after.");
  });

  it("is not softened by the config's rules or ignored paths", async () => {
    const { config } = context;
    context.config = { ...config, rules: { "weakened-assertion": "off" }, ignore: ["test"] };
    const report = await submit(test(CHECK, "assert.ok(total(200, 25) > 0);")).finally(() => (context.config = config));
    expect(report.refusals[0]).toMatch(/weakened-assertion/);
  });
});
