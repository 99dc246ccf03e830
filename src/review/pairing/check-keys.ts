import type { Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf } from "../../code/ast/variables.ts";
import { measuredBy } from "../../code/checks/conditions.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";

/** Equal for two checks that ask the same of the same value, in any library's words. */
export function checkKey({ kind, at, subject, expected, tolerance, error }: FoundCheck): string {
  const isUnderstood = subject ? kind !== "value" && kind !== "called-with" : (expected ?? error);
  const asked = isUnderstood ? valueKey(expected) : keyOf(at);
  return [kind, valueKey(subject), asked, tolerance, error?.type, error?.message].join("\0");
}

/** Names a value by how it is computed, so that renaming or inlining a variable changes nothing. */
function valueKey(expr: Expr | undefined, passed: readonly Expr[] = []): string {
  const origin = expr && originOf(expr);
  // Two variables may each be set from the other.
  if (!origin || passed.includes(origin)) return keyOf(origin);
  const keyOfPart = (part: Expr) => valueKey(part, [...passed, origin]);
  if (origin.kind === "member") return `${keyOfPart(origin.object)} ${origin.name}`;
  if (origin.kind === "call" && origin.callee.kind === "member")
    return [keyOfPart(origin.callee), ...origin.args.map(keyOf), ")"].join(" ");
  return origin.kind === "index" ? `${keyOfPart(origin.object)} ${keyOf(origin.key)}` : keyOf(origin);
}

export function isAboutTheSame(a: FoundCheck, b: FoundCheck): boolean {
  if (a.kind === "throws" && b.kind === "throws") return true;
  const [first, second] = [a, b].map(({ subject }) => subject && (measuredBy(subject) ?? subject));
  return first !== undefined && (keyOf(first) === keyOf(second) || valueKey(first) === valueKey(second));
}

export function isPartOf(part: Expr | undefined, whole: Expr | undefined): boolean {
  if (!part || !whole) return false;
  return keyOf(part).startsWith(`${keyOf(whole)} `) || valueKey(part).startsWith(`${valueKey(whole)} `);
}
