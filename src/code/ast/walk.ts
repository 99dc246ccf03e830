import type { Span } from "../source.ts";
import type { Expr, ExprOf, Operation } from "./expr.ts";

/** Calls `visit` with each child of `expr`, in source order. */
export function eachChild(expr: Expr, visit: (child: Expr) => void): void {
  switch (expr.kind) {
    case "literal":
    case "name":
      return;
    case "member":
      visit(expr.object);
      return;
    case "index":
      visit(expr.object);
      visit(expr.key);
      return;
    case "call":
      visit(expr.callee);
      for (const arg of expr.args) visit(arg);
      return;
    case "pair":
      visit(expr.value);
      return;
    case "collection":
      for (const item of expr.items) visit(item);
      return;
    case "operation":
      for (const operand of expr.operands) visit(operand);
      return;
    case "block":
      for (const statement of expr.statements) visit(statement);
      return;
    case "other":
      for (const part of expr.parts) visit(part);
      return;
    default:
      for (const part of partsOf(expr)) if (part) visit(part);
  }
}

/** The children of the rarer kinds of node, for which building a list costs little. */
function partsOf(
  expr: ExprOf<"assign" | "function" | "class" | "if" | "loop" | "catch" | "try" | "with">,
): (Expr | undefined)[] {
  switch (expr.kind) {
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
  }
}

/** Visits `root` and all below it, in source order. Return `false` to leave out a node's children. */
export function walk(root: Expr, visit: (expr: Expr) => unknown): void {
  const step = (expr: Expr) => {
    if (visit(expr) !== false) eachChild(expr, step);
  };
  step(root);
}

export function findAll<Kind extends Expr["kind"]>(root: Expr, kind: Kind): ExprOf<Kind>[] {
  const found: ExprOf<Kind>[] = [];
  walk(root, (expr) => expr.kind !== kind || found.push(expr as ExprOf<Kind>));
  return found;
}

export function hasPart(root: Expr, test: (expr: Expr) => boolean): boolean {
  let isFound = false;
  walk(root, (expr) => !(isFound ||= test(expr)));
  return isFound;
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
