import { sum } from "../../support/collections.ts";

export interface Branches {
  taken: number;
  total: number;
}

const isCount = (value: number) => Number.isInteger(value) && value > 0 && value < 2 ** 31;

/** What a run did in one file. A line that is absent holds no code, as far as the tool knows. */
export class FileCoverage {
  readonly lines = new Map<number, boolean>();
  readonly branches = new Map<number, Branches>();

  /** A line ran if any part of it did, in any run. */
  addLine(line: number, ran: boolean): void {
    if (isCount(line)) this.lines.set(line, ran || this.lines.get(line) === true);
  }

  /** Counts more branches of a line, within one run. */
  addBranches(line: number, taken: number, total: number): void {
    if (!(isCount(line) && isCount(total) && taken >= 0)) return;
    const known = this.branches.get(line) ?? { taken: 0, total: 0 };
    this.branches.set(line, { taken: known.taken + Math.min(taken, total), total: known.total + total });
  }

  /** Adds another run. Most reports do not say which branches were taken, so the better count stands. */
  merge(other: FileCoverage): void {
    for (const [line, ran] of other.lines) this.addLine(line, ran);
    for (const [line, branches] of other.branches) {
      if (branches.taken >= (this.branches.get(line)?.taken ?? 0)) this.branches.set(line, branches);
    }
  }
}

/** One file of a report, under each name that it may have, likeliest first. */
export interface ReportedFile {
  names: string[];
  coverage: FileCoverage;
}

/** By path in the repository. */
export type Coverage = Map<string, FileCoverage>;

export function mergeCoverage(parts: Iterable<Iterable<readonly [string, FileCoverage]>>): Coverage {
  const merged: Coverage = new Map();
  for (const part of parts) {
    for (const [path, coverage] of part) {
      const known = merged.get(path) ?? new FileCoverage();
      known.merge(coverage);
      merged.set(path, known);
    }
  }
  return merged;
}

/** A longer stretch is a corrupt report, and listing its lines would take for ever. */
const MAX_SPAN = 10_000;
const MAX_SPANNED_LINES = 20_000_000;

/** Throws if the lengths of a report's stretches come to more lines than can be listed. */
export function refuseLongSpans(lengths: number[]): void {
  const lines = sum(lengths.filter((length) => length > 0 && length <= MAX_SPAN));
  if (lines > MAX_SPANNED_LINES) throw new Error(`it spans over ${MAX_SPANNED_LINES / 1e6} million lines`);
}

export function linesBetween(first: number, last: number): number[] {
  return last - first < MAX_SPAN ? Array.from({ length: last - first + 1 }, (_, index) => first + index) : [];
}
