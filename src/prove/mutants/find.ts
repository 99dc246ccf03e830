import { findIgnores } from "../../code/ignores.ts";
import { languageOf } from "../../code/languages.ts";
import { parse } from "../../code/parse.ts";
import type { SyntaxNode, SyntaxTree } from "../../code/syntax.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { digest, oneLine } from "../../support/text.ts";
import { type Dialect, DIALECTS } from "./dialects.ts";
import { type Mutant, MUTANT_KINDS, type Mutator } from "./mutant.ts";
import { droppedRefinement, oppositeCall } from "./mutators/calls.ts";
import { constantCondition, droppedOperand } from "./mutators/conditions.ts";
import { emptiedCollection, emptiedString, flippedBoolean, shiftedNumber } from "./mutators/literals.ts";
import { boundary, negation, opposite, optionalChain } from "./mutators/operators.ts";
import { loosenedRegex } from "./mutators/regex.ts";
import { emptiedResult, removedStatement } from "./mutators/statements.ts";
import { isOffLimits } from "./noise.ts";
import { isFunction } from "./shapes.ts";

const MUTATORS: Mutator[] = [
  boundary,
  opposite,
  negation,
  constantCondition,
  droppedOperand,
  removedStatement,
  emptiedResult,
  oppositeCall,
  droppedRefinement,
  optionalChain,
  flippedBoolean,
  shiftedNumber,
  emptiedString,
  emptiedCollection,
  loosenedRegex,
];

/** The mutants that start on the given lines: by line, and within a line the most telling first. */
export async function findMutants(path: string, text: string, lines: ReadonlySet<number>): Promise<Mutant[]> {
  const language = languageOf(path);
  const tree = await parse(path, text);
  if (!language || !tree) return [];
  const ignores = findIgnores(text).filter(({ rule }) => rule === "surviving-mutant");
  const wanted = [...lines].filter((line) => !ignores.some(({ target }) => target === line));

  const distinct = uniqueBy(editsOn(tree, DIALECTS[language], new Set(wanted)), ({ start, end, replacement }) =>
    [start, end, replacement].join(),
  );
  const rank = ({ kind }: Unnamed) => MUTANT_KINDS.indexOf(kind);
  return named(distinct).sort((a, b) => a.line - b.line || rank(a) - rank(b) || a.start - b.start);
}

type Unnamed = Omit<Mutant, "id">;

function editsOn({ root, source }: SyntaxTree, dialect: Dialect, lines: ReadonlySet<number>): Unnamed[] {
  const edits: Unnamed[] = [];
  root.walk((node) => {
    if (!spansAny(node, lines) || isOffLimits(node)) return false;
    for (const edit of MUTATORS.flatMap((mutator) => mutator(node, dialect))) {
      const line = source.lineAt(edit.start);
      if (lines.has(line)) edits.push({ ...edit, path: source.path, line, node });
    }
    return true;
  });
  return edits;
}

function spansAny({ line: first, endLine }: SyntaxNode, lines: ReadonlySet<number>): boolean {
  for (let line = first; line <= endLine; line++) if (lines.has(line)) return true;
  return false;
}

/** An id rests on the function, the line's text and the place in it. Twin lines of one function are numbered. */
function named(edits: Unnamed[]): Mutant[] {
  return [...groupBy(edits, ({ line }) => line)].flatMap(([line, sameLine]) => {
    const { source } = sameLine[0].node;
    const text = source.line(line);
    const codeStart = source.lineSpan(line).start + text.search(/\S/);
    return sameLine.map((edit) => {
      const owner = edit.node.closest((ancestor) => isFunction(ancestor) && ancestor.field("name") !== undefined);
      let twins = 0;
      for (let above = owner?.line ?? 1; above < line; above++) if (source.line(above) === text) twins++;
      const place = [owner?.field("name")?.text, twins, edit.start - codeStart, edit.end - edit.start].join();
      const scope = owner?.closest((ancestor) => ancestor.field("name") !== undefined) ?? owner;
      const within = (owner?.field("receiver") ?? scope?.field("name"))?.text ?? "";
      const signature = oneLine(owner?.field("parameters")?.text ?? "");
      return { ...edit, id: digest(edit.path, within, signature, place, oneLine(text), edit.replacement) };
    });
  });
}
