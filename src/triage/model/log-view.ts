import { stripVTControlCharacters } from "node:util";
import { redact } from "../../support/redact.ts";
import { oneLine, truncate } from "../../support/text.ts";

const TAIL_LINES = 150;
const LINES_AROUND = 40;
const ALARMING_LINES = 60;
const MAX_LINE_LENGTH = 400;
const ALARMING = /error|fail|fatal|panic|exception|denied|cannot|not found/i;
/** A shorter citation, such as `1`, is in any log. */
const SHORTEST_CITATION = 8;

/** The parts of a log that are worth a model's time: around the excerpt, the first alarming lines, and the end. */
export function logView(log: string, excerpt: string): string[] {
  const lines = log.trimEnd().split("\n");
  const landmark = excerpt.split("\n").reduce((longest, line) => (line.length > longest.length ? line : longest), "");
  const at = landmark.trim() ? lines.findIndex((line) => line.includes(landmark.trim())) : -1;
  let alarms = 0;
  const isShown = (line: string, index: number) =>
    index >= lines.length - TAIL_LINES ||
    (at >= 0 && Math.abs(index - at) <= LINES_AROUND) ||
    (alarms < ALARMING_LINES && ALARMING.test(line) && ++alarms > 0);

  const view: string[] = [];
  lines.forEach((line, index) => {
    if (isShown(line, index)) view.push(line);
    else if (view.at(-1) !== "…") view.push("…");
  });
  // Masked before it is cut, since half a secret is no longer recognised.
  const safe = redact(stripVTControlCharacters(view.join("\n")));
  return safe.split("\n").map((line) => truncate(line, MAX_LINE_LENGTH));
}

/** The log's own lines for what a model cites, in the log's order. Nothing if it cites none, or one that is not there. */
export function citedLines(citations: readonly string[], view: readonly string[]): string[] | undefined {
  const wanted = citations.flatMap((text) => text.split("\n")).map(oneLine);
  const lines = view.map(oneLine);
  if (!wanted.every((text) => lines.some((line) => line.includes(text)))) return undefined;
  const telling = wanted.filter((text) => text.length >= SHORTEST_CITATION);
  const found = new Set(telling.map((text) => lines.findIndex((line) => line.includes(text))));
  return found.size > 0 ? view.filter((_, index) => found.has(index)) : undefined;
}
