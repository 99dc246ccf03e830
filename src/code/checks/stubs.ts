import type { Expr } from "../ast/expr.ts";
import { isOperation } from "../ast/walk.ts";

/** What a stand-in function gives, if it takes nothing and does nothing else. */
export function fixedAnswerOf(standIn: Expr | undefined): Expr | undefined {
  if (standIn?.kind !== "function" || standIn.params.length > 0) return undefined;
  const [only, ...more] = standIn.body.statements;
  if (more.length > 0) return undefined;
  return isOperation(only, "return") ? only.operands[0] : only?.kind === "literal" ? only : undefined;
}
