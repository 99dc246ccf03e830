import type { Source, Span } from "../../code/source.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import { quote } from "../../support/text.ts";
import type { Dialect } from "./dialects.ts";

/** Most telling first: where a line has several survivors, the earliest kind is the one shown. */
export const MUTANT_KINDS = [
  "boundary",
  "operator",
  "condition",
  "removal",
  "return",
  "method",
  "literal",
  "regex",
] as const;
export type MutantKind = (typeof MUTANT_KINDS)[number];

/** One way to break one node: the text of the span gives way to `replacement`. */
export interface Edit extends Span {
  kind: MutantKind;
  replacement: string;
  /** Completes "With …, the tests still pass". */
  description: string;
}

export interface Mutant extends Edit {
  /** The same wherever the line moves, and whichever other lines are mutated. */
  id: string;
  path: string;
  line: number;
  /** The smallest expression or statement that holds the edit. */
  node: SyntaxNode;
}

export type Mutator = (node: SyntaxNode, dialect: Dialect) => Edit[];

const QUOTED_LENGTH = 60;

export function replace(kind: MutantKind, node: SyntaxNode, replacement: string, span: Span = node): Edit {
  const before = quote(node.source.slice(span), QUOTED_LENGTH);
  const description = `${before} changed to ${quote(replacement, QUOTED_LENGTH)}`;
  return { kind, start: span.start, end: span.end, replacement, description };
}

/** `filler` stands in where the language allows no gap. */
export function remove(kind: MutantKind, node: SyntaxNode, span: Span = node, filler = ""): Edit {
  const description = `${quote(node.source.slice(span), QUOTED_LENGTH)} removed`;
  return { kind, start: span.start, end: span.end, replacement: filler, description };
}

/** The text of `span`, which holds the mutant, as the mutant leaves it. */
export function mutatedText({ node, start, end, replacement }: Mutant, span: Span = wholeOf(node.source)): string {
  const { text } = node.source;
  return text.slice(span.start, start) + replacement + text.slice(end, span.end);
}

function wholeOf(source: Source): Span {
  return { start: 0, end: source.text.length };
}

/** The whole lines that the mutant touches, before and after. */
export function diffOf(mutant: Mutant): string {
  const { source } = mutant.node;
  const lines = source.lineSpan(source.lineAt(mutant.start), source.lineAt(mutant.end));
  const marked = (mark: string, text: string) => (text.trim() ? text.split("\n").map((line) => `${mark} ${line}`) : []);
  return [...marked("-", source.slice(lines)), ...marked("+", mutatedText(mutant, lines))].join("\n");
}
