import type { Expr } from "../../ast/expr.ts";
import { type Lowerer, nameOf, operationOf } from "../../ast/lowering.ts";
import type { SyntaxNode } from "../../syntax.ts";

// The grammar leaves a macro's arguments as a flat run of tokens. Assertions are macros, so this reads those tokens as
// expressions, as far as assertions need: operators, paths, calls, fields and indexes.

const PRECEDENCE = [["="], ["||"], ["&&"], ["==", "!=", "<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]];

/** The comma-separated expressions in a token tree. */
export function macroArguments(tree: SyntaxNode | undefined, to: Lowerer): Expr[] {
  const runs: SyntaxNode[][] = [];
  let previous: SyntaxNode | undefined;
  for (const token of tree?.children ?? []) {
    if (!previous || /[,;]/.test(gapBetween(previous, token))) runs.push([]);
    if (!token.isComment) runs.at(-1)?.push(token);
    previous = token;
  }
  return runs.filter((run) => run.length > 0).map((run) => expression(withoutTurbofish(run), to));
}

/** Commas and dots are not nodes, so they are found in the text between nodes. */
function gapBetween(left: SyntaxNode, right: SyntaxNode): string {
  return left.source.slice({ start: left.end, end: right.start });
}

function withoutTurbofish(tokens: SyntaxNode[]): SyntaxNode[] {
  let depth = 0;
  return tokens.filter((token, index) => {
    const opens = token.type === "::" && tokens[index + 1]?.type === "<";
    const isInside = depth > 0 || (token.type === "<" && tokens[index - 1]?.type === "::");
    if (isInside && /^[<>]+$/.test(token.type))
      depth += token.type.startsWith("<") ? token.type.length : -token.type.length;
    return !opens && !isInside;
  });
}

function expression(tokens: SyntaxNode[], to: Lowerer): Expr {
  const [first] = tokens;
  if (!first) return to.expr(undefined);
  const span = { start: first.start, end: (tokens.at(-1) ?? first).end };

  for (const operators of PRECEDENCE) {
    const at = tokens.findLastIndex((token, index) => operators.includes(token.type) && isOperand(tokens[index - 1]));
    const operator = tokens[at]?.type;
    if (!operator) continue;
    const right = expression(tokens.slice(at + 1), to);
    if (operator === "=") return { kind: "pair", ...span, key: first.text, value: right };
    return operationOf(span, operator, [expression(tokens.slice(0, at), to), right]);
  }
  if (/^(&|\*|mutable_specifier)$/.test(first.type)) return expression(tokens.slice(1), to);
  if (first.type === "!" || first.type === "-") return operationOf(span, first.type, [expression(tokens.slice(1), to)]);
  return tokens
    .slice(1)
    .reduce((left, token, index) => postfix(left, tokens[index] ?? first, token, to), primary(first, to));
}

function isOperand(token: SyntaxNode | undefined): boolean {
  return token !== undefined && (token.isNamed || token.type === "?" || token.type === "await");
}

function primary(token: SyntaxNode, to: Lowerer): Expr {
  if (token.type !== "token_tree") return token.isNamed ? to.expr(token) : nameOf(token, token.type);
  const items = macroArguments(token, to);
  const [only] = items;
  if (only && items.length === 1 && token.text.startsWith("(")) return only;
  return { kind: "collection", start: token.start, end: token.end, type: "list", items };
}

function postfix(left: Expr, previous: SyntaxNode, token: SyntaxNode, to: Lowerer): Expr {
  const span = { start: left.start, end: token.end };
  if (token.type === "::") return left;
  if (token.type === "?" || token.type === "await") return operationOf(span, token.type, [left]);
  if (token.type === "!" && left.kind === "name") return nameOf(span, `${left.name}!`);
  if (token.type === "token_tree") {
    const args = macroArguments(token, to);
    const isIndex = token.text.startsWith("[") && previous.type !== "!";
    return isIndex && args[0]
      ? { kind: "index", ...span, object: left, key: args[0] }
      : { kind: "call", ...span, callee: left, args };
  }
  const isMember = previous.type === "::" || gapBetween(previous, token).trim() === ".";
  return isMember
    ? { kind: "member", ...span, object: left, name: token.text }
    : { kind: "other", ...span, parts: [left, primary(token, to)] };
}
