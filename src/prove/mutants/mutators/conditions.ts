import type { SyntaxNode } from "../../../code/syntax.ts";
import { quote } from "../../../support/text.ts";
import type { Dialect } from "../dialects.ts";
import { type Edit, type Mutator, remove, replace } from "../mutant.ts";
import { conditionOf, isBinary, isBoolean, isComparison, isUnary, isWhile, operatorOf, unwrap } from "../shapes.ts";

/** Each logical operator, with the operand that leaves the decision to the other one. */
const NEUTRAL: Partial<Record<string, "true" | "false">> = { "&&": "true", and: "true", "||": "false", or: "false" };

/** A condition, or a comparison used as a value, made always true and always false. */
export const constantCondition: Mutator = (node, dialect) => {
  if (unwrap(node) !== node || isBoolean(node) || node.type.startsWith("let_")) return [];
  const owner = node.closest((ancestor) => unwrap(ancestor) !== node);
  const condition = owner && conditionOf(owner);
  const isCondition = condition !== undefined && unwrap(condition) === node;
  if (!isCondition && (!isComparison(node) || isBinary(owner) || isUnary(owner))) return [];
  if (node.type === "empty_statement") return [];
  // A loop that never ends is sure to be noticed, and costs a timeout.
  const isLoop = isCondition && isWhile(owner);
  return (isLoop ? (["false"] as const) : (["true", "false"] as const)).map((value) =>
    force(node, value, dialect, isLoop),
  );
};

function force(node: SyntaxNode, value: "true" | "false", dialect: Dialect, isLoop: boolean): Edit {
  // Go refuses a variable that is no longer used, and Java a loop that is never entered.
  const mustStay = dialect.language === "go" || (dialect.language === "java" && isLoop);
  const replacement = mustStay ? `${value} ${value === "true" ? "||" : "&&"} (${node.text})` : dialect[value];
  return { ...replace("condition", node, replacement), description: `${quote(node.text, 60)} made always ${value}` };
}

/** One side of `&&`, `||` or `??` left out. */
export const droppedOperand: Mutator = (node, dialect) => {
  const operator = isBinary(node) ? operatorOf(node)?.type : undefined;
  const [left, right] = node.parts;
  const neutral = NEUTRAL[operator ?? ""];
  if (!left || !right || (!neutral && operator !== "??")) return [];

  const isChain = isBinary(left) && operatorOf(left)?.type === operator;
  const operands = isChain ? [right] : [right, left];
  return operands.map((operand) => {
    if (neutral && left.line !== right.endLine) return replace("condition", operand, dialect[neutral]);
    const span = operand === right ? { start: left.end, end: right.end } : { start: left.start, end: right.start };
    return remove("condition", node, span);
  });
};
