import { diffArrays } from "diff";
import { folderOf, nameOf, stemOf } from "../../code/imports/locations.ts";
import { languageOf } from "../../code/languages.ts";
import { parse } from "../../code/parse.ts";
import { isForeign, isGenerated } from "../../code/paths.ts";
import type { Change, ChangedFile } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { lazy, memoize, memoizeWeakly } from "../../support/memo.ts";
import { type Outline, outline, type Token, type Unit } from "./units.ts";

export interface LogicEdit {
  /** The function's name, if it has one. */
  name: string | undefined;
  isNew: boolean;
  /** Ascending lines of the head. Where logic was only taken out, the line that follows the gap. */
  lines: number[];
}

/** A unit with more edits counts as rewritten. */
const MAX_EDITS = 400;
const NOTHING: Outline = { units: [], declared: new Set() };

/** The functions whose logic changed. None for comments, types, formatting, renames, moves and generated code. */
export async function logicEdits(change: Change, file: ChangedFile): Promise<LogicEdit[]> {
  const { versions, everywhere } = comparison(change);
  const { before, after } = await versions(file);
  const unchanged = new Set(before.units.map((unit) => shapeOf(unit)));
  const edited = after.units.filter((unit) => !unchanged.has(shapeOf(unit)));
  if (edited.length === 0) return [];

  const kept = new Set(after.units.map((unit) => shapeOf(unit)));
  const replaced = before.units.filter((unit) => !kept.has(shapeOf(unit)));
  const { renamed, departed } = await everywhere();
  return edited.flatMap((unit) => {
    if (departed.has(shapeOf(unit, renamed))) return [];
    const index = replaced.findIndex(({ name }) => name === unit.name);
    const [old] = index < 0 ? [] : replaced.splice(index, 1);
    const lines = unit.computes || old?.computes ? differingLines(old, unit, renamed) : [];
    return lines.length > 0 ? [{ name: unit.name, isNew: !old, lines }] : [];
  });
}

const comparison = memoizeWeakly(compare);

function compare(change: Change) {
  const versions = memoize(async ({ path, oldPath }: ChangedFile) => {
    const [before, after] = await Promise.all([outlineOf(change.base, oldPath), outlineOf(change.head, path)]);
    return { before, after };
  });

  /** Renames and moves cross files, so they show only in the change as a whole. */
  const everywhere = lazy(async () => {
    const files = await Promise.all(change.files.filter(({ path }) => languageOf(path)).map(versions));
    const renamed = new Set<string>();
    for (const { before, after } of files) {
      for (const name of before.declared) if (!after.declared.has(name)) renamed.add(name);
      for (const name of after.declared) if (!before.declared.has(name)) renamed.add(name);
    }
    const departed = files.flatMap(({ before, after }) => {
      const kept = new Set(after.units.map((unit) => shapeOf(unit)));
      return before.units.filter((unit) => !kept.has(shapeOf(unit))).map((unit) => shapeOf(unit, renamed));
    });
    return { renamed, departed: new Set(departed) };
  });

  return { versions, everywhere };
}

async function outlineOf(snapshot: Snapshot, path: string): Promise<Outline> {
  const text = isForeign(path) ? undefined : await snapshot.text(path);
  const tree = text && !isGenerated(text) ? await parse(path, text) : undefined;
  if (!tree) return NOTHING;
  const { units, declared } = outline(tree);
  // Other files use a module or package by the name of its file or folder.
  return { units, declared: declared.add(stemOf(path)).add(nameOf(folderOf(path))) };
}

const isName = ({ kind }: Token) => kind === "variable" || kind === "member";

/** Equal for two units that differ only in the names of their locals and in names that came or went. */
function shapeOf({ tokens, locals }: Unit, renamed?: ReadonlySet<string>): string {
  const words = tokens.map((token) => {
    const local = token.kind === "variable" ? locals.indexOf(token.text) : -1;
    if (local >= 0) return `local ${local}`;
    return isName(token) && renamed?.has(token.text) ? "renamed" : token.text;
  });
  return words.join("\0");
}

function differingLines(old: Unit | undefined, unit: Unit, renamed: ReadonlySet<string>): number[] {
  const words = ({ tokens, locals }: Unit, other: Unit) =>
    tokens.map((token) => {
      const isRenamed = renamed.has(token.text) || (locals.includes(token.text) && !other.locals.includes(token.text));
      return isName(token) && isRenamed ? "renamed" : token.text;
    });
  const runs = old && diffArrays(words(old, unit), words(unit, old), { maxEditLength: MAX_EDITS });

  const added: Token[] = [];
  const afterGaps: Token[] = [];
  let at = 0;
  for (const run of runs ?? [{ count: unit.tokens.length, added: true, removed: false }]) {
    if (run.added) added.push(...unit.tokens.slice(at, at + run.count));
    if (run.removed) afterGaps.push(...unit.tokens.slice(Math.min(at, unit.tokens.length - 1)).slice(0, 1));
    else at += run.count;
  }
  const written = added.filter(({ kind }) => kind !== "end");
  const tokens = written.length > 0 ? written : [...added, ...afterGaps];
  return [...new Set(tokens.map(({ line }) => line))].sort((a, b) => a - b);
}
