import fs from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import { groupBy, sum } from "../../../support/collections.ts";
import { ENDLESS, type Verdict } from "../verdict.ts";

/** What `assets/trials.cjs` writes. A file is opened, has mutants tried against it, and is closed. */
const Entry = z.object({
  event: z.enum(["open", "try", "killed", "survived", "unsure", "left", "close"]),
  file: z.string(),
  mutant: z.int().optional(),
  /** When a trial is overdue. */
  until: z.number().optional(),
  by: z.string().optional(),
  tests: z.int().optional(),
  /** Whether the file passes with no mutant on, before the trials and after them. */
  isSound: z.boolean().optional(),
  /** The marks that the file's tests meet. */
  met: z.array(z.int()).optional(),
});
export type Entry = z.infer<typeof Entry>;

const fileIn = (folder: string) => path.join(folder, "journal.jsonl");

export async function appendToJournal(folder: string, entries: Entry[]): Promise<void> {
  await fs.appendFile(fileIn(folder), entries.map((entry) => `${JSON.stringify(entry)}\n`).join(""));
}

export async function readJournal(folder: string): Promise<Entry[]> {
  const lines = (await fs.readFile(fileIn(folder), "utf8")).split("\n").slice(0, -1);
  return lines.map((line) => Entry.parse(JSON.parse(line)));
}

/** The last entry of each test file. */
export function latestEntries(journal: Entry[]): Entry[] {
  return [...new Map(journal.map((entry) => [entry.file, entry])).values()];
}

/**
 * The verdict on each mutant that was tried. A survivor stands only if the run `isComplete`: every file had its turn
 * and is sound.
 */
export function verdictsIn(journal: Entry[], isComplete: boolean): Map<number, Verdict> {
  const unsound = new Set(journal.filter(({ isSound }) => isSound === false).map(({ file }) => file));
  const verdicts = new Map<number, Verdict>();
  for (const [mutant, entries] of groupBy(journal, (entry) => entry.mutant)) {
    if (mutant === undefined) continue;
    const results = entries.filter(({ event }) => event !== "try");
    const kill = results.find(({ event, file }) => event === "killed" && !unsound.has(file));
    if (kill) verdicts.set(mutant, kill.by === undefined ? ENDLESS : { status: "killed", by: kill.by });
    else if (isComplete && results.length > 0 && results.every(({ event }) => event === "survived")) {
      verdicts.set(mutant, { status: "survived", tests: sum(results.map(({ tests = 0 }) => tests)) });
    }
  }
  return verdicts;
}
