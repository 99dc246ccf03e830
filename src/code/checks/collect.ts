import { memoizeWeakly } from "../../support/memo.ts";
import { chainOf, isChainTop } from "../ast/chain.ts";
import type { Expr, If, Operation } from "../ast/expr.ts";
import { keyOf } from "../ast/print.ts";
import { ancestors, closest, contains, isStatement, walk } from "../ast/walk.ts";
import type { CodeFile, Module, Test } from "../model.ts";
import { type Check, discarded, insertAt } from "./check.ts";
import { conditionChecks } from "./conditions.ts";
import { withReach } from "./reach.ts";

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "is", "is not", "in", "not in"];

/** The checks written in the test itself. A test nested in it counts as one, and keeps its own. */
export function ownChecks(test: Test, file: CodeFile): Check[] {
  const declared = test.declaredChecks ?? [];
  return test.routine ? [...declared, ...checksIn(test.routine.body, file, testBodies(file))] : declared;
}

const testBodies = memoizeWeakly(
  (file: CodeFile) => new Set<Expr | undefined>(file.tests.map(({ routine }) => routine)),
);

/** The checks below `body`, in source order. */
export function checksIn(body: Expr, module: Module, subtests?: ReadonlySet<Expr | undefined>): Check[] {
  const checks: Check[] = [];
  const add = (found: Check[]) => {
    for (const check of found)
      for (const guarded of withGuard(check, body)) checks.push(withReach(guarded, body, module));
  };
  walk(body, (expr) => {
    if (expr.kind === "function" && subtests?.has(expr)) {
      checks.push({ kind: "subtest", at: expr });
      return false;
    }
    if (expr.kind === "operation") add(operationChecks(expr, body, module));
    else if (isChainTop(expr)) add(module.adapter.checks(chainOf(expr), module));
    return true;
  });
  return checks;
}

function operationChecks(expr: Operation, body: Expr, module: Module): Check[] {
  const native = (check: Check) => ({ ...check, isNative: true });
  if (expr.operator === "assert") return conditionChecks(expr, expr.operands[0]).map(native);
  if (expr.operator === "?")
    return [native({ kind: "succeeds", at: expr, subject: expr.operands[0], isImplied: true })];
  if (expr.operator === "static") return [{ kind: "static", at: expr }];
  if (expr.operator === "throw") return isFailure(expr, body) ? [native({ kind: "fail", at: expr })] : [];
  if (!(isStatement(expr) || isAssignedToNothing(expr)) || !COMPARISONS.includes(expr.operator)) return [];

  // A comparison may be there to raise an error, to be a block's value, or to be RSpec's `a.should == b`.
  const hasPurpose = ancestors(expr, body).some(
    (outer) =>
      outer.kind === "try" || outer.kind === "function" || (outer.kind === "with" && !outer.items.every(isSetting)),
  );
  const isShould = expr.operands.some((operand) => /\.(should|should_not|must)$|^expect$/.test(chainOf(operand).path));
  const isValue = module.language === "rust" && module.source.text[expr.end] !== ";";
  // A tutorial shows what an expression gives: `a === b; // true`.
  const isShown = /^;? *(\/\/|#) *(true|false|=>)/i.test(module.source.text.slice(expr.end, expr.end + 20));
  if (hasPurpose || isShould || isValue || isShown) return [];
  return [
    discarded(expr, module.language === "python" && isStatement(expr) ? insertAt(expr.start, "assert ") : undefined),
  ];
}

/** `_ = a == b`, where the compiler would refuse the comparison alone. */
function isAssignedToNothing({ parent }: Expr): boolean {
  return parent?.kind === "assign" && isStatement(parent) && parent.targets.every((target) => keyOf(target) === "_");
}

/** A context that only sets the scene, and does not watch what happens in it. */
function isSetting(item: Expr): boolean {
  return /\b(patch|open|freeze_time|subTest|\w*[cC]lient|\w*_context|Temporary\w+) /.test(keyOf(item));
}

/** A `throw` in a callback is usually a stub playing a failure, unless a condition or its words say otherwise. */
function isFailure(thrown: Operation, body: Expr): boolean {
  const callback = closest(thrown, "function", body);
  if (!callback) return closest(thrown, "with", body) === undefined;
  const saysSo = /Assertion|should|expected|unreach|must not|never/i.test(keyOf(thrown));
  return saysSo || closest(thrown, "if", callback) !== undefined;
}

/** `if got != want { fail }` is an assertion that `got == want`. */
function withGuard(check: Check, body: Expr): Check[] {
  if (check.kind !== "fail" || check.dead) return [check];
  const branch = closest(check.at, "block");
  const guard = branch !== body && branch?.parent?.kind === "if" ? branch.parent : undefined;
  if (!guard) return [check];
  return conditionChecks(guard, guard.condition, !contains(guard.then, check.at)).map((guarded) => ({
    ...inlineDiff(guarded, guard),
    isNative: check.isNative,
  }));
}

/** Go's `if diff := cmp.Diff(want, got); diff != ""` compares its two arguments. */
function inlineDiff(check: Check, guard: If): Check {
  const setUp = guard.parent?.kind === "block" ? guard.parent.statements[0] : undefined;
  const diff = setUp?.kind === "assign" && setUp.value?.kind === "call" ? setUp.value : undefined;
  return diff && chainOf(diff).path === "cmp.Diff"
    ? { ...check, expected: diff.args[0], subject: diff.args[1] }
    : check;
}
