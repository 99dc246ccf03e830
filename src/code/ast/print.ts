import type { Expr } from "./expr.ts";
import { eachChild } from "./walk.ts";

/** The words of `expr` in a form that formatting, quoting, comments and types do not affect. */
export function tokensOf(expr: Expr | undefined, tokens: string[] = []): string[] {
  if (!expr) return tokens;
  const before = leadingToken(expr);
  if (before) tokens.push(before);
  eachChild(expr, (child) => tokensOf(child, tokens));
  if (expr.kind === "member") tokens.push(expr.name);
  else if (expr.kind === "call") tokens.push(")");
  return tokens;
}

function leadingToken(expr: Expr): string | undefined {
  switch (expr.kind) {
    case "literal":
      return expr.type === "string" ? `"${expr.value.replace(/\\(?=["'])/g, "")}` : expr.value;
    case "name":
      return expr.name;
    case "pair":
      return expr.key;
    case "operation":
      return expr.operator;
    case "catch":
      return `catch ${expr.types.join()}`;
    case "assign":
    case "if":
    case "loop":
    case "try":
      return expr.kind;
    default:
      return undefined;
  }
}

/** Equal for two expressions that differ only in how they are laid out. */
export function keyOf(expr: Expr | undefined): string {
  return tokensOf(expr).join(" ");
}
