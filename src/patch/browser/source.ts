import type { Span } from "../../code/source.ts";
import type { SyntaxNode } from "../../code/syntax.ts";

export function replaceSpan(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** A file's text without these statements. Its lines keep their numbers, and an `if` keeps a body. */
export function withoutStatements(text: string, statements: readonly SyntaxNode[]): string {
  return statements
    .toSorted((a, b) => b.start - a.start)
    .reduce((rest, node) => replaceSpan(rest, node, `;${"\n".repeat(node.endLine - node.line)}`), text);
}
