import * as z from "zod";

export const IMPLEMENT_STAGES = ["spec", "research", "plan", "test", "implement", "fix"] as const;
export type ImplementStage = (typeof IMPLEMENT_STAGES)[number];

/** The top-level config keys of `implement`. */
export const implementSettings = {
  implement: z
    .strictObject({
      folder: z
        .string()
        .min(1)
        .default("docs/changes")
        .describe("Where each change gets a folder for its spec, research and plan."),
    })
    .prefault({})
    .describe("How `implement` works. `patch.implement: auto` lets it go on without approval of its plan."),
};
