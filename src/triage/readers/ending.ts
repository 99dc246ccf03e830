import type { Line } from "../log/output.ts";
import type { Kind } from "../types.ts";
import type { Sighting } from "./reader.ts";

const LINES_BEFORE = 7;

/** How the runner says that it stopped a step. Most certain first. */
const ENDINGS: [Kind, RegExp][] = [
  ["timeout", /has timed out|exceeded the maximum execution time/],
  ["infrastructure", /received a shutdown signal|lost communication with the server/],
];
const CANCELLED = /^The (?:operation|job|run) was cancell?ed/;

/** A step that was stopped from outside, with what it was doing at the time. */
export function readEnding(lines: readonly Line[]): Sighting | undefined {
  const errors = lines.filter(({ isError }) => isError);
  const upTo = (last: Line) => {
    const key = [...lines.filter(({ text, index }) => text && index < last.index).slice(-LINES_BEFORE), last];
    return { lines: key, key };
  };
  for (const [kind, pattern] of ENDINGS) {
    const line = errors.find(({ text }) => pattern.test(text));
    if (line) return { kind, message: line.text, ...upTo(line) };
  }
  const cancelled = errors.find(({ text }) => CANCELLED.test(text));
  // The log reads the same whether the job ran out of time or another job's failure stopped it.
  const message = "The job was cancelled: it reached its time limit, or another job or a person stopped it";
  return cancelled && { kind: "timeout", message, isConsequence: true, ...upTo(cancelled) };
}
