import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { lazy } from "../../support/memo.ts";
import { anyOf, captures, QUOTED, SLASH_COMMENT } from "./lexical.ts";
import { folderOf, joinPath, nameOf } from "./locations.ts";
import type { ImportReader } from "./reader.ts";

const IMPORT = /\bimport\b\s*(\((?:\/\/.*\n|[^)/]|\/(?!\/))*\)|[\w.]*\s*"[^"\n]*")/;
const TOKEN = anyOf(SLASH_COMMENT, IMPORT, QUOTED, /`[^`]*`/);
const IMPORT_PATH = anyOf(SLASH_COMMENT, /"([^"\n]+)"/);

export function goImports(snapshot: Snapshot): ImportReader {
  const sources = snapshot.paths.filter((path) => path.endsWith(".go") && !path.endsWith("_test.go"));
  const packages = groupBy(sources, folderOf);

  const modules = lazy(async () => {
    const manifests = snapshot.paths.filter((path) => nameOf(path) === "go.mod");
    const found = manifests.map(async (path) => ({
      folder: folderOf(path),
      name: /^module\s+"?([^\s"]+)/m.exec((await snapshot.text(path)) ?? "")?.[1] ?? "",
    }));
    return (await Promise.all(found)).sort((a, b) => b.name.length - a.name.length);
  });

  async function resolve(fromPath: string, specifier: string): Promise<string[]> {
    if (specifier.startsWith(".")) return packages.get(joinPath(folderOf(fromPath), specifier)) ?? [];
    const module = (await modules()).find(({ name }) => `${specifier}/`.startsWith(`${name}/`));
    return (module && packages.get(joinPath(module.folder, specifier.slice(module.name.length)))) ?? [];
  }

  return {
    resolve,
    async read(path, text) {
      const specifiers = captures(text, TOKEN).flatMap((block) => captures(block, IMPORT_PATH));
      const ownPackage = path.endsWith("_test.go") ? ["."] : [];
      const imported = await Promise.all([...ownPackage, ...specifiers].map((specifier) => resolve(path, specifier)));
      return { loaded: imported.flat() };
    },
  };
}
