import type { Advice, Measurement } from "../report/details/audit.ts";
import type { Finding } from "../report/finding.ts";
import type { Section } from "../report/report.ts";
import { sum } from "../support/collections.ts";

/** Something to do. `risk`, from 0 to 100, orders it among the advice of all dimensions. */
export interface Todo extends Omit<Advice, "dimension"> {
  risk: number;
}

/** What one dimension found. */
export interface Outcome {
  /** From 0 to 1. Unset where it could not be measured. */
  grade?: number;
  /** What it rests on, or why there is no grade. */
  reason: string;
  measurements?: Measurement[];
  findings?: Finding[];
  todos?: Todo[];
  sections?: Section[];
}

/** What a share earns for just meeting its threshold. The rest is for going beyond it. */
const GRADE_AT_THRESHOLD = 0.9;

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function percentOf(part: number, whole: number): number {
  return whole === 0 ? 0 : rounded((part / whole) * 100);
}

export function share(
  name: string,
  part: number,
  whole: number,
  bounds?: Pick<Measurement, "min" | "max">,
): Measurement {
  return { name, value: percentOf(part, whole), unit: "%", ...bounds };
}

/** For a percentage of which 100 is the ideal. */
export function gradeShare({ value, min = 100 }: Measurement): number {
  if (value >= 100) return 1;
  if (value < min) return (GRADE_AT_THRESHOLD * value) / min;
  return GRADE_AT_THRESHOLD + ((1 - GRADE_AT_THRESHOLD) * (value - min)) / (100 - min);
}

/** For a measurement of which enough is enough. */
export function gradeFloor({ value, min = 0 }: Measurement): number {
  return value >= min ? 1 : value / min;
}

/** Full marks up to the maximum, and none from `span` beyond it. */
export function gradeCeiling({ value, max = 0 }: Measurement, span: number): number {
  return Math.min(1, Math.max(0, 1 - (value - max) / span));
}

/** The weighted mean of the grades that are there. */
export function blend(parts: (readonly [grade: number | undefined, weight: number])[]): number | undefined {
  const known = parts.filter(([grade]) => grade !== undefined);
  if (known.length === 0) return undefined;
  return sum(known.map(([grade = 0, weight]) => grade * weight)) / sum(known.map(([, weight]) => weight));
}
