import { memoizeWeakly } from "../../support/memo.ts";
import { lastName } from "../ast/chain.ts";
import { constantOf } from "../ast/constants.ts";
import type { Block, Expr, Routine } from "../ast/expr.ts";
import { hasPart, isOperation, isStatement } from "../ast/walk.ts";
import type { Module } from "../model.ts";
import type { Check, Dead } from "./check.ts";

const AFTER_A_RETURN = {
  reason: "comes after a `return`, so it never runs",
  cure: "Remove the `return`, or move the assertion above it",
};
const AFTER_THE_ERROR = {
  reason: "is inside the block that the expected error ends, so it never runs",
  cure: "Move it below the `with` block",
};
const NEVER_TAKEN = {
  reason: "is under a condition that is always false, so it never runs",
  cure: "Remove the condition",
};

/** Marks a check that running `body` cannot come to. */
export function withReach(check: Check, body: Expr, module: Module): Check {
  // What the compiler checks need not run.
  const dead =
    check.dead || check.kind === "subtest" || check.kind === "static" ? undefined : whyUnreached(check, body, module);
  return dead ? { ...check, dead } : check;
}

function whyUnreached(check: Check, body: Expr, module: Module): Dead | undefined {
  // A marker for a line that must not be reached, or an `unwrap`, is not there to be run.
  const mustRun = !check.isImplied && check.kind !== "fail";
  for (let at: Expr = check.at; at.parent && at !== body; at = at.parent) {
    // A function that is declared after a `return` may still be called before it.
    if (at.kind === "function") return mustRun ? neverCalled(at, body, module) : undefined;
    if (at.parent.kind !== "block") continue;
    if (readsItsOwnError(check, at.parent.parent)) return AFTER_THE_ERROR;
    if (mustRun && isNeverTaken(at.parent)) return { ...NEVER_TAKEN, at: at.parent };
    const exit = firstReturn(at.parent.statements);
    if (exit && exit.end <= at.start) return { ...AFTER_A_RETURN, at: exit };
  }
  return undefined;
}

function isNeverTaken(branch: Block): boolean {
  const { parent } = branch;
  return parent?.kind === "if" && parent.then === branch && constantOf(parent.condition) === false;
}

/** A function that `body` declares and never names again. A decorator may register one, and `_` says it is meant. */
function neverCalled(routine: Routine, body: Expr, { source, language }: Module): Dead | undefined {
  // A Ruby `def` may override a method of any object, and in Rust an unused function is often there to be compiled.
  if (language !== "javascript" && language !== "python") return undefined;
  const { name, parent, marks } = routine;
  const declaration =
    parent?.kind === "assign" && parent.targets[0]?.kind === "name" && parent.mode === "declare" ? parent : routine;
  if (!name || name.startsWith("_") || !isStatement(declaration) || declaration.parent !== body) return undefined;
  if (marks.some((mark) => lastName(mark) !== "async")) return undefined;
  const elsewhere = source.text.slice(body.start, declaration.start) + source.text.slice(declaration.end, body.end);
  if (elsewhere.includes(name) || /\b(locals|eval)\(|@ts-expect-error/.test(source.slice(body))) return undefined;
  return { reason: `is in the function \`${name}\`, which nothing calls`, cure: "Call it", at: routine };
}

/** In `with raises(…) as caught:`, a line that looks at `caught` is meant to come after the one that raises. */
function readsItsOwnError({ at }: Check, owner: Expr | undefined): boolean {
  const item = owner?.kind === "with" ? owner.items[0] : undefined;
  if (item?.kind !== "assign" || !/raises/i.test(lastName(item.value))) return false;
  return hasPart(at, (part) => part.kind === "name" && part.name === lastName(item.targets[0]));
}

const firstReturn = memoizeWeakly((statements: Expr[]) => statements.find(alwaysReturns));

function alwaysReturns(statement: Expr): boolean {
  if (statement.kind !== "if") return isOperation(statement, "return");
  return constantOf(statement.condition) === true && statement.then.statements.some(alwaysReturns);
}
