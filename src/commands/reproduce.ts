import { defineCommand } from "./command.ts";
import { withoutModel } from "./needs-model.ts";
import { patchContext, PatchFlags } from "./patching.ts";

export const reproduce = defineCommand({
  name: "reproduce",
  summary: "Turn a bug report into the smallest test that fails for that reason.",
  operands: {
    label: "[ISSUE | FILE]",
    description: "An issue's number or URL, or a file that describes the bug. On an issue, none means that issue.",
    max: 1,
  },
  options: PatchFlags.omit({ stopAfter: true }),
  examples: ["assay reproduce 123", "assay reproduce bug.md --dry-run"],
  permission: "write",
  runsCode: true,
  on: ["issue"],

  async run({ options, operands }, context) {
    const patching = await patchContext(context);
    if (patching.noModel) return withoutModel("reproduce", patching.noModel, context);
    const [{ readBugReport }, { reproduceBug }] = await Promise.all([
      import("../patch/reproduce/bug-report.ts"),
      import("../patch/reproduce/reproduce.ts"),
    ]);
    return reproduceBug(await readBugReport(operands[0], patching), options, patching);
  },
});
