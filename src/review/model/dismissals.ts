import { material } from "../../model/prompts.ts";
import type { Reviewer } from "./reviewer.ts";

const LABEL = "Why the maintainers dismissed earlier findings";

/** Tells a reviewer what the team has rejected before, so that it does not raise the like again. */
export function withDismissals(reviewer: Reviewer, dismissals: readonly string[]): Reviewer {
  if (dismissals.length === 0) return reviewer;
  const text = `Do not report what one of these reasons already answers.\n\n${material(LABEL, dismissals.join("\n"))}`;
  const assignments = reviewer.assignments.map((assignment) => ({
    ...assignment,
    background: new Map([...assignment.background, [LABEL, text]]),
  }));
  return { ...reviewer, assignments };
}
