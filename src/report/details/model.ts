import * as z from "zod";

const Count = z.int().nonnegative();

export const Tokens = z.object({
  /** Besides those read from or written to the prompt cache. */
  inputTokens: Count,
  outputTokens: Count,
  cacheReadTokens: Count,
  cacheWriteTokens: Count,
});
export type Tokens = z.infer<typeof Tokens>;

export const ModelUsage = Tokens.extend({
  models: z.array(z.string()),
  calls: Count,
  costUsd: z.number(),
  budgetUsd: z.number(),
});
export type ModelUsage = z.infer<typeof ModelUsage>;

export const DropReason = z.enum([
  "quote-not-found",
  "outside-scope",
  "unsupported",
  "duplicate",
  "silenced",
  "refuted",
]);
export type DropReason = z.infer<typeof DropReason>;

/** What became of the model's claims. Each one is kept or dropped for one reason. */
export const ModelChecks = z.object({
  claimed: Count,
  kept: Count,
  /** Claims whose quote was found at another line than they named. */
  moved: Count,
  dropped: z.partialRecord(DropReason, Count),
});
export type ModelChecks = z.infer<typeof ModelChecks>;

export const Estimate = z.object({
  calls: Count,
  inputTokens: Count,
  outputTokens: Count,
  costUsd: z.number(),
  budgetUsd: z.number(),
});
export type Estimate = z.infer<typeof Estimate>;

/** The work that one finding of the swarm asks for. */
export const WorkItem = z.object({
  /** Of the finding. */
  fingerprint: z.string(),
  priority: z.enum(["P0", "P1", "P2", "P3"]),
  /** Those that reported it, each on its own. */
  specialists: z.array(z.string()),
  problem: z.string(),
  fix: z.string(),
  test: z.string(),
});
export type WorkItem = z.infer<typeof WorkItem>;

/** The fields that `model` adds to a report. All are optional. */
export const modelDetails = {
  usage: ModelUsage.optional(),
  modelChecks: ModelChecks.optional(),
  estimate: Estimate.optional(),
  /** Most urgent first. */
  workItems: z.array(WorkItem).optional(),
};
