import type { Proof } from "../report/details/prove.ts";
import type { Finding } from "../report/finding.ts";
import type { Section, Step } from "../report/report.ts";

export type StepName = "tests" | "coverage" | "red-green" | "mutation";

/** What one step adds to the report. */
export interface StepResult {
  step: Step;
  /** The tests are red as they stand. */
  testsFailed?: boolean;
  findings?: Finding[];
  sections?: Section[];
  proof?: Partial<Proof>;
}

export function stepResult(name: StepName, status: Step["status"], reason: string): StepResult {
  return { step: { name, status, reason } };
}
