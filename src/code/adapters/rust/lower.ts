import type { Expr } from "../../ast/expr.ts";
import * as as from "../../ast/lowering.ts";
import {
  assignOf,
  blockOf,
  boundNames,
  each,
  eachOf,
  type Lower,
  Lowerer,
  nameOf,
  routineOf,
  textOf,
} from "../../ast/lowering.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { macroArguments } from "./macro-arguments.ts";

/** Attributes are the siblings that stand before an item. */
function attributesOf(node: SyntaxNode, to: Lowerer): Expr[] {
  const siblings = node.parent?.children ?? [];
  const marks: Expr[] = [];
  for (let index = siblings.indexOf(node) - 1; index >= 0; index--) {
    const sibling = siblings[index];
    if (sibling?.isComment) continue;
    const attribute = sibling?.type === "attribute_item" ? sibling.parts[0] : undefined;
    if (!sibling || !attribute) break;
    const args = [...macroArguments(attribute.field("arguments"), to), ...to.all(attribute.fields("value"))];
    marks.unshift({ kind: "call", start: sibling.start, end: sibling.end, callee: to.expr(attribute.parts[0]), args });
  }
  return marks;
}

const routine: Lower = (node, to) => {
  const marks = node.type === "function_item" ? attributesOf(node, to) : [];
  return { ...routineOf(node, to.block(node.field("body"), node), marks), start: marks[0]?.start ?? node.start };
};

/** A macro of the project's own is a helper like any function. */
const macroDefinition: Lower = (node, to) => {
  const statements = node.parts.flatMap((rule) => macroArguments(rule.field("right"), to));
  return {
    kind: "function",
    start: node.start,
    end: node.end,
    name: `${textOf(node.field("name"))}!`,
    params: [],
    body: blockOf(node, statements),
    marks: [],
  };
};

const container: Lower = (node, to) => ({
  kind: "class",
  start: node.start,
  end: node.end,
  name: textOf(node.field("name") ?? node.field("type")),
  bases: [],
  body: to.block(node.field("body"), node),
  marks: attributesOf(node, to),
});

const macro: Lower = (node, to) => {
  const name = node.field("macro") ?? node;
  const args = macroArguments(node.child("token_tree"), to);
  if (name.text === "vec") return { kind: "collection", start: node.start, end: node.end, type: "list", items: args };
  return {
    kind: "call",
    start: node.start,
    end: node.end,
    callee: nameOf(name, `${name.text.replace(/.*::/, "")}!`),
    args,
  };
};

const declaration: Lower = (node, to) => {
  const pattern = node.field("pattern") ?? node.field("name");
  const value = to.maybe(node.field("value"));
  const isWhole = pattern?.type === "identifier" || pattern?.type === "_";
  const assign = assignOf(node, "declare", boundNames(pattern), value && !isWhole ? eachOf(value) : value);
  const otherwise = node.field("alternative");
  // `let _: Type = value` is a check that the compiler makes.
  if (node.field("type") && textOf(pattern).startsWith("_")) return as.operationOf(node, "static", [assign]);
  return otherwise ? { kind: "other", start: node.start, end: node.end, parts: [assign, to.block(otherwise)] } : assign;
};

const tuplePattern: Lower = (node, to) => {
  const [callee, ...args] = to.all(node.parts);
  return { kind: "call", start: node.start, end: node.end, callee: callee ?? to.expr(undefined), args };
};

export const lowerer = new Lowerer(
  {
    ...each("identifier self super crate type_identifier primitive_type metavariable", as.name),
    ...each("string_literal raw_string_literal", as.string()),
    char_literal: as.literal("string"),
    ...each("integer_literal float_literal", as.literal("number")),
    boolean_literal: as.literal("boolean"),
    ...each("array_expression tuple_expression", as.collection("list")),
    field_initializer: as.pair("field", "value"),
    field_expression: as.member("value", "field"),
    scoped_identifier: as.member("path", "name"),
    index_expression: as.index,
    call_expression: as.call,
    tuple_struct_pattern: tuplePattern,
    macro_invocation: macro,
    macro_definition: macroDefinition,
    generic_function: as.fieldOnly("function"),
    generic_type: as.fieldOnly("type"),
    parenthesized_expression: as.firstPart,
    ...each("reference_expression type_cast_expression", as.fieldOnly("value")),
    unary_expression: (node, to) => (node.child("*") ? as.firstPart : as.operation())(node, to),
    ...each(
      "binary_expression try_expression await_expression return_expression break_expression let_condition",
      as.operation(),
    ),
    ...each("assignment_expression compound_assignment_expr", as.assignment("set")),
    ...each("let_declaration static_item const_item", declaration),
    ...each("function_item closure_expression", routine),
    ...each("mod_item impl_item", container),
    if_expression: as.conditional,
    for_expression: as.loop("pattern", "value"),
    ...each("while_expression loop_expression", as.loop()),
    ...each("use_declaration attribute_item inner_attribute_item struct_item enum_item type_item", as.nothing),
  },
  new Set(["block", "declaration_list", "expression_statement", "else_clause"]),
);
