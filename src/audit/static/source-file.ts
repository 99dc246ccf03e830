import { scanJavascript } from "../../code/imports/javascript.ts";
import { scanPython } from "../../code/imports/python.ts";
import { languageOf } from "../../code/languages.ts";
import { parse } from "../../code/parse.ts";
import { isGenerated } from "../../code/paths.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import { isProductCode, isScript } from "../../review/untested/scope.ts";
import { sum } from "../../support/collections.ts";
import { matchPaths } from "../../support/globs.ts";
import type { Target } from "../findings.ts";
import { textsOf } from "../texts.ts";
import { isInlineTest, type Shape, shapesIn } from "./shapes.ts";
import { type Declared, unusedCandidates } from "./unused.ts";

/** All that the audit keeps of a file of the product, so that its tree can go. */
export interface SourceFile {
  path: string;
  lines: number;
  functions: Shape[];
  complexity: number;
  /** The modules that it loads while it is itself loading, which is where a cycle does harm. */
  eagerImports: { specifiers: string[]; line: number }[];
  /** Functions that the file itself does not use. */
  unusedHere: Declared[];
}

/** Reads the code that the project ships. `see` is shown each file's text on the way. */
export async function readSources(
  { head, config }: Target,
  paths: readonly string[],
  see?: (path: string, text: string) => Promise<void>,
): Promise<SourceFile[]> {
  const isIgnored = matchPaths(config.ignore);
  const files: SourceFile[] = [];
  const wanted = paths.filter((path) => isProductCode(path) && !isIgnored(path));
  for await (const { path, text } of textsOf(head, wanted)) {
    const file = isGenerated(text) || isScript(path, text) ? undefined : await readSource(path, text);
    if (!file) continue;
    files.push(file);
    await see?.(path, text);
  }
  return files;
}

async function readSource(path: string, text: string): Promise<SourceFile | undefined> {
  const root = (await parse(path, text))?.root;
  if (!root) return undefined;
  const testLines = sum(root.children.filter(isInlineTest).map(({ line, endLine }) => endLine - line + 1));
  const functions = shapesWithin(root);
  return {
    path,
    lines: root.endLine - testLines,
    functions,
    complexity: sum(functions.map(({ complexity }) => complexity)),
    eagerImports: eagerImports(root),
    unusedHere: unusedCandidates(root),
  };
}

/** A tree that is too deep to walk is of data, not of anything that a person wrote. */
function shapesWithin(root: SyntaxNode): Shape[] {
  try {
    return shapesIn(root);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

const REQUIRE = /^(?:const|let|var)\s[^=()]+=\s*require\([^()]*\)|^require\([^()]*\)/;

/** Go refuses cycles, and in Java and Rust they do no harm. */
function eagerImports(root: SyntaxNode): SourceFile["eagerImports"] {
  const language = languageOf(root.source.path);
  if (language !== "javascript" && language !== "python") return [];
  return root.children.flatMap((node) => {
    const isImport = node.type.startsWith("import_") || node.field("source") !== undefined;
    const text = isImport ? node.text : REQUIRE.exec(node.text)?.[0];
    if (!text) return [];
    return { specifiers: (language === "python" ? scanPython : scanJavascript)(text).loaded, line: node.line };
  });
}
