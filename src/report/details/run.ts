import * as z from "zod";

const Count = z.int().nonnegative();

export const PlanEntry = z.object({
  kind: z.enum(["test", "lint", "format", "types", "install"]),
  /** The package that it runs in. The root is `.`. */
  folder: z.string(),
  command: z.string(),
  /** The repository's own name for it, such as `pnpm test`. */
  alias: z.string().optional(),
  runner: z.string().optional(),
  suite: z.string().optional(),
  packageManager: z.string().optional(),
  /** Set when it runs only these test files. */
  files: z.array(z.string()).optional(),
  /** The form of a check that mends files. */
  write: z.string().optional(),
  prerequisites: z.array(z.string()),
  evidence: z.array(z.string()),
});
export type PlanEntry = z.infer<typeof PlanEntry>;

export const TestTotals = z.object({
  /** The sum of `passed`, `failed` and `skipped`. A repeated test counts once, and as failed if it ever failed. */
  total: Count,
  passed: Count,
  failed: Count,
  skipped: Count,
  /** The names of those of `skipped`, where there are any. */
  skippedNames: z.array(z.string()).optional(),
  flaky: Count,
  /** Those of `failed` that the quarantine list excuses. */
  quarantined: Count,
  durationMs: Count,
  slowest: z.array(z.object({ test: z.string(), path: z.string().optional(), durationMs: Count })),
});
export type TestTotals = z.infer<typeof TestTotals>;

/** The fields that `run` adds to a report. All are optional. */
export const runDetails = {
  mode: z.enum(["fast", "ci", "full"]).optional(),
  plan: z.array(PlanEntry).optional(),
  tests: TestTotals.optional(),
};
