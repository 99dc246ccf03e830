import type { Change } from "../../repo/change.ts";
import type { GateFile } from "./files.ts";

/** One gate file on both sides of a change. */
export interface Edit {
  before: GateFile;
  after: GateFile;
}

export interface GateChange {
  change: Change;
  edits: Edit[];
  /** Every gate file of the head, changed or not. */
  headFiles: () => Promise<GateFile[]>;
  isCritical: (path: string) => boolean;
}

export interface Place {
  file: GateFile;
  line: number;
}

/** A gate that lets more through than it did. It has a `before`, an `after`, or both. */
export interface Lowering {
  before?: Place;
  after?: Place;
  /** What was lowered, in words that do not depend on its line. */
  subject: string;
  message: string;
}

/** The items that have no counterpart among the others. Each of the others stands for one item at most. */
export function without<Item>(items: readonly Item[], others: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const left = others.map(keyOf);
  return items.filter((item) => {
    const index = left.indexOf(keyOf(item));
    return index < 0 || left.splice(index, 1).length === 0;
  });
}

/** A command may run on over several lines. This finds the one that holds some of its text. */
export function placeOf(file: GateFile, line: number, text: string): Place {
  const offset = file.lines.slice(line - 1, line + 15).findIndex((content) => content.includes(text));
  return { file, line: line + Math.max(0, offset) };
}
