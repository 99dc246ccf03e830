import { isForeign, isGenerated } from "../../code/paths.ts";
import type { Config } from "../../config/schema.ts";
import { visibleFiles } from "../../model/files.ts";
import type { Change } from "../../repo/change.ts";
import { type ChangedLines, changedLines } from "../../repo/changed-lines.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { truncate } from "../../support/text.ts";

/** What to review: these paths of `head`, and where there is a change, only what it did to them. */
export interface Scope {
  head: Snapshot;
  change?: Change;
  paths: readonly string[];
}

/** A file under review, as a model may see it. */
export interface Subject {
  path: string;
  text: string;
  /** The lines that the change adds, or removes something before. Absent when the whole file is under review. */
  touched?: number[];
  /** The file with line numbers and the change's marks. A removed line goes by the number of the next one. */
  rows: { line: number; text: string }[];
}

export interface Gap {
  path: string;
  reason: string;
}

const SOURCE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|py|go|java|kts?|scala|rb|rs|cs|php|swift|dart|exs?|lua|c|cc|cpp|h|hpp|sh|bash|sql)$/;
const WHOLE_FILE_LINES = 400;
const LINES_AROUND_CHANGE = 40;
const MAX_LINE_LENGTH = 500;
const MAX_LISTING = 200_000;

export function isSource(path: string): boolean {
  return SOURCE.test(path);
}

/** Reads the wanted files of a scope. `files` is its head as a model may see it. */
export async function readSubjects(
  { change, paths }: Scope,
  files: Snapshot,
  config: Config,
  isWanted: (path: string) => boolean,
): Promise<{ subjects: Subject[]; gaps: Gap[] }> {
  const base = change && visibleFiles(change.base, config);
  const oldPaths = new Map(change?.files.map(({ path, oldPath }) => [path, oldPath]));

  async function read(path: string): Promise<Subject | Gap | undefined> {
    const content = await files.read(path);
    if (content.text === undefined) return content.problem === "too large" ? tooLarge(path) : undefined;
    if (!content.text.trim() || isGenerated(content.text)) return undefined;
    const before = base && ((await base.text(oldPaths.get(path) ?? path)) ?? "");
    if (before === content.text) return undefined;
    const subject = subjectOf(path, content.text, before);
    return listing(subject).length > MAX_LISTING ? tooLarge(path) : subject;
  }

  const wanted = paths.filter((path) => files.has(path) && !isForeign(path) && isWanted(path)).sort();
  const results = (await Promise.all(wanted.map(read))).filter((result) => result !== undefined);
  return {
    subjects: results.filter((result) => "rows" in result),
    gaps: results.filter((result) => "reason" in result),
  };
}

function tooLarge(path: string): Gap {
  return { path, reason: "Too large for the model's review." };
}

export function subjectOf(path: string, text: string, before?: string): Subject {
  const changed = before === undefined ? undefined : changedLines(before, text);
  const rows = markedRows(text, before ?? text, changed ?? { added: new Set(), removed: new Set() });
  const touched = changed && [...new Set(rows.filter(({ mark }) => mark !== " ").map(({ line }) => line))];
  const isShown = touched && rows.length > WHOLE_FILE_LINES ? within(touched, LINES_AROUND_CHANGE) : () => true;
  const shown = rows
    .filter(({ line }) => isShown(line))
    .map(({ line, mark, code }) => ({
      line,
      text: `${mark}${mark === "-" ? "" : line} | ${truncate(code, MAX_LINE_LENGTH)}`,
    }));
  return { path, text, touched, rows: shown };
}

function markedRows(text: string, before: string, { added, removed }: ChangedLines) {
  const oldLines = before.split("\n");
  const rows: { line: number; mark: "+" | "-" | " "; code: string }[] = [];
  let oldLine = 1;
  const addRemovedBefore = (line: number) => {
    for (; removed.has(oldLine); oldLine++) rows.push({ line, mark: "-", code: oldLines[oldLine - 1] ?? "" });
  };
  const lines = text.replace(/\n$/, "").split("\n");
  lines.forEach((code, index) => {
    const line = index + 1;
    addRemovedBefore(line);
    rows.push({ line, mark: added.has(line) ? "+" : " ", code });
    if (!added.has(line)) oldLine++;
  });
  addRemovedBefore(lines.length);
  return rows;
}

function within(lines: readonly number[], distance: number): (line: number) => boolean {
  const near = new Set<number>();
  for (const line of lines) for (let step = -distance; step <= distance; step++) near.add(line + step);
  return (line) => near.has(line);
}

/** The rows from line `first` to line `last`, with `…` where some are left out between them. */
export function listing({ rows }: Subject, first = 1, last = Infinity): string {
  return rows
    .filter(({ line }) => line >= first && line <= last)
    .map(({ line, text }, index, shown) => (line > (shown[index - 1]?.line ?? 0) + 1 ? `…\n${text}` : text))
    .join("\n");
}
