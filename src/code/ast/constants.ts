import type { Expr, Literal } from "./expr.ts";

export type Constant = string | number | boolean | null;

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => Constant>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** The value of an expression that is made of literals alone. */
export function constantOf(expr: Expr | undefined): Constant | undefined {
  if (expr?.kind === "literal") return literalValue(expr);
  if (expr?.kind !== "operation") return undefined;

  const { operator, operands } = expr;
  const a = constantOf(operands[0]);
  if (operands.length === 1) {
    if (a === undefined) return undefined;
    return operator === "!" ? !a : operator === "-" && typeof a === "number" ? -a : undefined;
  }
  const b = constantOf(operands[1]);
  if (operator === "||" && (a === true || b === true)) return true;
  if (a === undefined || b === undefined || operands.length > 2) return undefined;
  if (operator === "==" || operator === "!=") return (a === b) === (operator === "==");
  return typeof a === "number" && typeof b === "number" ? ARITHMETIC[operator]?.(a, b) : undefined;
}

function literalValue({ type, value }: Literal): Constant | undefined {
  if (type === "number") {
    const number = Number(value.replaceAll("_", "").replace(/(?<!^0x.*)([fdln]|[iuf]\d+|[iu]size)$/i, ""));
    return Number.isNaN(number) ? undefined : number;
  }
  if (type === "boolean") return value === "true";
  return type === "null" ? null : type === "string" ? value : undefined;
}

export function numberOf(expr: Expr | undefined): number | undefined {
  const value = constantOf(expr);
  return typeof value === "number" ? value : undefined;
}

/** Whether `expr` is written out in full, with no variable or call in it. */
export function isPlainData(expr: Expr): boolean {
  if (expr.kind === "collection") return expr.items.every(isPlainData);
  if (expr.kind === "pair") return isPlainData(expr.value);
  return expr.kind === "literal" || constantOf(expr) !== undefined;
}
