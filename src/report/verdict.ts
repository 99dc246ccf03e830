import { type Finding, isEstablished, type Severity, worstFirst } from "./finding.ts";
import type { Report, Step, Verdict } from "./report.ts";

export const FAIL_ON = ["block", "warn", "never"] as const;
export type FailOn = (typeof FAIL_ON)[number];

export type ReportParts = Partial<Omit<Report, "schema" | "command" | "verdict">> & {
  /** Tests that Assay itself ran are red, quarantined ones aside. */
  testsFailed?: boolean;
};

/** The one way to make a report: it orders the findings and gives the verdict. */
export function createReport(command: string, parts: ReportParts): Report {
  const { findings = [], failures = [], steps = [], testsFailed = false, ...rest } = parts;
  const verdict = testsFailed ? "block" : verdictOf(findings, steps);
  return { schema: 1, command, verdict, findings: findings.toSorted(worstFirst), failures, steps, ...rest };
}

export function verdictOf(findings: readonly Finding[], steps: readonly Step[]): Verdict {
  const count = (severity: Severity) =>
    findings.filter((finding) => finding.severity === severity && isEstablished(finding)).length;
  if (count("critical") >= 1 || count("high") >= 3) return "block";
  if (count("high") >= 1 || count("medium") >= 5) return "warn";
  return steps.some((step) => step.status === "failed") ? "incomplete" : "pass";
}

/** Whether a verdict fails the command or the check. `incomplete` ranks as `warn`. */
export function reaches(verdict: Verdict, failOn: FailOn): boolean {
  if (failOn === "never") return false;
  return failOn === "block" ? verdict === "block" : verdict !== "pass";
}
