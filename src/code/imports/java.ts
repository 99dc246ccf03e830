import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { anyOf, captures, QUOTED, SLASH_COMMENT, TRIPLE_QUOTED } from "./lexical.ts";
import { closestTo, endsWithPath, folderOf, stemOf } from "./locations.ts";
import type { ImportReader } from "./reader.ts";

const NOT_CODE = anyOf(SLASH_COMMENT, TRIPLE_QUOTED, QUOTED);
const TYPE_NAME = /(?<![\w.])((?:[a-z_]\w*\.)*[A-Z]\w*)/g;
const LOADED_BY_NAME = /\b(?:forName|loadClass)\(\s*"([\w.]+)/g;
const OPEN_PACKAGE = /\b(?:package\s+|import\s+(?=[\w.]+\*))([\w.]*\w)/g;
const MOCKED_TYPE =
  /(?:@Mock(?:Bean|itoBean)?\s+(?:(?:private|protected|public|final)\s+)*|\bmock\((?=\w+\.class\)))([A-Z]\w*)/g;

export function javaImports(snapshot: Snapshot): ImportReader {
  const sources = snapshot.paths.filter((path) => path.endsWith(".java"));
  const byClass = groupBy(sources, stemOf);

  /** What follows the class, such as a nested class or a static member, lives in the class's file. */
  function resolve(fromPath: string, specifier: string): string[] {
    const names = specifier.split(".");
    const classAt = names.findIndex((name) => /^[A-Z]/.test(name));
    if (classAt < 0) {
      const folder = names.filter((name) => name !== "*").join("/");
      return sources.filter((path) => endsWithPath(folderOf(path), folder));
    }
    const namesakes = byClass.get(names[classAt] ?? "");
    if (!namesakes) return [];
    const tail = `${names.slice(0, classAt + 1).join("/")}.java`;
    return closestTo(
      fromPath,
      namesakes.filter((path) => endsWithPath(path, tail)),
    );
  }

  return {
    resolve,
    read(path, text) {
      const code = text.replace(NOT_CODE, " ");
      const packages = captures(code, OPEN_PACKAGE);
      const names = [...new Set([...captures(code, TYPE_NAME), ...captures(text, LOADED_BY_NAME)])];
      const imported = names.filter((name) => name.includes(".")).flatMap((name) => resolve(path, name));
      const importedNames = new Set(imported.map(stemOf));
      const visible = names
        .filter((name) => byClass.has(name) && !importedNames.has(name))
        .flatMap((name) =>
          packages.length > 0 ? packages.flatMap((open) => resolve(path, `${open}.${name}`)) : resolve(path, name),
        );
      const loaded = [...imported, ...visible];
      const mocks = captures(code, MOCKED_TYPE).filter(
        (name) => !RegExp(`new ${name}\\b|\\b${name}\\.(?!class)\\w+\\(`).test(code),
      );
      return { loaded, mocked: loaded.filter((file) => mocks.includes(stemOf(file))) };
    },
  };
}
