import { scanJavascript } from "../../code/imports/javascript.ts";
import { captures } from "../../code/imports/lexical.ts";
import { folderOf } from "../../code/imports/locations.ts";
import { scanPython } from "../../code/imports/python.ts";
import { languageOf } from "../../code/languages.ts";
import { parse } from "../../code/parse.ts";
import { isGenerated } from "../../code/paths.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import { isProductCode, isScript } from "../../review/untested/scope.ts";
import { groupBy, sum } from "../../support/collections.ts";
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
  eagerImports: { specifiers: string[]; names: string[]; line: number }[];
  /** What it exports that the compiler erases, so that importing it loads nothing. */
  types: string[];
  /** Functions that the file itself does not use. */
  unusedHere: Declared[];
}

/** At the top of a repository, these hold programs that are there to be tested against. */
const TEST_RIG = /^(integration|acceptance|smoke|conformance|tests?[-_][\w-]+)\//;
const RUN_BY_HAND = /(^|\/)(db\/migrate|lib\/tasks)\//;
const BENCHMARK = /Benchmarks?\.\w+$/;

/** Reads the code that the project ships. `see` is shown each file's text on the way. */
export async function readSources(
  { head, config }: Target,
  paths: readonly string[],
  see?: (path: string, text: string) => Promise<void>,
): Promise<SourceFile[]> {
  const isIgnored = matchPaths(config.ignore);
  const files: SourceFile[] = [];
  const benchmarks = groupBy(
    head.paths.filter((path) => BENCHMARK.test(path)),
    folderOf,
  );
  const isAside = (path: string) =>
    TEST_RIG.test(path) || RUN_BY_HAND.test(path) || (benchmarks.get(folderOf(path))?.length ?? 0) > 1;
  const wanted = paths.filter((path) => isProductCode(path) && !isAside(path) && !isIgnored(path));
  for await (const { path, text } of textsOf(head, wanted)) {
    const file =
      isGenerated(text) || isScript(path, text) || holdsMinified(text) ? undefined : await readSource(path, text);
    if (!file) continue;
    files.push(file);
    await see?.(path, text);
  }
  return files;
}

const MINIFIED = { lineLength: 1000, functions: 10 };

/** A library that was pasted in would swamp every measure of the file. */
function holdsMinified(text: string): boolean {
  const isMinified = (line: string) =>
    line.length > MINIFIED.lineLength && line.split(/function\(|\)=>/).length > MINIFIED.functions;
  return text.split("\n").some(isMinified);
}

export async function readSource(path: string, text: string): Promise<SourceFile | undefined> {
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
    types: captures(text, /^export (?:type|interface) (\w+)/gm),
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
    const names = captures(/^\w+\s*\{(.*)\}/s.exec(text)?.[1] ?? "", /(?:^|,)\s*(?:type )?(\w+)/g);
    return { specifiers: (language === "python" ? scanPython : scanJavascript)(text).loaded, names, line: node.line };
  });
}
