import { SEVERITIES, worstFirst } from "../../../report/finding.ts";
import type { Candidate } from "./screen.ts";

const SAME_PLACE = 5;

/** Folds the claims of one kind within five lines into the worst of them, and ranks by severity, then agreement. */
export function merge(candidates: readonly Candidate[]): Candidate[] {
  const merged: Candidate[] = [];
  for (const candidate of candidates.toSorted((a, b) => worstFirst(a.finding, b.finding))) {
    const { rule, path, line } = candidate.finding;
    const twin = merged.find(
      ({ finding }) => finding.rule === rule && finding.path === path && Math.abs(finding.line - line) <= SAME_PLACE,
    );
    if (twin) twin.reviewers = [...new Set([...twin.reviewers, ...candidate.reviewers])];
    else merged.push({ ...candidate });
  }
  const rank = ({ finding }: Candidate) => SEVERITIES.indexOf(finding.severity);
  return merged.sort((a, b) => rank(a) - rank(b) || b.reviewers.length - a.reviewers.length);
}
