import { parse as parseJsonc } from "jsonc-parser";
import * as z from "zod";
import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { lazy, memoize } from "../../support/memo.ts";
import { isForeign } from "../paths.ts";
import { substitute } from "./javascript-aliases.ts";
import { closestTo, folderOf, foldersAbove, joinPath, nameOf } from "./locations.ts";

const Manifest = z.record(z.string(), z.unknown()).catch({});

/** Where the repository's own packages put what they export. Each answer is a list of paths to try in turn. */
export function packageFinder(snapshot: Snapshot) {
  const manifestIn = memoize(async (folder: string) =>
    Manifest.parse(parseJsonc((await snapshot.text(joinPath(folder, "package.json"))) ?? "")),
  );

  const manifestsByName = lazy(async () => {
    const paths = snapshot.paths.filter((path) => nameOf(path) === "package.json" && !isForeign(path));
    const names = await Promise.all(
      paths.map(async (path) => [path, (await manifestIn(folderOf(path))).name] as const),
    );
    const nameAt = new Map(names);
    return groupBy(paths, (path) => nameAt.get(path));
  });

  async function entryPoints(folder: string, subpath = "."): Promise<string[]> {
    if (!snapshot.has(joinPath(folder, "package.json"))) return [];
    const { exports, source, module, main } = await manifestIn(folder);
    const hasSubpaths = Object.keys(Manifest.parse(exports)).some((key) => key.startsWith("."));
    const exported = mapped(hasSubpaths ? exports : { ".": exports }, subpath);
    const usual =
      subpath === "." ? [...stringsIn([source, module, main]), "src", ".", "lib"] : [subpath, `src/${subpath}`];
    return [...exported, ...usual].map((target) => joinPath(folder, target));
  }

  /** For `#internal` names, workspaces, and a package's own name. */
  async function candidates(folder: string, specifier: string): Promise<string[]> {
    const from = joinPath(folder, "package.json");
    if (specifier.startsWith("#")) {
      const root = foldersAbove(from).find((above) => snapshot.has(joinPath(above, "package.json"))) ?? "";
      return mapped((await manifestIn(root)).imports, specifier).map((target) => joinPath(root, target));
    }
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
    const roots = closestTo(from, (await manifestsByName()).get(name) ?? []).map(folderOf);
    return (await Promise.all(roots.map((root) => entryPoints(root, `.${specifier.slice(name.length)}`)))).flat();
  }

  return { entryPoints, candidates };
}

/** What an `exports` or `imports` map gives for a key, under any condition, with type declarations last. */
function mapped(map: unknown, key: string): string[] {
  const isDeclaration = (path: string) => Number(/\.d\.[cm]?ts$/.test(path));
  return Object.entries(Manifest.parse(map))
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([pattern, value]) => substitute({ pattern, targets: stringsIn(value) }, key))
    .sort((a, b) => isDeclaration(a) - isDeclaration(b));
}

export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
