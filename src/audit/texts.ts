import type { Snapshot } from "../repo/snapshot.ts";

/** How many files are read ahead. It bounds the memory, and lets reads from git share a process. */
const BATCH = 128;

/** The text files among `paths`. */
export async function* textsOf(
  head: Snapshot,
  paths: readonly string[],
): AsyncGenerator<{ path: string; text: string }> {
  for (let start = 0; start < paths.length; start += BATCH) {
    const batch = paths.slice(start, start + BATCH).map(async (path) => ({ path, text: await head.text(path) }));
    for (const { path, text } of await Promise.all(batch)) if (text !== undefined) yield { path, text };
  }
}
