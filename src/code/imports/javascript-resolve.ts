import { isBuiltin } from "node:module";
import type { Snapshot } from "../../repo/snapshot.ts";
import { memoize } from "../../support/memo.ts";
import { aliasFinder, substitute } from "./javascript-aliases.ts";
import { packageFinder } from "./javascript-packages.ts";
import { folderOf, joinPath } from "./locations.ts";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".vue", ".svelte", ".json"];
const COMPILED_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;
const BUILD_FOLDER =
  /(^|\/)(?:dist|build|lib|out|esm|cjs)(?:\/(?:esm?|cjs|commonjs|types|node|src))?(?=\/|$)(?!.*\/(?:dist|build)\/)/;

/** Resolves a specifier as Node, TypeScript and the test runners would, but always to source rather than built files. */
export function javascriptResolver(snapshot: Snapshot): (fromPath: string, specifier: string) => Promise<string[]> {
  const aliasesIn = aliasFinder(snapshot);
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
    const [inSource, inRoot] = [path.replace(BUILD_FOLDER, "$1src"), joinPath(path.replace(BUILD_FOLDER, ""))];
    return fileAt(path) ?? fileAt(inSource) ?? (path.includes("/") ? fileAt(inRoot) : undefined);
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
  return (fromPath, specifier) => resolverIn(folderOf(fromPath))(specifier);
}
