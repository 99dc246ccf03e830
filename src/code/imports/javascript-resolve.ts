import { isBuiltin } from "node:module";
import type { Snapshot } from "../../repo/snapshot.ts";
import { memoize } from "../../support/memo.ts";
import { aliasFinder, configsByFolder, substitute } from "./javascript-aliases.ts";
import { packageFinder } from "./javascript-packages.ts";
import { folderOf, joinPath } from "./locations.ts";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".vue", ".svelte", ".json"];
const COMPILED_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;
const BUILD_FOLDER =
  /(^|\/)(?:dist|build|lib|out|esm|cjs)(?:\/(?:esm?|cjs|commonjs|types|node|src))?(?=\/|$)(?!.*\/(?:dist|build)\/)/;

/** Resolves a specifier as Node, TypeScript and the test runners would, but always to source rather than built files. */
export function javascriptResolver(snapshot: Snapshot): (fromPath: string, specifier: string) => Promise<string[]> {
  const configs = configsByFolder(snapshot);
  const aliasesIn = aliasFinder(snapshot, configs);
  const packages = packageFinder(snapshot);

  function fileAt(path: string): string | undefined {
    if (snapshot.has(path)) return path;
    for (const stem of [path, path.replace(COMPILED_EXTENSION, ""), path ? `${path}/index` : "index"]) {
      const extension = EXTENSIONS.find((candidate) => snapshot.has(stem + candidate));
      if (extension) return stem + extension;
    }
    return undefined;
  }

  function sourceAt(path: string): string | undefined {
    const file = fileAt(path);
    if (file !== undefined || !BUILD_FOLDER.test(path)) return file;
    const inSource = fileAt(path.replace(BUILD_FOLDER, "$1src"));
    return inSource ?? (path.includes("/") ? fileAt(joinPath(path.replace(BUILD_FOLDER, ""))) : undefined);
  }

  function firstSource(paths: string[]): string | undefined {
    for (const path of paths) {
      const file = sourceAt(path);
      if (file) return file;
    }
    return undefined;
  }

  async function locate(folder: string, specifier: string): Promise<string | undefined> {
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const path = joinPath(folder, specifier);
      return sourceAt(path) ?? firstSource(await packages.entryPoints(path));
    }
    const aliased = (await aliasesIn(folder)).flatMap((alias) => substitute(alias, specifier));
    return firstSource(aliased) ?? firstSource(await packages.candidates(folder, specifier));
  }

  const resolverIn = memoize((folder: string) =>
    memoize(async (specifier: string) => {
      const file = isBuiltin(specifier) ? undefined : await locate(folder, specifier.replace(/\?.*/, ""));
      return file ? [file] : [];
    }),
  );
  // A bare specifier means the same in all the folders that share their configs.
  const scopeOf = memoize((folder: string): string =>
    folder === "" || configs.has(folder) ? folder : scopeOf(folderOf(folder)),
  );
  return (fromPath, specifier) => {
    const folder = folderOf(fromPath);
    return resolverIn(specifier.startsWith(".") ? folder : scopeOf(folder))(specifier);
  };
}
