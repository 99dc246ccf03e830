// What the six grammars have in common, under their different names.
import type { SyntaxNode } from "../../code/syntax.ts";

const oneOf = (...types: string[]) => {
  const names = new Set(types);
  return (node: SyntaxNode | undefined): boolean => node !== undefined && node.isNamed && names.has(node.type);
};

export const isBinary = oneOf(
  "binary_expression",
  "binary",
  "binary_operator",
  "boolean_operator",
  "comparison_operator",
);
export const isUnary = oneOf("unary_expression", "unary", "unary_operator", "not_operator");
export const isCall = oneOf("call_expression", "call", "method_invocation", "macro_invocation");
export const isTernary = oneOf("ternary_expression", "conditional_expression", "conditional");
export const isIf = oneOf(
  "if_statement",
  "elif_clause",
  "if_expression",
  "if",
  "elsif",
  "unless",
  "if_modifier",
  "unless_modifier",
);
export const isWhile = oneOf(
  "while_statement",
  "while_expression",
  "do_statement",
  "for_statement",
  "for_clause",
  "while",
  "while_modifier",
);
export const isReturn = oneOf("return_statement", "return_expression", "return");
export const isThrow = oneOf("throw_statement", "raise_statement");
export const isAssignment = oneOf("assignment_expression", "assignment", "assignment_statement");
export const isCompoundAssignment = oneOf(
  "augmented_assignment_expression",
  "augmented_assignment",
  "operator_assignment",
  "compound_assignment_expr",
);
export const isIncrement = oneOf("update_expression", "inc_statement", "dec_statement");
export const isFunction = oneOf(
  "function_declaration",
  "function_expression",
  "arrow_function",
  "method_definition",
  "function_definition",
  "method_declaration",
  "constructor_declaration",
  "func_literal",
  "lambda_expression",
  "method",
  "singleton_method",
  "function_item",
  "closure_expression",
);
/** A node whose parts are statements. */
export const isBlock = oneOf(
  "statement_block",
  "block",
  "statement_list",
  "constructor_body",
  "switch_block_statement_group",
  "body_statement",
  "block_body",
  "then",
  "else",
  "do",
  "begin",
  "ensure",
);
export const isString = oneOf("string", "template_string", "interpreted_string_literal", "string_literal");
export const isNumber = oneOf(
  "number",
  "integer",
  "float",
  "int_literal",
  "float_literal",
  "integer_literal",
  "decimal_integer_literal",
  "decimal_floating_point_literal",
);
export const isBoolean = oneOf("true", "false", "boolean_literal");
const isWrapper = oneOf(
  "parenthesized_expression",
  "parenthesized_statements",
  "expression_statement",
  "expression_list",
  "else_clause",
);

export const ORDERINGS = new Set(["<", "<=", ">", ">="]);
const EQUALITIES = new Set(["==", "!=", "===", "!==", "is", "is not", "in", "not in", "instanceof"]);

/** The node inside any brackets, blocks and lists that hold nothing else. */
export function unwrap(node: SyntaxNode): SyntaxNode {
  const [only, another] = isWrapper(node) || isBlock(node) ? node.parts : [];
  return only && !another ? unwrap(only) : node;
}

/** The operator or leading keyword. */
export function operatorOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.children.find((child) => !child.isNamed);
}

export function isComparison(node: SyntaxNode): boolean {
  const operator = isBinary(node) ? (operatorOf(node)?.type ?? "") : "";
  return ORDERINGS.has(operator) || EQUALITIES.has(operator);
}

export function conditionOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === "conditional_expression") return node.parts[1];
  if (node.type === "if_clause") return node.parts[0];
  // Go writes `while` as a `for` with a bare condition.
  if (node.type === "for_statement" && isBinary(node.parts[0])) return node.parts[0];
  return isIf(node) || isTernary(node) || isWhile(node) ? node.field("condition") : undefined;
}

/** What an `if` or a ternary does when its condition holds, and otherwise. */
export function branchesOf(node: SyntaxNode): [SyntaxNode | undefined, SyntaxNode | undefined] {
  if (node.type === "conditional_expression") return [node.parts[0], node.parts[2]];
  return [node.field("consequence") ?? node.field("body"), node.field("alternative")];
}

/** The name that a call ends in, and what it is called on. */
export function calleeOf(call: SyntaxNode): { name?: SyntaxNode; receiver?: SyntaxNode } {
  const callee = call.field("function") ?? call.field("macro");
  if (!callee) {
    return {
      name: call.field("name") ?? call.field("method"),
      receiver: call.field("object") ?? call.field("receiver"),
    };
  }
  const { parts } = callee;
  return parts.length > 1 ? { name: parts.at(-1), receiver: parts[0] } : { name: callee };
}

/** Such as `logger.info`. */
export function calleeText(call: SyntaxNode): string {
  const { name } = calleeOf(call);
  return name ? call.source.text.slice(call.start, name.end) : "";
}

/** The values of a `return`. */
export function returnedBy(statement: SyntaxNode): readonly SyntaxNode[] {
  const [value] = statement.parts;
  return value?.type === "expression_list" || value?.type === "argument_list" ? value.parts : statement.parts;
}

/** Whether an operator joins or formats strings. */
export function buildsText(node: SyntaxNode): boolean {
  return (
    !isComparison(node) && node.parts.some((operand) => isString(operand) || (isBinary(operand) && buildsText(operand)))
  );
}
