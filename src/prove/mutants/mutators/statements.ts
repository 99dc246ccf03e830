import type { SyntaxNode } from "../../../code/syntax.ts";
import type { Dialect } from "../dialects.ts";
import { type Mutator, remove, replace } from "../mutant.ts";
import {
  calleeText,
  isAssignment,
  isBlock,
  isBoolean,
  isCall,
  isComparison,
  isCompoundAssignment,
  isFunction,
  isIf,
  isNumber,
  isReturn,
  isString,
  isThrow,
  returnedBy,
  unwrap,
} from "../shapes.ts";

const JUMPS = /^(break|continue)_statement$/;
/** Leaving these out shows in no result: they wait, lock or free. */
const HOUSEKEEPING = /^super$|(^|\.|::)(sleep|r?(un)?lock|close|flush|unref|drop|freeze)$/i;
const MAX_REMOVED_LINES = 8;

/** A call, a throw, a jump or a store left out. */
export const removedStatement: Mutator = (node, dialect) => {
  if (!isStatement(node, dialect) || node.endLine - node.line >= MAX_REMOVED_LINES || !hasEffect(node, dialect))
    return [];
  const canBeBlank = isBlock(node.parent) && dialect.emptyStatement === ";";
  return [remove("removal", node, node, canBeBlank ? "" : dialect.emptyStatement)];
};

function isStatement(node: SyntaxNode, { language }: Dialect): boolean {
  // At the top of a file or class, a call declares something.
  if (!node.closest(isFunction)) return false;
  if (language === "ruby") return isBlock(node.parent) || (isIf(node.parent) && node.role === "body");
  return node.type.endsWith("_statement") && !["initializer", "update", "condition"].includes(node.role ?? "");
}

function hasEffect(statement: SyntaxNode, { language }: Dialect): boolean {
  let node = statement.type === "expression_statement" ? (statement.parts[0] ?? statement) : statement;
  if (/^(await|try)(_expression)?$/.test(node.type)) node = node.parts[0] ?? node;
  if (isCall(node))
    return !HOUSEKEEPING.test(calleeText(node)) && (language !== "rust" || statement.text.endsWith(";"));
  if (isThrow(node) || isCompoundAssignment(node)) return true;
  if (JUMPS.test(node.type)) return statement.parent?.parts.at(-1) !== statement || isIf(statement.parent.parent);
  if (!isAssignment(node)) return false;
  // In Python and Ruby the first assignment of a name declares it, and without it nothing runs.
  return !["python", "ruby"].includes(language) || node.field("left")?.type !== "identifier";
}

/** A function's result replaced by an empty one. */
export const emptiedResult: Mutator = (node, dialect) => {
  const values = resultsAround(node, dialect);
  if (!values.includes(node) || isCoveredElsewhere(unwrap(node))) return [];
  const types = resultTypes(node.closest(isFunction));
  const type = types.length === values.length ? (types[values.indexOf(node)] ?? "") : "";
  const empty = dialect.nothing ?? dialect.emptyValues?.find(([pattern]) => pattern.test(type))?.[1];
  return empty && node.text !== empty ? [replace("return", node, empty)] : [];
};

/** The values that are returned where the node stands. */
function resultsAround(node: SyntaxNode, { language }: Dialect): readonly SyntaxNode[] {
  const { parent } = node;
  const statement = [parent, parent?.parent].find(isReturn);
  if (statement && !isFunction(parent)) return returnedBy(statement);
  if (parent?.type === "arrow_function") return node.role === "body" && !isBlock(node) ? [node] : [];
  const isTail = language === "rust" && parent?.parent?.type === "function_item" && parent.type === "block";
  return isTail && parent.parts.at(-1) === node && !/_(statement|declaration)$/.test(node.type) ? [node] : [];
}

function resultTypes(owner: SyntaxNode | undefined): string[] {
  const declared = owner?.field("result") ?? owner?.field("return_type") ?? owner?.field("type");
  if (declared?.type !== "parameter_list") return declared ? [declared.text] : [];
  return declared.parts.map((result) => result.field("type")?.text ?? "");
}

/** Literals and comparisons have mutants of their own, and an empty value cannot be emptied. */
function isCoveredElsewhere(value: SyntaxNode): boolean {
  const isSimple = [isBoolean, isNumber, isString, isComparison].some((test) => test(value));
  return (
    isSimple || /^(null|undefined|nil|None|void 0)$/.test(value.text) || value.endLine - value.line >= MAX_REMOVED_LINES
  );
}
