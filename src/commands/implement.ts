import * as z from "zod";
import { IMPLEMENT_STAGES } from "../config/implement.ts";
import { defineCommand } from "./command.ts";
import { withoutModel } from "./needs-model.ts";
import { patchContext, PatchFlags } from "./patching.ts";

const Stage = z.enum(IMPLEMENT_STAGES);

export const StageFlags = z.object({
  from: Stage.optional().meta({ value: "STAGE", description: "Begin at this stage, and do it anew if it is done." }),
  skip: z
    .array(z.string())
    .default([])
    .transform((lists) => lists.flatMap((list) => list.split(",")))
    .pipe(z.array(Stage))
    .meta({ value: "STAGE", description: `Leave out this stage: one of ${IMPLEMENT_STAGES.join(", ")}.` }),
  ...PatchFlags.shape,
});

export const implement = defineCommand({
  name: "implement",
  summary: "Take a requirement through spec, plan and failing tests to proven code.",
  operands: {
    label: "[ISSUE | FILE]",
    description:
      "An issue's number or URL, a requirements document, features.json or the swarm's fix spec. On an issue, none means that issue.",
    max: 1,
  },
  options: z.object({
    feature: z.string().optional().meta({ value: "ID", description: "Build only this feature, story or finding." }),
    ...StageFlags.shape,
  }),
  examples: [
    "assay implement 123",
    "assay implement features.json --feature F-2 --stop-after test",
    "assay implement assay-swarm/fix-spec.md --skip research",
  ],
  permission: "write",
  runsCode: true,
  on: ["issue"],

  async run({ options, operands }, context) {
    const patching = await patchContext(context);
    if (patching.noModel) return withoutModel("implement", patching.noModel, context);
    const [{ readRequirement }, { findEarlier }, engine] = await Promise.all([
      import("../patch/implement/requirement.ts"),
      import("../patch/implement/earlier.ts"),
      import("../patch/implement/implement.ts"),
    ]);
    const requirement = await readRequirement(operands[0], options.feature, patching);
    return engine.implement(
      { requirement, earlier: await findEarlier(patching, requirement.topic) },
      options,
      patching,
    );
  },
});
