import * as z from "zod";
import { defineCommand } from "./command.ts";
import { patchContext, PatchFlags } from "./patching.ts";
import { baseOption } from "./selection.ts";

export const fix = defineCommand({
  name: "fix",
  summary: "Mend failing checks and review findings, and prove the patch.",
  operands: {
    label: "[URL]",
    description: "A CI run or job, to mend only what failed there; or a running site, to repair its tests' locators.",
  },
  options: z.object({
    base: baseOption,
    log: z
      .array(z.string())
      .default([])
      .meta({ value: "FILE", local: true, description: "Mend only what failed in this log. - is standard input." }),
    finding: z.array(z.string()).default([]).meta({
      value: "RULE",
      description: "Mend only the findings of this rule or fingerprint. `vulnerable-dependency` runs `npm audit`.",
    }),
    all: z.boolean().default(false).describe("Take findings from every test, changed or not."),
    snapshots: z.boolean().default(false).describe("Update the snapshots that no longer match."),
    flaky: z
      .array(z.string())
      .default([])
      .meta({ value: "FILE", description: "Repeat this test file, and steady the tests that fail only sometimes." }),
    repeat: z.int().min(2).max(200).default(10).describe("How often a test is run to see whether it is flaky."),
    ...PatchFlags.shape,
    dryRun: PatchFlags.shape.dryRun.meta({ local: true, description: PatchFlags.shape.dryRun.description }),
  }),
  examples: [
    "assay fix",
    "assay fix --log job.log --base main",
    "assay fix http://localhost:3000",
    "assay fix --finding weakened-assertion --dry-run",
  ],
  permission: "write",
  runsCode: true,
  on: ["pull-request", "issue"],

  async run({ options, operands }, context) {
    const [{ fixRepository }, { readBrief, siteAmong }] = await Promise.all([
      import("../patch/fix/fix.ts"),
      import("../patch/fix/brief.ts"),
    ]);
    const ready = await patchContext(context);
    const flaky = options.flaky.map((file) => ready.repository.relativePath(file, context.cwd));
    const site = siteAmong(operands, options);
    const sources = [...operands.filter((operand) => operand !== site), ...options.log];
    const brief = await readBrief({ ...options, flaky, sources }, context);
    if (site === undefined) return fixRepository(brief, options, ready);
    const { repairLocators } = await import("../patch/browser/repair/repair.ts");
    return repairLocators(site, brief, options, ready, context);
  },
});
