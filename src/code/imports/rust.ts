import type { Snapshot } from "../../repo/snapshot.ts";
import { lazy } from "../../support/memo.ts";
import { isTestFile } from "../paths.ts";
import { anyOf, captures, SLASH_COMMENT } from "./lexical.ts";
import { folderOf, foldersAbove, joinPath, nameOf } from "./locations.ts";
import type { ImportReader } from "./reader.ts";

const NOT_CODE = anyOf(SLASH_COMMENT, /\bb?r(#*)"[^]*?"\1/, /"[^"\\]*(?:\\[^][^"\\]*)*"/, /'(?:\\.|[^'\\])'/);
const TEST_ATTRIBUTE = /#\[(\w+::)*(test|rstest|test_case|quickcheck|wasm_bindgen_test)\b/;
const DOC_TEST = /^[ \t]*\/\/[/!] *```(rust|should_panic)?\n[ \t]*\/\/[/!] *(# )?(use|let|assert)/m;
const FILE_BY_PATH = /^[ \t]*(?:#\[path *= *|include!\()"([^"]+\.rs)"/gm;
const CRATE_ROOT = /(^|\/)((lib|main)|(tests|examples|benches|bin)\/[^/]+)\.rs$/;

/** Follows the paths that code uses. A bare `mod` line only compiles a file, so it does not count as reaching it. */
export function rustImports(snapshot: Snapshot): ImportReader {
  const firstOf = (...paths: string[]) => paths.find((path) => snapshot.has(path));
  const rootIn = (folder: string) => firstOf(joinPath(folder, "lib.rs"), joinPath(folder, "main.rs"));
  const moduleAt = (path: string) => firstOf(`${path}.rs`, joinPath(path, "mod.rs"));
  const ownsFolder = (file: string) => nameOf(file) === "mod.rs" || CRATE_ROOT.test(file);
  const childFolder = (file: string) => (ownsFolder(file) ? folderOf(file) : file.replace(/\.rs$/, ""));

  function parentOf(file: string): string | undefined {
    const folder = folderOf(nameOf(file) === "mod.rs" ? folderOf(file) : file);
    return rootIn(folder) ?? moduleAt(folder);
  }

  const libraries = lazy(async () => {
    const manifests = snapshot.paths.filter((path) => nameOf(path) === "Cargo.toml");
    const entries = manifests.map(async (path) => {
      const text = (await snapshot.text(path)) ?? "";
      const name = setting(text, "lib", "name") ?? setting(text, "package", "name") ?? "";
      const root = joinPath(folderOf(path), setting(text, "lib", "path") ?? "src/lib.rs");
      return [name.replaceAll("-", "_"), firstOf(root)] as const;
    });
    return new Map(await Promise.all(entries));
  });

  /** The files of the modules along a path, outermost first. */
  function follow(fromPath: string, specifier: string, crates: Map<string, string | undefined>): string[] {
    const files: string[] = [];
    for (const name of specifier.split("::")) {
      const current = files.at(-1) ?? fromPath;
      let next: string | undefined;
      if (name === "crate") next = foldersAbove(fromPath).map(rootIn).find(Boolean) ?? fromPath;
      else if (name === "self") next = current;
      else if (name === "super") next = parentOf(current);
      else next = moduleAt(joinPath(childFolder(current), name)) ?? (files.length ? undefined : crates.get(name));
      if (!next) break;
      files.push(next);
    }
    return files;
  }

  return {
    resolve: async (fromPath, specifier) => follow(fromPath, specifier, await libraries()).slice(-1),
    async read(path, text) {
      const crates = await libraries();
      const code = text.replace(NOT_CODE, " ");
      // Inside an inline test module, `super` is the file itself.
      const [main = "", ...inline] = code.split(/\bmod \w*tests?\s*\{/);
      const used = usedPaths([main, ...inline.map((part) => part.replace(/(?<!::)\bsuper::/g, "self::"))].join("\n"));
      const declared = isTestFile(path) ? captures(code, /\bmod (\w+);/g) : [];
      // After `use a::*` or `use a::b`, a path may start with a module of `a`.
      const scopes = used.flatMap((entry) => (entry.endsWith("::*") ? entry.slice(0, -1) : []));
      const specifiers = [...declared, ...used, ...scopes.flatMap((scope) => used.map((entry) => scope + entry))];
      const spliced = captures(text, FILE_BY_PATH).flatMap((file) => firstOf(joinPath(folderOf(path), file)) ?? []);
      return {
        loaded: [...specifiers.flatMap((specifier) => follow(path, specifier, crates).slice(-1)), ...spliced],
        hasInlineTests: TEST_ATTRIBUTE.test(code) || DOC_TEST.test(text),
      };
    },
  };
}

function setting(manifest: string, table: string, key: string): string | undefined {
  const body = manifest.split(/^(?=\[)/m).find((section) => section.startsWith(`[${table}]`));
  return RegExp(`^${key}\\s*=\\s*["']([^"']+)`, "m").exec(body ?? "")?.[1];
}

/** Every `a::b` in the code, with the groups of `use a::{b, c}` spread out. */
function usedPaths(code: string): string[] {
  const paths = captures(code, /\b([a-z_]\w*(?:::\w+)+)/g);
  for (let tree of captures(code, /\buse\s+([\w\s:{},*]+);/g)) {
    tree = tree.replace(/\s+as\s+\w+|\s/g, "");
    for (let before = ""; before !== tree;) {
      before = tree;
      tree = tree.replace(/(?<![\w:])([\w:]*)\{([^{}]*)\}/g, (_, prefix: string, names: string) =>
        names.replace(/[^,]+/g, (name) => prefix + name),
      );
    }
    paths.push(...tree.split(",").filter(Boolean));
  }
  return [...new Set(paths)];
}
