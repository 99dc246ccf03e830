import * as z from "zod";

/** The top-level config keys of `triage`. */
export const triageSettings = {
  triage: z
    .strictObject({
      automatic: z.boolean().default(true).describe("Whether failed CI is explained without being asked."),
      "history-runs": z
        .int()
        .min(1)
        .max(100)
        .default(20)
        .describe("How many of the base branch's runs of a failed workflow are searched for the same failure."),
      issues: z
        .boolean()
        .default(false)
        .describe("Whether a failure on the default branch opens one issue a cause, which closes on recovery."),
      rerun: z
        .boolean()
        .default(false)
        .describe("Whether a run's failed jobs are rerun once when every cause is flaky or environmental."),
    })
    .prefault({})
    .describe("What happens when CI fails."),
};
