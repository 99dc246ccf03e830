import * as z from "zod";

/** Each is a step of an audit's report, under this name. */
export const DIMENSIONS = [
  "coverage",
  "test quality",
  "acceptance criteria",
  "end-to-end gaps",
  "security",
  "static analysis",
] as const;
export type DimensionName = (typeof DIMENSIONS)[number];

const Score = z.number().min(0).max(100);

export const Measurement = z.object({
  name: z.string(),
  value: z.number(),
  unit: z.literal("%").optional(),
  /** The least or the most that the config accepts. With neither, it only informs. */
  min: z.number().optional(),
  max: z.number().optional(),
});
export type Measurement = z.infer<typeof Measurement>;

export const DimensionResult = z.object({
  name: z.enum(DIMENSIONS),
  weight: z.number(),
  /** Absent when it could not be measured: it is then left out of the weights. */
  score: Score.optional(),
  measurements: z.array(Measurement),
});
export type DimensionResult = z.infer<typeof DimensionResult>;

export const Advice = z.object({
  dimension: z.enum(DIMENSIONS),
  text: z.string(),
  path: z.string().optional(),
  line: z.int().optional(),
});
export type Advice = z.infer<typeof Advice>;

/** A source file with logic that the tests leave unchecked. */
export const Hotspot = z.object({
  path: z.string(),
  /** From 0 to 100: the untested share, weighed by critical path, churn and complexity. Comparable between runs. */
  risk: Score,
  critical: z.boolean(),
  /** The recent commits that changed it. Absent where there is no history. */
  churn: z.int().optional(),
  /** The decisions in it, and one for each function. */
  complexity: z.int(),
  /** Of its lines, in percent. Absent without a coverage report. */
  coverage: z.number().optional(),
});
export type Hotspot = z.infer<typeof Hotspot>;

/** One run, as a row of the trend. */
export const TrendPoint = z.object({
  /** ISO 8601, in UTC. */
  date: z.string(),
  commit: z.string().optional(),
  score: Score.optional(),
  dimensions: z.partialRecord(z.enum(DIMENSIONS), Score),
  /** Of all lines, in percent. */
  lineCoverage: z.number().optional(),
});
export type TrendPoint = z.infer<typeof TrendPoint>;

export const Audit = z.object({
  /** Always all six. */
  dimensions: z.array(DimensionResult),
  /** What to do next, riskiest first. */
  advice: z.array(Advice),
  /** The riskiest files, riskiest first. */
  hotspots: z.array(Hotspot),
  /** Source files with logic that no test runs; without a coverage report, that no test reaches. Riskiest first. */
  untested: z.array(z.object({ path: z.string(), critical: z.boolean() })),
  /** The tests that both passed and failed, in this run or in the reports that it read. */
  flaky: z.array(z.object({ test: z.string(), path: z.string().optional() })),
  /** Oldest first. The last is this run. */
  trend: z.array(TrendPoint),
});
export type Audit = z.infer<typeof Audit>;

export const TracedCriterion = z.object({
  id: z.string().optional(),
  text: z.string(),
  /** A path, or an issue as `#12`. */
  source: z.string(),
  line: z.int(),
  status: z.enum(["covered", "partial", "missing"]),
  matchedBy: z.enum(["id", "name", "model"]).optional(),
  /** Why it is only partly covered. */
  note: z.string().optional(),
  tests: z.array(z.object({ test: z.string(), path: z.string(), line: z.int() })),
});
export type TracedCriterion = z.infer<typeof TracedCriterion>;

/** The fields that `audit` adds to a report. All are optional. */
export const auditDetails = {
  audit: Audit.optional(),
  /** Also in a review of a pull request that closes an issue. */
  criteria: z.array(TracedCriterion).optional(),
};
