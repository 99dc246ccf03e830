import { type Mutator, remove, replace } from "../mutant.ts";
import { isChoiceOfOperands, isErrorWording } from "../noise.ts";
import {
  buildsText,
  isAssignment,
  isBinary,
  isCompoundAssignment,
  isIncrement,
  isUnary,
  operatorOf,
} from "../shapes.ts";

const bothWays = (...pairs: [string, string][]) => new Map([...pairs, ...pairs.map(([a, b]) => [b, a] as const)]);

const BOUNDARIES = bothWays(["<", "<="], [">", ">="]);
const RANGES: Partial<Record<string, Map<string, string>>> = {
  range: bothWays(["..", "..."]),
  range_expression: bothWays(["..", "..="]),
};
const OPPOSITES = bothWays(
  ["==", "!="],
  ["===", "!=="],
  ["is", "is not"],
  ["&&", "||"],
  ["and", "or"],
  ["+", "-"],
  ["*", "/"],
  ["+=", "-="],
  ["*=", "/="],
  ["++", "--"],
  ["&&=", "||="],
)
  .set("not in", "in")
  .set("%", "*")
  .set("//", "*")
  .set("??=", "&&=");

/** The right operand with which an operator and its opposite give the same. */
const NEUTRAL: Partial<Record<string, RegExp>> = { "+": /^0$/, "-": /^0$/, "*": /^1(\.0)?$/, "/": /^1(\.0)?$/ };

export const boundary: Mutator = (node) => {
  const table = RANGES[node.type] ?? (isBinary(node) ? BOUNDARIES : undefined);
  if (!table || node.parts.length < 2) return [];
  // Python chains comparisons, so a node may have several operators.
  return node.children.flatMap((operator) => {
    const moved = table.get(operator.type);
    return moved && !isChoiceOfOperands(node) ? [replace("boundary", operator, moved)] : [];
  });
};

export const opposite: Mutator = (node) => {
  const hasOperator = isBinary(node) || isAssignment(node) || isCompoundAssignment(node) || isIncrement(node);
  const operator = hasOperator ? operatorOf(node) : undefined;
  const swapped = operator && OPPOSITES.get(operator.type);
  if (!swapped || NEUTRAL[operator.type]?.test(node.parts[1]?.text ?? "")) return [];
  if (/^[+%*]/.test(operator.type) && (buildsText(node) || isErrorWording(node))) return [];
  // `a+-b` must not become `a--b`.
  const gap = /[+-]/.test(node.source.text.charAt(operator.end)) ? " " : "";
  return [replace("operator", operator, swapped + gap)];
};

export const negation: Mutator = (node) => {
  const [operand] = isUnary(node) ? node.parts : [];
  if (!operand || !["!", "not", "-"].includes(operatorOf(node)?.type ?? "") || operand.text === "0") return [];
  const isDoubled = isUnary(operand) || isUnary(node.parent);
  return isDoubled ? [] : [replace("operator", node, operand.text)];
};

export const optionalChain: Mutator = (node) => {
  const mark = node.child("optional_chain") ?? node.child("?.") ?? node.child("&.");
  // TypeScript's grammar wraps the mark in a node of its own, which is no expression.
  if (!mark || node.type === "optional_chain") return [];
  const isBeforeBracket = node.type === "subscript_expression" || node.type === "call_expression";
  return [isBeforeBracket ? remove("method", mark) : replace("method", mark, ".")];
};
