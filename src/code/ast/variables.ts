import { memoizeWeakly } from "../../support/memo.ts";
import type { Assign, Expr, Name } from "./expr.ts";
import { closest, contains, isOperation } from "./walk.ts";

/** A variable of one function, one class or the file. */
export interface Variable {
  name: string;
  scope: Expr;
  isParameter: boolean;
  /** Every assignment to it, those in nested functions included. */
  writes: Assign[];
}

const isScope = (expr: Expr) => expr.kind === "function" || expr.kind === "class" || !expr.parent;

const variablesOf = memoizeWeakly(collectVariables);

function collectVariables(scope: Expr): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  const declare = (name: string, isParameter: boolean) => variables.set(name, { name, scope, isParameter, writes: [] });
  if (scope.kind === "function") for (const name of scope.params) declare(name, true);

  const assigns = scope.assigns ?? [];
  for (const assign of assigns) {
    for (const target of scopeOf(assign) === scope ? assign.targets : []) {
      if (target.kind !== "name" || variables.has(target.name)) continue;
      // Where a plain assignment can make a variable, as in Ruby, it does so only if no outer scope has one.
      if (assign.mode === "declare" || !findVariable(target.name, scope.parent)) declare(target.name, false);
    }
  }
  for (const assign of assigns) {
    if (assign.mode === "declare" && scopeOf(assign) !== scope) continue;
    for (const target of assign.targets) if (target.kind === "name") variables.get(target.name)?.writes.push(assign);
  }
  return variables;
}

/** Makes an assignment known to each scope around it. Its parents must be set. */
export function registerAssignment(assign: Assign): void {
  for (let scope = scopeOf(assign); scope; scope = scopeOf(scope)) (scope.assigns ??= []).push(assign);
}

function scopeOf(expr: Expr): Expr | undefined {
  return !expr.parent || isScope(expr.parent) ? expr.parent : scopeOf(expr.parent);
}

/** The variable that `name` means at `place`. */
export function findVariable(name: string, place: Expr | undefined): Variable | undefined {
  for (let at = place; at; at = at.parent) {
    const variable = isScope(at) ? variablesOf(at).get(name) : undefined;
    if (variable) return variable;
  }
  return undefined;
}

export function variableOf(use: Name): Variable | undefined {
  return findVariable(use.name, use);
}

/** What an assignment gives to one of its targets. */
function assignedValue({ targets, value }: Assign, name: string): Expr | undefined {
  if (targets.length === 1 || value?.kind !== "collection" || value.items.length !== targets.length) return value;
  return value.items[targets.findIndex((target) => target.kind === "name" && target.name === name)];
}

/** The value of a variable that is given one just once. */
export function soleValue(use: Name): Expr | undefined {
  const variable = variableOf(use);
  if (!variable || variable.isParameter) return undefined;
  const [write, ...others] = variable.writes.filter(({ value, mode }) => value ?? mode === "update");
  const isSole = write && write.mode !== "update" && others.length === 0 && !comesBefore(use, write);
  return isSole ? assignedValue(write, use.name) : undefined;
}

/** In `let path = path.trim()` the second `path` is an older one. To follow it would go round in a circle. */
function comesBefore(use: Name, { value }: Assign): boolean {
  const routine = closest(use, "function");
  return value !== undefined && contains(value, use) && routine === closest(value.parent ?? value, "function");
}

const MAX_HOPS = 6;

/** What `expr` stands for, seen through `await` and through variables that are set once. */
export function originOf(expr: Expr, hops = MAX_HOPS): Expr {
  const next = isOperation(expr, "await") ? expr.operands[0] : expr.kind === "name" ? soleValue(expr) : undefined;
  return next && hops > 0 ? originOf(next, hops - 1) : expr;
}
