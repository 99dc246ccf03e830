import type { SyntaxNode } from "../../../code/syntax.ts";
import { type Mutator, replace } from "../mutant.ts";
import { isErrorWording, isTuning } from "../noise.ts";
import { isBinary, isBoolean, isNumber, isString, isUnary, isWhile, operatorOf, ORDERINGS, unwrap } from "../shapes.ts";

const EMPTY_COLLECTIONS: Partial<Record<string, string>> = {
  array: "[]",
  list: "[]",
  object: "{}",
  dictionary: "{}",
  hash: "{}",
};

/** A string here documents, directs the compiler or styles a page. */
const INERT_PARENTS = new Set(["expression_statement", "jsx_attribute", "export_specifier"]);

export const flippedBoolean: Mutator = (node, dialect) => {
  if (!isBoolean(node) || isWhile(node.closest((ancestor) => unwrap(ancestor) !== node))) return [];
  return [replace("literal", node, node.text === dialect.true ? dialect.false : dialect.true)];
};

export const shiftedNumber: Mutator = (node) => {
  const match = isNumber(node) ? /^(0|[1-9][\d_]{0,13})((?:\.\d+)?(?:[nLlfFdD]|_?[iuf]\w+)?)$/.exec(node.text) : null;
  if (!match || isTuning(node) || isErrorWording(node) || isLimit(node)) return [];
  if (node.parent?.type === "field_expression") return [];
  const [, whole = "", rest = ""] = match;
  return [replace("literal", node, `${Number(whole.replaceAll("_", "")) + 1}${rest}`)];
};

/** Moving the limit of a comparison repeats its boundary mutant, and a negative number is mutated by its sign. */
function isLimit({ parent }: SyntaxNode): boolean {
  return isUnary(parent) || (parent !== undefined && isBinary(parent) && ORDERINGS.has(operatorOf(parent)?.type ?? ""));
}

export const emptiedString: Mutator = (node) => {
  if (!isString(node) || INERT_PARENTS.has(node.parent?.type ?? "") || isErrorWording(node)) return [];
  const [, prefix = "", mark] = /^([a-zA-Z]*)(["'`])/.exec(node.text) ?? [];
  if (!mark || /^["']utf-?8["']$/i.test(node.text)) return [];
  const isEmpty = node.text.length === prefix.length + 2;
  return [replace("literal", node, `${prefix}${mark}${isEmpty ? "x" : ""}${mark}`)];
};

export const emptiedCollection: Mutator = (node) => {
  const empty = EMPTY_COLLECTIONS[node.type];
  if (!empty || isErrorWording(node) || /^(__all__|__slots__)$/.test(node.parent?.field("left")?.text ?? "")) return [];
  if (node.parts.length > 0) return [replace("literal", node, empty)];
  return empty === "[]" ? [replace("literal", node, '["x"]')] : [];
};
