import type { Edit } from "../../../code/checks/check.ts";
import { importGraph } from "../../../code/imports/graph.ts";
import { nameOf } from "../../../code/imports/locations.ts";
import { languageOf } from "../../../code/languages.ts";
import { isTestFile } from "../../../code/paths.ts";
import type { SyntaxTree } from "../../../code/syntax.ts";
import type { Change } from "../../../repo/change.ts";

/** Gives the edits that point one file's imports at where their files are now. */
export type ImportMender = (tree: SyntaxTree, moves: Moves) => Promise<Edit[]>;

/** The files that a change moved. */
export class Moves {
  /** From the old path to the new. */
  readonly paths = new Map<string, string>();

  constructor(readonly change: Change) {
    const code = change.files.filter(({ path }) => languageOf(path) ?? /\.(json|vue|svelte|s?css)$/.test(path));
    for (const { status, path, oldPath } of code) if (status === "renamed") this.paths.set(oldPath, path);

    // git does not see a rename where much of the file changed too. A wrong guess fails its run and is dropped.
    const added = code.filter(({ status }) => status === "added").map(({ path }) => path);
    for (const { path } of code.filter(({ status }) => status === "deleted")) {
      const alike = added.filter(
        (other) => languageOf(other) === languageOf(path) && isTestFile(other) === isTestFile(path),
      );
      const [heir, ...rivals] = alike.length > 1 ? alike.filter((other) => nameOf(other) === nameOf(path)) : alike;
      if (heir && rivals.length === 0) this.paths.set(path, heir);
    }
  }

  oldPathOf(path: string): string {
    return [...this.paths].find(([, now]) => now === path)?.[0] ?? path;
  }

  /** The file that a specifier meant before the change, and where that is now, if it or the importer has moved. */
  async follow(importer: string, specifier: string): Promise<{ from: string; to: string } | undefined> {
    const { base, head } = this.change;
    const oldImporter = this.oldPathOf(importer);
    const [from] = await importGraph(base).resolve(oldImporter, specifier);
    if (from === undefined) return undefined;
    const to = this.paths.get(from) ?? from;
    if (!head.has(to) || (to === from && oldImporter === importer)) return undefined;
    const now = await importGraph(head).resolve(importer, specifier);
    // The resolver forgives a wrong extension, and Node does not.
    const namesOldFile =
      specifier.endsWith(`/${nameOf(from)}`) && nameOf(to) !== nameOf(from) && !/\.[cm]?tsx?$/.test(to);
    return now.length === 0 || (namesOldFile && now.includes(to)) ? { from, to } : undefined;
  }
}
