import * as z from "zod";

const percent = (fallback: number, description: string) =>
  z.number().min(0).max(100).default(fallback).describe(description);
const limit = (fallback: number, description: string) => z.int().positive().default(fallback).describe(description);
const Text = z.string().min(1);

const Thresholds = z.strictObject({
  "line-coverage": percent(80, "The least percentage of lines that tests run."),
  "branch-coverage": percent(70, "The least percentage of branches that tests take."),
  "function-coverage": percent(80, "The least percentage of functions that tests call."),
  "sound-tests": percent(95, "The least percentage of tests that run and that no review rule faults."),
  "assertion-density": z.number().min(0).default(1.5).describe("The least number of assertions in the average test."),
  "error-path-tests": percent(15, "The least percentage of tests that try an error or a refusal."),
  "flaky-tests": percent(1, "The greatest percentage of tests that are flaky."),
  "end-to-end-tests": percent(30, "The greatest percentage of tests that are end-to-end."),
  "criteria-covered": percent(90, "The least percentage of acceptance criteria that tests cover."),
  "routes-reached": percent(80, "The least percentage of routes that tests request."),
  "file-lines": limit(500, "The lines past which a file is long."),
  "file-lines-severe": limit(800, "The lines past which a long file weighs double."),
  "function-lines": limit(100, "The lines past which a function is long."),
  complexity: limit(12, "The greatest cyclomatic complexity of a function."),
  nesting: limit(4, "The greatest depth of branches and loops in a function."),
  parameters: limit(5, "The most parameters of a function."),
});
export type Thresholds = z.output<typeof Thresholds>;

export const DEFAULT_BASELINE = ".github/qa-baseline.json";

/** The top-level config keys of `audit`. */
export const auditSettings = {
  audit: z
    .strictObject({
      thresholds: Thresholds.prefault({}).describe("What each measurement is held against."),
      requirements: z
        .array(Text)
        .optional()
        .describe("Globs of the files that hold acceptance criteria. Unset, they are found by name and by heading."),
      reports: z
        .array(Text)
        .default([])
        .describe(
          "Globs of more coverage, JUnit, lint and dependency reports, where their names are not the usual ones.",
        ),
      trend: Text.optional().describe("A CSV file that each local audit appends its scores to, as `--trend` does."),
      baseline: z
        .union([z.boolean(), Text])
        .default(false)
        .transform((value) => (value === true ? DEFAULT_BASELINE : value))
        .describe(
          `Have \`review\` report long or complex code that is not in the baseline: \`true\` for ${DEFAULT_BASELINE}, or a path.`,
        ),
      "closed-issues": z
        .boolean()
        .default(true)
        .describe("Review a pull request against the acceptance criteria of the issues that it closes."),
    })
    .prefault({})
    .describe("The repository's score, and acceptance criteria."),
};

export const AUDIT_RULE_IDS = [
  "coverage-gap",
  "untested-criterion",
  "untested-route",
  "committed-secret",
  "vulnerable-dependency",
  "failing-check",
  "import-cycle",
  "unused-code",
  "long-file",
  "long-function",
  "complex-function",
  "deep-nesting",
  "many-parameters",
] as const;
export type AuditRuleId = (typeof AUDIT_RULE_IDS)[number];
