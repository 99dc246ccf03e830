import type { Span } from "../source.ts";
import type { Expr, ExprOf, Operation } from "./expr.ts";

const NONE: readonly Expr[] = [];

export function childrenOf(expr: Expr): readonly (Expr | undefined)[] {
  switch (expr.kind) {
    case "literal":
    case "name":
      return NONE;
    case "member":
      return [expr.object];
    case "index":
      return [expr.object, expr.key];
    case "call":
      return [expr.callee, ...expr.args];
    case "pair":
      return [expr.value];
    case "collection":
      return expr.items;
    case "operation":
      return expr.operands;
    case "assign":
      return [...expr.targets, expr.value];
    case "function":
    case "class":
      return [...expr.marks, expr.body];
    case "if":
      return [expr.condition, expr.then, expr.otherwise];
    case "loop":
      return [...expr.header, expr.body];
    case "catch":
      return [expr.body];
    case "try":
      return [expr.body, ...expr.catches, expr.otherwise, expr.cleanup];
    case "with":
      return [...expr.items, expr.body];
    case "block":
      return expr.statements;
    case "other":
      return expr.parts;
  }
}

/** Visits `expr` and all below it, in source order. Return `false` to leave out a node's children. */
export function walk(expr: Expr, visit: (expr: Expr) => unknown): void {
  if (visit(expr) === false) return;
  for (const child of childrenOf(expr)) if (child) walk(child, visit);
}

export function findAll<Kind extends Expr["kind"]>(root: Expr, kind: Kind): ExprOf<Kind>[] {
  const found: ExprOf<Kind>[] = [];
  walk(root, (expr) => expr.kind !== kind || found.push(expr as ExprOf<Kind>));
  return found;
}

export function hasPart(root: Expr, test: (expr: Expr) => boolean): boolean {
  return test(root) || childrenOf(root).some((child) => child !== undefined && hasPart(child, test));
}

/** What `expr` is inside of, innermost first, up to but not including `limit`. */
export function ancestors(expr: Expr, limit?: Expr): Expr[] {
  const found: Expr[] = [];
  for (let at = expr.parent; at && at !== limit && expr !== limit; at = at.parent) found.push(at);
  return found;
}

export function closest<Kind extends Expr["kind"]>(expr: Expr, kind: Kind, limit?: Expr): ExprOf<Kind> | undefined {
  for (let at = expr.parent; at && at !== limit; at = at.parent) if (at.kind === kind) return at as ExprOf<Kind>;
  return undefined;
}

export function contains(outer: Span | undefined, inner: Span): boolean {
  return outer !== undefined && outer.start <= inner.start && inner.end <= outer.end;
}

export function isOperation<Operator extends string>(
  expr: Expr | undefined,
  ...operators: Operator[]
): expr is Operation & { operator: Operator } {
  return expr?.kind === "operation" && (operators as string[]).includes(expr.operator);
}

/** Whether nothing uses the value of `expr`. */
export function isStatement(expr: Expr): boolean {
  return expr.parent?.kind === "block";
}

/** The statement that `expr` is, or is part of. */
export function statementOf(expr: Expr): Expr {
  return isStatement(expr) || !expr.parent ? expr : statementOf(expr.parent);
}
