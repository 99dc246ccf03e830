import { lastName } from "../code/ast/chain.ts";
import type { Expr } from "../code/ast/expr.ts";
import { variableOf } from "../code/ast/variables.ts";
import { ancestors, contains, findAll, isStatement } from "../code/ast/walk.ts";

const MAX_STEPS = 5;

/** The ways by which a value reaches `target`: each is the list of expressions that it passes through, in order. */
export function routesTo(target: Expr | undefined, value: Expr, body: Expr, steps = MAX_STEPS): Expr[][] {
  if (!target || steps === 0) return [];
  const outward = [value, ...ancestors(value, body)];
  if (contains(target, value)) return [outward.filter((expr) => contains(target, expr))];

  const end = outward.findIndex(
    (expr) => expr.kind === "assign" || ((expr.kind === "function" || isStatement(expr)) && !isPassedOut(expr)),
  );
  const assign = outward[end];
  if (assign?.kind !== "assign") return [];
  const variables = assign.targets.flatMap((name) => (name.kind === "name" ? (variableOf(name) ?? []) : []));
  const uses = findAll(body, "name").filter(
    (use) =>
      use.start >= assign.end &&
      variables.some((variable) => variable.name === use.name && variable === variableOf(use)),
  );
  return uses
    .slice(0, MAX_USES)
    .flatMap((use) => routesTo(target, use, body, steps - 1))
    .map((rest) => [...outward.slice(0, end), ...rest]);
}

/** Keeps the search small in a test that uses one variable over and over. */
const MAX_USES = 6;

/** What the callback of `map` gives is a part of what `map` gives. */
function isPassedOut(expr: Expr): boolean {
  const callback = expr.kind === "function" ? expr : expr.parent?.parent;
  const isResult = expr === callback || (callback?.kind === "function" && callback.body.statements.at(-1) === expr);
  return isResult && callback.parent?.kind === "call" && /^(map|from|new|collect)$/.test(lastName(callback.parent));
}
