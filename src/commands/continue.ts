import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";
import { StageFlags } from "./implement.ts";
import { withoutModel } from "./needs-model.ts";
import { patchContext } from "./patching.ts";

export const resume = defineCommand({
  name: "continue",
  summary: "Approve the plan or answer the questions of `implement`, and go on from its branch.",
  operands: { label: "[ANSWER...]", description: "Your answers, or what to change in the spec." },
  options: StageFlags,
  examples: ["assay continue", "assay continue round half up", "assay continue --from plan"],
  permission: "write",
  runsCode: true,
  on: ["issue", "pull-request"],

  async run({ options, operands }, context) {
    const patching = await patchContext(context);
    if (patching.noModel) return withoutModel("continue", patching.noModel, context);
    const [{ readRequirement }, { findEarlier, topicOf }, { implement }] = await Promise.all([
      import("../patch/implement/requirement.ts"),
      import("../patch/implement/earlier.ts"),
      import("../patch/implement/implement.ts"),
    ]);
    const earlier = await findEarlier(patching);
    if (!earlier) {
      const start = context.github ? "Write `/qa implement` on an issue" : "Fetch its branch, or run `assay implement`";
      throw new UsageError("There is no work of `implement` to go on with", start);
    }
    // The issue's comments may hold the answers.
    const isOfIssue = topicOf(earlier).split("-")[0] === String(context.issue?.number);
    const requirement = isOfIssue ? await readRequirement(undefined, undefined, patching) : undefined;
    const report = await implement({ requirement, earlier }, { ...options, answer: operands.join(" ") }, patching);
    return { ...report, command: "continue" };
  },
});
