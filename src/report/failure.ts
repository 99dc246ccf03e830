import * as z from "zod";

/** One failed test, or one failure of a step that ran no tests. Renderers fold the failures of one group. */
export const Failure = z.object({
  /** The same for all failures of one cause. */
  group: z.string(),
  kind: z.enum([
    "test",
    "compile",
    "typecheck",
    "lint",
    "format",
    "dependency",
    "infrastructure",
    "timeout",
    "resource",
    "configuration",
    "other",
  ]),
  cause: z.enum([
    "this-change",
    "outdated-test",
    "test-bug",
    "pre-existing",
    "missing-dependency",
    "environment",
    "flaky",
    "inconclusive",
  ]),
  /** The evidence for the cause, a sentence each. */
  reasons: z.array(z.string()),
  tool: z.string().optional(),
  test: z.string().optional(),
  path: z.string().optional(),
  line: z.int().nonnegative().optional(),
  message: z.string(),
  /** The log's own lines, cleaned and redacted; 40 at most. */
  excerpt: z.string(),
  expected: z.string().optional(),
  actual: z.string().optional(),
  /** The command that runs just this failure again. */
  rerun: z.string().optional(),
  /** The CI step that failed. */
  step: z.string().optional(),
  /** The CI jobs that failed this way. */
  jobs: z.array(z.string()).optional(),
});
export type Failure = z.infer<typeof Failure>;
