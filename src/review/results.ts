import { chainOf, lastName } from "../code/ast/chain.ts";
import type { Expr, Routine } from "../code/ast/expr.ts";
import { closest, findAll, hasPart, isOperation } from "../code/ast/walk.ts";
import { productRoutines } from "../code/checks/product-routines.ts";
import type { Definition } from "../code/project.ts";
import type { Subject } from "./rule.ts";

/** What a call leaves for a test to look at. A verdict is a plain answer from code that never throws. */
export type Result = "verdict" | "value" | "nothing" | "unknown";

export async function calleesOf(call: Expr, { file, project }: Subject): Promise<Definition[]> {
  const definitions = await project.definitionsOf(chainOf(call), file, "anywhere");
  return definitions.length > 0 ? definitions : productRoutines(chainOf(call), file, project);
}

export async function resultOf(call: Expr, subject: Subject): Promise<Result> {
  const callees = await calleesOf(call, subject);
  if (callees.length === 0) return "unknown";
  const results = callees.flatMap(resultsOf);
  if (results.length === 0) return "nothing";
  const mayThrow = callees.some(({ routine }) => hasPart(routine.body, (part) => isOperation(part, "throw")));
  return !mayThrow && results.some(isPlainAnswer) ? "verdict" : "value";
}

/** What each of the function's own `return`s gives. A bare one gives nothing. */
export function returnedBy(routine: Routine): (Expr | undefined)[] {
  return findAll(routine.body, "operation")
    .filter((expr) => expr.operator === "return" && closest(expr, "function") === routine)
    .map(({ operands }) => operands[0]);
}

function resultsOf({ routine, file }: Definition): Expr[] {
  const returned = returnedBy(routine).filter((result) => result !== undefined);
  const last = /^(ruby|rust)$/.test(file.language) ? routine.body.statements.slice(-1) : [];
  // A builder that gives itself back has no result of its own.
  return [...returned, ...last].filter((result) => !/^(this|self)$/.test(lastName(result)));
}

function isPlainAnswer(result: Expr): boolean {
  return (
    (result.kind === "literal" && result.type === "boolean") ||
    result.kind === "collection" ||
    isOperation(result, "==", "!=", "<", "<=", ">", ">=", "&&", "!", "in")
  );
}
