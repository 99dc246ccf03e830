import type { Finding } from "../../src/report/finding.ts";
import { type Case, type Label, lineOf } from "./cases.ts";

const TOLERANCE = 3;

/** Each label takes one finding at most, so a repeat counts as wrong. */
export function score(
  sample: Case,
  findings: readonly Finding[],
): { right: number; wrong: Finding[]; missed: Label[] } {
  const wrong = [...findings];
  const missed: Label[] = [];
  for (const label of sample.labels) {
    const index = wrong.findIndex((finding) => fits(sample, label, finding));
    if (index < 0) missed.push(label);
    else wrong.splice(index, 1);
  }
  return { right: findings.length - wrong.length, wrong, missed };
}

function fits(sample: Case, { rules, at }: Label, { rule, path, line, endLine = line }: Finding): boolean {
  if (!rules.some((id) => id === rule) || !Object.hasOwn(at, path)) return false;
  const labelled = lineOf(sample, path, at[path]);
  return labelled >= line - TOLERANCE && labelled <= endLine + TOLERANCE;
}
