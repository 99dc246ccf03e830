import type { Report, Verdict } from "../report/report.ts";
import { worstFirst } from "../report/finding.ts";

const WORST_FIRST: Verdict[] = ["block", "warn", "incomplete", "pass"];

export function worstVerdict(verdicts: readonly Verdict[]): Verdict {
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict)) ?? "pass";
}

/** The reports of several commands as one, under the name of the first. */
export function mergeReports(first: Report, second: Report): Report {
  const both = <Item>(a: Item[] = [], b: Item[] = []) => [...a, ...b];
  return {
    ...second,
    ...first,
    verdict: worstVerdict([first.verdict, second.verdict]),
    findings: both(first.findings, second.findings).sort(worstFirst),
    failures: both(first.failures, second.failures),
    steps: both(first.steps, second.steps),
    sections: both(first.sections, second.sections),
    notReviewed: both(first.notReviewed, second.notReviewed),
    ignores: both(first.ignores, second.ignores),
  };
}
