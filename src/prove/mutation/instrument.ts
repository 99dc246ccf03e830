// Rewrites source files so that one run of the tests tells which mutants they reach. In JavaScript the same rewrite
// holds every mutant behind a switch, so that a warm runner can turn them on one at a time.
import fs from "node:fs/promises";
import { type Language, languageOf } from "../../code/languages.ts";
import type { Span } from "../../code/source.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import { groupBy } from "../../support/collections.ts";
import { type Mutant, mutatedText } from "../mutants/mutant.ts";
import { isBlock } from "../mutants/shapes.ts";

export interface Instrumented {
  texts: Map<string, string>;
  /** The number of the mark that shows that a mutant was reached: its index. A constant may have none. */
  marks: Map<Mutant, number>;
  /** By path, the mark that shows that the file was loaded, in the languages that load files as they run. */
  loadMarks: Map<string, number>;
}

interface Wrap extends Span {
  open: string;
  close: string;
}

/** A statement that makes a folder, and needs nothing in scope. */
const MARKERS: Record<Exclude<Language, "javascript">, (quotedPath: string) => string> = {
  python: (path) => `__import__("os").makedirs(${path}, exist_ok=True)`,
  ruby: (path) => `(::Dir.mkdir(${path}) unless ::FileTest.exist?(${path}))`,
  go: (path) => `_ = assayos.Mkdir(${path}, 0700)`,
  java: (path) => `new java.io.File(${path}).mkdir()`,
  rust: (path) => `let _ = ::std::fs::create_dir(${path})`,
};

/** Reaching a mark makes a folder of its number in `folder`, which works from any process that the tests start. */
export function instrument(mutants: readonly Mutant[], folder: string): Instrumented {
  const result: Instrumented = { texts: new Map(), marks: new Map(), loadMarks: new Map() };
  for (const [path, entries] of groupBy(mutants.entries(), ([, mutant]) => mutant.path)) {
    const language = languageOf(path) ?? "javascript";
    const marker = (mark: number) =>
      language === "javascript" ? `__assay(${mark})` : MARKERS[language](JSON.stringify(`${folder}/${mark}`));
    const wraps = entries.flatMap(([mark, mutant]) => {
      const wrap =
        language === "javascript" ? switchFor(mutant, marker(mark)) : probeFor(mutant, marker(mark), language);
      if (wrap) result.marks.set(mutant, mark);
      return wrap ?? [];
    });

    let text = weave(entries[0][1].node.source.text, wraps);
    if (language === "javascript") text = withSwitchboard(text, folder);
    if (language === "go" && wraps.length > 0) text = text.replace(/^package [^\s;/]+/m, '$&; import assayos "os"');
    if (["javascript", "python", "ruby"].includes(language)) {
      const mark = mutants.length + result.loadMarks.size;
      result.loadMarks.set(path, mark);
      text += `\n${marker(mark)}\n`;
    }
    result.texts.set(path, text);
  }
  return result;
}

function weave(text: string, wraps: Wrap[]): string {
  // A statement with no semicolon has the same span as its expression, and a wrap of it closes with nothing.
  const outermostFirst = wraps.toSorted(
    (a, b) => a.start - b.start || b.end - a.end || a.close.length - b.close.length,
  );
  const insertions = [
    ...outermostFirst.map(({ end, close }) => ({ at: end, text: close })).reverse(),
    ...outermostFirst.map(({ start, open }) => ({ at: start, text: open })),
  ].sort((a, b) => a.at - b.at);
  const pieces = insertions.map(
    ({ at, text: inserted }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + inserted,
  );
  return pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0);
}

function probeFor({ node }: Mutant, marker: string, language: Language): Wrap | undefined {
  const isScript = language === "python" || language === "ruby";
  const takesProbe = ({ parent, type }: SyntaxNode) =>
    (isBlock(parent) || (isScript && !parent?.parent)) &&
    !/^(case_clause|rescue|block_parameters|explicit_constructor_invocation|const_item)$/.test(type);
  const statement = takesProbe(node) ? node : node.closest(takesProbe);
  if (!statement) return undefined;
  const { start, end, source, line } = statement;
  const margin = source.slice({ start: source.lineSpan(line).start, end: start });
  const separator = language === "python" && margin.trim() === "" ? `\n${margin}` : "; ";
  return { start, end, open: marker + separator, close: "" };
}

function switchFor(mutant: Mutant, isOn: string): Wrap {
  const host = hostOf(mutant.node);
  const { start, end } = host;
  if (mutant.kind === "removal") return { start, end, open: `if (${isOn}) {} else `, close: "" };
  // Without a semicolon before it, a statement that opens with a bracket would go on with the line above.
  const opensStatement = host.closest((ancestor) => ancestor.type === "expression_statement")?.start === start;
  return {
    start,
    end,
    open: `${opensStatement ? "void 0, " : ""}(${isOn} ? (${mutatedText(mutant, host)}) : (`,
    close: "))",
  };
}

/** The expression to switch: one that brackets leave unchanged, with its precedence, its `this` and its `?.` chain. */
function hostOf(node: SyntaxNode): SyntaxNode {
  const { parent, role = "" } = node;
  const isBound =
    /^(binary|unary|update|non_null|await)_expression$/.test(parent?.type ?? "") ||
    (["object", "function", "constructor", "left"].includes(role) && parent?.type.endsWith("_expression"));
  return parent && isBound ? hostOf(parent) : node;
}

function withSwitchboard(text: string, folder: string): string {
  return `${text.replace(/^(#!.*\n)?/, "$1// @ts-nocheck\n")}
;function __assay(mark) {
  if (globalThis.__assayIsOn) return globalThis.__assayIsOn(mark);
  if (!__assay[mark]) globalThis.process?.getBuiltinModule?.("fs").mkdirSync(${JSON.stringify(folder)} + "/" + mark, { recursive: true });
  __assay[mark] = true;
  return false;
}`;
}

/** The marks that were left in `folder`. */
export async function readMarks(folder: string): Promise<Set<number>> {
  return new Set((await fs.readdir(folder)).filter((name) => /^\d+$/.test(name)).map(Number));
}

/** What the marks of a run say of a mutant. Nothing, where it had no mark. */
export function reachOf(
  mutant: Mutant,
  { marks, loadMarks }: Instrumented,
  met: ReadonlySet<number>,
): "reached" | "unreached" | "unloaded" | undefined {
  const [mark, loadMark] = [marks.get(mutant), loadMarks.get(mutant.path)];
  if (mark === undefined) return undefined;
  if (met.has(mark)) return "reached";
  return loadMark === undefined || met.has(loadMark) ? "unreached" : "unloaded";
}
