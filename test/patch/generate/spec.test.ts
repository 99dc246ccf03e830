import { expect, it } from "vitest";
import { generate } from "../../../src/commands/generate.ts";
import { createRepo } from "../../support/repo.ts";
import { agrees, COUPONS, promptsFor, resultsOf, says, tests } from "../implement/support.ts";
import { itemsOf, stagesOf } from "../support.ts";
import { create, hasSandbox, HEADER, run, scriptedModel, SHOP, testOf } from "./support.ts";

const FEATURES = `\ufeff{
    "features": [
        { "id": "F-1", "status": "todo", "weight": 1.50,
          "criteria": ["Charges for a small order", "An order of 20 costs 5 to deliver"] },
        { "id": "F-2", "title": "Pick-up orders cost nothing" }
    ]
}
`.replaceAll("\n", "\r\n");

it.skipIf(!hasSandbox)(
  "tests each uncovered criterion, and marks what is not built as pending",
  { timeout: 600_000 },
  async () => {
    const cart = "export const shipping = (total) => (total >= 50 ? 0 : 5);\n";
    const repo = createRepo({ ...SHOP, "src/cart.js": cart, "features.json": FEATURES });
    const written =
      testOf("F-1-AC-2: delivers 20 for 5", "assert.equal(shipping(20), 5);") +
      testOf("F-2: waives the fee at the counter", "assert.equal(shipping(20, { pickUp: true }), 0);");
    const caseOf = (id) => ({ id, file: "test/features.test.js", check: `It shows ${id}.` });
    const model = await scriptedModel({
      patterns: COUPONS.patterns,
      cases: [...says({ cases: [caseOf("F-2")] }), ...says({ cases: ["F-1-AC-2", "F-2"].map(caseOf) })],
      objections: COUPONS.objections,
      untested: [tests(create("test/features.test.js", HEADER + written))],
      failures: agrees("5 !== 0"),
    });
    const report = await run(generate, ["--spec"], repo.root, model.env);
    expect(report.refusals).toBeUndefined();
    expect(stagesOf(report)).toEqual(["research", "plan", "test", "status"]);
    expect(promptsFor(model, "cases")[1]).toMatch(/It prices a cart[^]*No test is planned for F-1-AC-2/);
    const plan = repo.git("show", `${report.patch.branch}:docs/changes/criteria.test-plan.md`);
    expect(plan).toMatch(/`src\/cart.js`: It prices a cart[^]*`test\/features.test.js`: It shows F-1-AC-2/);
    expect(promptsFor(model, "untested")[0]).toContain(plan);
    expect(promptsFor(model, "untested")[0]).not.toContain("F-1-AC-1");
    // The existing test kills every mutant that the one for F-1-AC-2 does.
    expect(resultsOf(report)).toEqual(["F-1-AC-1 covered", "F-1-AC-2 passes", "F-2 pending"]);
    expect(report.implementation.criteria[1].note).toMatch(/^It catches .* at `src\/cart.js:\d`/);
    expect(itemsOf(report, "Pending")).toContain("F-2: waives the fee");
    const [[testFile], [features]] = report.patch.commits
      .slice(2)
      .map(({ files }) => files.map(({ base64 }) => String(Buffer.from(base64, "base64"))));
    expect(testFile).toContain('test.skip("F-2:');
    expect(features).toBe(FEATURES.replace('"todo"', '"tested"').replace('"F-2",', '"F-2", "status": "pending",'));

    repo.git("merge", "--quiet", report.patch.branch);
    const calls = model.calls.length;
    const again = await run(generate, ["--spec", "F-2"], repo.root, model.env);
    expect([resultsOf(again), again.patch, model.calls.length]).toEqual([["F-2 pending"], undefined, calls]);
    await expect(run(generate, ["--spec", "--feature", "F-9"], repo.root, model.env)).rejects.toThrow(
      /no feature `F-9`/,
    );
  },
);

it.skipIf(!hasSandbox)("keeps its research when the budget ends, and says how to go on", async () => {
  const repo = createRepo({ "src/cart.js": SHOP["src/cart.js"], "features.json": FEATURES });
  const model = await scriptedModel({ patterns: [{ ...COUPONS.patterns[0], usage: { input_tokens: 9_000_000 } }] });
  const report = await run(generate, ["--spec", "F-2"], repo.root, model.env);
  expect([stagesOf(report), resultsOf(report), report.verdict]).toEqual([["research"], ["F-2 untested"], "incomplete"]);
  expect(report.draft.unfinished).toBeDefined();
  expect(report.implementation.next).toContain("Run `assay generate --spec` again");
});
