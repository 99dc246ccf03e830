import { expect, it } from "vitest";
import { generate } from "../../../src/commands/generate.ts";
import { createRepo } from "../../support/repo.ts";
import { agrees, promptsFor, resultsOf, tests } from "../implement/support.ts";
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
    const repo = createRepo({ ...SHOP, "features.json": FEATURES });
    const written =
      testOf("F-1-AC-2: delivers 20 for 5", "assert.equal(shipping(20), 5);") +
      testOf("F-2: waives the fee at the counter", "assert.equal(shipping(20, { pickUp: true }), 0);");
    const model = await scriptedModel({
      untested: [tests(create("test/features.test.js", HEADER + written))],
      failures: agrees("5 !== 0"),
    });
    const report = await run(generate, ["--spec"], repo.root, model.env);
    expect(report.refusals).toBeUndefined();
    expect(stagesOf(report)).toEqual(["test", "status"]);
    expect(promptsFor(model, "untested")[0]).not.toContain("F-1-AC-1");
    // The existing test kills every mutant that the one for F-1-AC-2 does.
    expect(resultsOf(report)).toEqual(["F-1-AC-1 covered", "F-1-AC-2 passes", "F-2 pending"]);
    expect(report.implementation.criteria[1].note).toMatch(/^It fails with .* at `src\/cart.js:\d`/);
    expect(itemsOf(report, "Pending")).toContain("F-2: waives the fee");
    const [[testFile], [features]] = report.patch.commits.map(({ files }) =>
      files.map(({ base64 }) => String(Buffer.from(base64, "base64"))),
    );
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
