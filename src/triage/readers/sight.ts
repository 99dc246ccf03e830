import { groupBy } from "../../support/collections.ts";
import { EXIT, type Line } from "../log/output.ts";
import type { Reader, Sighting } from "./reader.ts";

/** What the readers find in some lines, each failure once. */
export function sight(readers: readonly Reader[], all: Line[]): Sighting[] {
  const lines = all.filter(({ text, isError }) => !(isError && EXIT.test(text)));
  const text = lines.flatMap((line) => line.text || []).join("\n");
  return distinct(readers.flatMap((reader) => (reader.cue.test(text) ? reader.read(lines) : [])));
}

/** Tools print a failure again in their summary, and Docker in its own. */
function distinct(sightings: Sighting[]): Sighting[] {
  const copies = groupBy(sightings, ({ test, testFile, folder, path, line, message, lines: [head] }) => {
    const scope = head && packageOf(head);
    return JSON.stringify(test ? [test, testFile, folder, scope] : [testFile, path, line, message]);
  });
  return [...copies.values()].map((group) => group.find(({ passedOnRetry }) => passedOnRetry) ?? group[0]);
}

/** The package that a workspace runner names before a line. */
export function packageOf({ prefix }: Line): string | undefined {
  return /^\[?(@?[a-z][\w./-]*)[ :\]]/.exec(prefix)?.[1];
}
