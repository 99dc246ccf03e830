import { diffArrays } from "diff";

/** One-based line numbers: `added` in the new text, `removed` in the old. */
export interface ChangedLines {
  added: ReadonlySet<number>;
  removed: ReadonlySet<number>;
}

/** Comparing costs the square of this. A file with more edits counts as rewritten. */
const MAX_EDITS = 3000;

export function changedLines(before: string, after: string): ChangedLines {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const rewritten = [
    { count: oldLines.length, removed: true, added: false },
    { count: newLines.length, removed: false, added: true },
  ];
  const runs = (before && after && diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS })) || rewritten;

  const added = new Set<number>();
  const removed = new Set<number>();
  let oldLine = 0;
  let newLine = 0;
  for (const run of runs) {
    for (let index = 0; index < run.count; index++) {
      if (!run.added) oldLine++;
      if (!run.removed) newLine++;
      if (run.added) added.add(newLine);
      if (run.removed) removed.add(oldLine);
    }
  }
  return { added, removed };
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}
