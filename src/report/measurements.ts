import type { Advice, Measurement } from "./details/audit.ts";

export function valueOf({ value, unit }: Measurement): string {
  return `${value.toLocaleString("en")}${unit ?? ""}`;
}

export function thresholdOf({ min, max, unit }: Measurement): string {
  if (min !== undefined) return `at least ${min}${unit ?? ""}`;
  return max === undefined ? "" : `at most ${max}${unit ?? ""}`;
}

export function misses({ value, min = -Infinity, max = Infinity }: Measurement): boolean {
  return value < min || value > max;
}

/** Where the advice applies, unless its text says so already. */
export function placeOf({ path, line, text }: Advice): string | undefined {
  if (!path || (!line && text.includes(path))) return undefined;
  return line ? `${path}:${line}` : path;
}

/** The titles of an audit's own sections. The HTML page draws these from the data in their place. */
export const AUDIT_TITLES = /^(Score\b|No score|Measurements|Hotspots|Do next)/;
