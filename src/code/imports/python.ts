import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { isForeign, isTestCode, isTestFile } from "../paths.ts";
import { anyOf, HASH_COMMENT, QUOTED, TRIPLE_QUOTED } from "./lexical.ts";
import { closestTo, endsWithPath, folderOf, foldersAbove, joinPath, nameOf } from "./locations.ts";
import type { ImportReader } from "./reader.ts";

const FROM_IMPORT = /\bfrom\s+(?<module>[\w.]+)\s+import\b\s*(?<names>\([^)]*\)|(?:[\w, *]|\\\n)+)/;
const IMPORT = /\bimport[ \t]+(?<modules>(?:[\w., ]|\\\n)+)/;
const REPLACED_MODULE = /\bsys\.modules["']?(?:\[|,\s*\{?)\s*["'](?<replaced>[\w.]+)["'](?:\]\s*=[^=]|\s*[:,])/;
const PATCH_TARGET = /\b(?:patch|setattr)\(\s*["'](?!sys\.modules)[\w.]+["']/;
/** As given to `import_module`, `pytest_plugins` or a framework's settings. */
const NAMED_MODULE =
  /["'](?<named>\.*[A-Za-z_]\w*(?:\.\w+)+|(?<=(?:import_module|importorskip)\(.)[\w.]+)(?::\w+)?["']/;
const TOKEN = anyOf(
  HASH_COMMENT,
  TRIPLE_QUOTED,
  FROM_IMPORT,
  IMPORT,
  REPLACED_MODULE,
  PATCH_TARGET,
  NAMED_MODULE,
  QUOTED,
);

const modulePath = (file: string) => file.replace(/(\/__init__)?\.py$/, "");

export function pythonImports(snapshot: Snapshot): ImportReader {
  const files = snapshot.paths.filter((path) => path.endsWith(".py"));
  const byLastName = groupBy(files, (file) => nameOf(modulePath(file)));
  const existing = (paths: string[]) => paths.filter((path) => snapshot.has(path));
  const isPackage = (folder: string) => folder !== "" && snapshot.has(`${folder}/__init__.py`);
  const isProject = (folder: string) =>
    /(^|\/)(src|lib|python)$/.test(folder) ||
    existing(["pyproject.toml", "setup.py", "manage.py"].map((name) => joinPath(folder, name))).length > 0;

  function resolve(fromPath: string, specifier: string): string[] {
    const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
    const tail = specifier.slice(dots).replaceAll(".", "/");
    if (dots > 0) {
      const path = joinPath(folderOf(fromPath), "../".repeat(dots - 1), tail);
      return existing([joinPath(path, "__init__.py"), `${path}.py`]).slice(0, 1);
    }
    const matches = (byLastName.get(nameOf(tail)) ?? []).filter((file) => endsWithPath(modulePath(file), tail));
    const importable = matches.filter((file) => {
      const root = modulePath(file).slice(0, -tail.length).replace(/\/$/, "");
      if (root === "" || (isProject(root) && !isPackage(root))) return true;
      if (isPackage(root)) return isProject(root) && tail.includes("/");
      // Tests often put a folder of their choice on the path.
      return fromPath.startsWith(`${root}/`) || (!isForeign(file) && (tail.includes("/") || isTestCode(fromPath)));
    });
    return closestTo(fromPath, importable).slice(0, 1);
  }

  const packagesAbove = (file: string) => existing(foldersAbove(file).map((folder) => `${folder}/__init__.py`));

  return {
    resolve,
    read(path, text) {
      const { loaded, mocked } = scanPython(text);
      const modules = [...new Set(loaded.flatMap((specifier) => resolve(path, specifier)))];
      const conftests = isTestFile(path) ? foldersAbove(path).map((folder) => joinPath(folder, "conftest.py")) : [];
      return {
        loaded: [...modules, ...modules.flatMap(packagesAbove), ...existing(conftests)],
        mocked: mocked.flatMap((specifier) => resolve(path, specifier)),
      };
    },
  };
}

export function scanPython(text: string): { loaded: string[]; mocked: string[] } {
  const loaded: string[] = [];
  const mocked: string[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const { module, names = "", modules, replaced, named } = match.groups ?? {};
    // Each imported name may be a submodule, and the end of a dotted name may be a class.
    if (module) loaded.push(module, ...listed(names).map((name) => `${module.replace(/\.$/, "")}.${name}`));
    if (named) loaded.push(named, ...(named.split(".").length > 2 ? [named.replace(/\.\w+$/, "")] : []));
    if (modules) loaded.push(...listed(modules));
    if (replaced) mocked.push(replaced);
  }
  return { loaded, mocked };
}

function listed(names: string): string[] {
  return names
    .replace(/#.*/g, "")
    .split(",")
    .flatMap((name) => /[\w.]+/.exec(name)?.[0] ?? []);
}
