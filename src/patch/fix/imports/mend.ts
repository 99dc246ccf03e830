import { folderOf, nameOf, stemOf } from "../../../code/imports/locations.ts";
import { type Language, languageOf } from "../../../code/languages.ts";
import { parse } from "../../../code/parse.ts";
import { isForeign } from "../../../code/paths.ts";
import type { Workshop } from "../../workshop.ts";
import { editFile } from "../rewrite.ts";
import { mendGo } from "./go.ts";
import { mendJavascript } from "./javascript.ts";
import { type ImportMender, Moves } from "./moves.ts";
import { mendPython } from "./python.ts";

const MENDERS: Partial<Record<Language, ImportMender>> = { javascript: mendJavascript, python: mendPython, go: mendGo };

/** Points imports at the files that have moved since a commit. It gives those moves. */
export async function mendImports(workshop: Workshop, base: string): Promise<ReadonlyMap<string, string>> {
  const moves = new Moves(await workshop.change(base));
  if (moves.paths.size === 0) return moves.paths;
  const { head } = moves.change;
  const clues = [...moves.paths.keys()].flatMap((path) => [stemOf(path), nameOf(folderOf(path))]).filter(Boolean);
  const paths = head.paths.filter((path) => languageOf(path) && !isForeign(path) && workshop.mayEdit(path));
  const texts = await Promise.all(paths.map((path) => head.text(path)));

  for (const [index, path] of paths.entries()) {
    const [text = "", language] = [texts[index], languageOf(path)];
    const mend = language && MENDERS[language];
    if (!mend || (moves.oldPathOf(path) === path && !clues.some((clue) => text.includes(clue)))) continue;
    const tree = await parse(path, text);
    if (tree) editFile(workshop.worktree, path, await mend(tree, moves));
  }
  return moves.paths;
}
