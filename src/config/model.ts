import * as z from "zod";

export const TEST_REVIEW_RULE_IDS = [
  "missing-case",
  "misleading-test",
  "coupled-test",
  "leaky-test",
  "scope-mismatch",
  "standard-departure",
] as const;

export const SWARM_RULE_IDS = [
  "security",
  "error-handling",
  "performance",
  "correctness",
  "architecture",
  "data-flow",
  "concurrency",
  "configuration",
  "type-safety",
  "logging",
  "compatibility",
  "supply-chain",
  "state-management",
  "other-concern",
] as const;

export const MODEL_RULE_IDS = [...TEST_REVIEW_RULE_IDS, ...SWARM_RULE_IDS, "exposed-bug"] as const;

const role = (model: string, job: string) => z.string().min(1).default(model).describe(`The model that ${job}.`);

const Roles = z.strictObject({
  review: role("claude-sonnet-5-5", "reviews a change and its tests"),
  swarm: role("claude-sonnet-5-5", "plays the specialists of `review --swarm`"),
  verify: role("claude-opus-5-5", "tries to refute each finding"),
  triage: role("claude-sonnet-5-5", "reads a log that the readers could not explain"),
  patch: role("claude-sonnet-5-5", "edits code and writes tests"),
});
export type Role = keyof z.output<typeof Roles>;

const Price = z.strictObject({
  input: z.number().nonnegative().describe("US dollars for a million input tokens."),
  output: z.number().nonnegative().describe("US dollars for a million output tokens."),
});
export type Price = z.output<typeof Price>;

const ModelSettings = z.strictObject({
  "max-cost": z.number().nonnegative().default(5).describe("The most that one run may spend, in US dollars."),
  "max-minutes": z.number().positive().max(1440).default(30).describe("How long one run may keep calling a model."),
  "silence-seconds": z.number().positive().max(3600).default(60).describe("How long a call may send nothing."),
  concurrency: z.int().min(1).max(32).default(4).describe("How many calls may run at once."),
  roles: Roles.prefault({}).describe("The model for each role."),
  prices: z
    .record(z.string(), Price)
    .default({})
    .describe("Prices by model id, for a model that Assay does not know or a rate of your own."),
  standards: z
    .array(z.string().min(1))
    .default([])
    .describe("Globs of more files that hold your standards, besides CLAUDE.md, AGENTS.md and CONTRIBUTING.md."),
});
export type ModelSettings = z.output<typeof ModelSettings>;

/** The top-level config keys of `model`. */
export const modelSettings = {
  model: ModelSettings.prefault({}).describe("How Assay uses Claude when ANTHROPIC_API_KEY is set."),
};
