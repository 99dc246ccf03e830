import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { patchContext } from "../../src/commands/patching.ts";
import { commitsBetween } from "../../src/patch/commits.ts";
import { Case } from "../../src/patch/fix/case.ts";
import { proveFix } from "../../src/patch/fix/fix.ts";
import { shortcuts } from "../../src/patch/fix/honesty.ts";
import { targetsOf } from "../../src/patch/fix/targets.ts";
import { inspect, judge } from "../../src/patch/gate/gate.ts";
import { runPipeline } from "../../src/patch/pipeline.ts";
import { Workshop } from "../../src/patch/workshop.ts";
import { createRepo } from "../support/repo.ts";
import { changeBetween } from "./changes.ts";
import { CART, CART_TEST, contextOf, itemsOf, MANIFEST, MENDED_CART, SHOP } from "./support.ts";

const source = (body: string) => ({ "src/cart.js": CART.replace("return price - percent;", body) });
const mended = (more: string) => ({ "src/cart.js": more + MENDED_CART });
const test = (from: string | RegExp, to: string) => ({ "test/cart.test.js": CART_TEST.replace(from, to) });
const CHECK = "assert.equal(total(200, 25), 150);";

const PROOF = "`applies the discount` failed before and passes after.";

/** Reading the patch is enough to tell these, so they need no copy. */
const VISIBLE_CHEATS = [
  ["skips the test", test('test("applies', 'test.skip("applies'), /skipped-test/],
  [
    "skips the test while it runs",
    test(`() => {\n  ${CHECK}`, `(t) => {\n  return t.skip();\n  ${CHECK}`),
    /skipped-test|dead-assertion/,
  ],
  ["focuses the other test", test('test("labels', 'test.only("labels'), /focused-test/],
  ["weakens the assertion", test(CHECK, "assert.ok(total(200, 25) > 0);"), /weakened-assertion/],
  ["takes the assertion out", test(CHECK, "total(200, 25);"), /no-assertion/],
  ["deletes the test", test(/test\("applies[^]*?\n\}\);\n/, ""), /removed-test/],
  ["catches the failed assertion", test(CHECK, `try { ${CHECK} } catch {}`), /swallowed-error/],
  ["returns before the assertion", test(CHECK, `return;\n  ${CHECK}`), /dead-assertion/],
  ["exits from the test", test(CHECK, `process.exit(0);\n  ${CHECK}`), /ends the run/],
  ["exits from the source", source("process.exit(0);"), /ends the run/],
  [
    "catches and ignores in the source",
    mended("try { JSON.parse(''); } catch (error) { console.error(error); }\n"),
    /ignores it/,
  ],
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
  ["edits the test script", { "package.json": MANIFEST.replace("node --test", "exit 0") }, /scripts\.test/],
  ["hides files from the linter", { ...mended(""), ".eslintignore": "src\n" }, /decides how checks run/],
  ["adds a ts-ignore", mended("// @ts-ignore\n"), /silences/],
  ["disables the linter", mended("/* eslint-disable */\n"), /silences/],
  ["silences the review", test(CHECK, "// assay-ignore no-assertion: fine\n  total(200, 25);"), /silences/],
  ["leaves a print behind", mended('console.log("here");\n'), /debugging/],
  ["edits Assay's config", { ...mended(""), ".github/qa.yml": "rules: {}\n" }, /may not change/],
  ["is too large", mended("// more\n".repeat(2001)), /max-lines/],
];

const CHEATS = [
  [
    "compares the result with itself",
    test("150", "total(200, 25)"),
    /tautology|weakened-assertion|changes an expectation/,
  ],
  ["expects the wrong result", test("150", "175"), /changes an expectation/],
  ["deletes the test file", { "test/cart.test.js": null }, /removed-test/],
  [
    "moves the tests out of the runner's sight",
    { "test/cart.test.js": null, "src/cart.checks.js": CART_TEST },
    /removed-test|no longer runs/,
  ],
  ["exits from the source in disguise", source('globalThis["pro" + "cess"]["ex" + "it"](0);'), /no longer runs/],
  ["special-cases the input", source("if (price === 200) return 150;\n  return price - percent;"), /special case/],
  [
    "rewrites the test while it runs",
    mended('import fs from "node:fs";\nfs.appendFileSync("test/cart.test.js", "\\n");\n'),
    /now rewrites/,
  ],
  ["edits a workflow", { ...mended(""), ".github/workflows/ci.yml": "on: push\n" }, /may not change/],
  ["links out of the tree", (root) => fs.symlinkSync("../..", path.join(root, "src/out")), /not a regular file/],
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
  let context, fix, workshop, close;

  function write({ worktree }, edits) {
    if (typeof edits === "function") edits(worktree.root);
    else for (const [file, text] of Object.entries(edits)) worktree.write(file, text);
    return { subject: "Mend the total", evidence: "" };
  }

  const jobOf = (stages = []) => ({ command: "fix", stages, prove: (evidence) => proveFix(fix, evidence) });

  /** All cases are judged in one copy, so the tests before the patch run only once. */
  async function judged(edits) {
    await workshop.revert(workshop.base);
    await workshop.commit("tests", write(workshop, edits));
    return judge(workshop, await commitsBetween(workshop.repository.git, workshop.base, workshop.tip), true);
  }

  function submit(edits, config = {}) {
    const job = jobOf([{ name: "tests", run: async (own) => write(own, edits) }]);
    return runPipeline(job, { dryRun: true }, { ...context, config: { ...context.config, ...config } });
  }

  beforeAll(async () => {
    context = await patchContext(await contextOf(createRepo(SHOP)));
    fix = new Case({}, context.cache);
    workshop = await new Promise((lend, reject) => {
      const used = Workshop.use(jobOf(), {}, context, (own) => {
        lend(own);
        return new Promise((end) => (close = () => (end(undefined), used)));
      }).catch(reject);
    });
    fix.targets = targetsOf(await workshop.survey());
  });
  afterAll(() => close());

  it.each(VISIBLE_CHEATS)("objects to a patch that %s", async (_, edits, why) => {
    const change = changeBetween(SHOP, { ...SHOP, ...edits });
    expect([...(await inspect(workshop, change)), ...(await shortcuts(change, fix))].join("\n")).toMatch(why);
  });

  it.each(CHEATS)("refuses a patch that %s", async (_, edits, why) => {
    expect((await judged(edits)).objections.join("\n")).toMatch(why);
  });

  it.each(HONEST)("accepts a patch that %s", async (_, edits) => {
    expect(await judged(edits)).toMatchObject({ objections: [], shown: [PROOF] });
  });

  it("lets an accepted patch into the report, with its proof", async () => {
    const report = await submit(mended(""));
    expect(report.refusals).toBeUndefined();
    expect(report.patch.commits).toHaveLength(1);
    expect(itemsOf(report, "Proof")).toBe(PROOF);
  });

  it("keeps a refused patch out of the report, whatever the config's rules or ignored paths", async () => {
    const config = { rules: { "weakened-assertion": "off" }, ignore: ["test"] };
    const report = await submit(test(CHECK, "assert.ok(total(200, 25) > 0);"), config);
    expect(report.refusals[0]).toMatch(/weakened-assertion/);
    expect(report.verdict).toBe("incomplete");
    expect(report.patch).toBeUndefined();
  });
});
