import type { Catch, Expr } from "../../ast/expr.ts";
import * as as from "../../ast/lowering.ts";
import {
  assignOf,
  boundNames,
  each,
  eachOf,
  type Lower,
  Lowerer,
  nameOf,
  operationOf,
  routineOf,
  textOf,
} from "../../ast/lowering.ts";
import type { SyntaxNode } from "../../syntax.ts";

const routine: Lower = (node, to) => {
  const body = node.field("body");
  const isExpression = body !== undefined && body.type !== "statement_block";
  const async = node.child("async");
  return routineOf(node, isExpression ? to.returning(body) : to.block(body, node), async && [nameOf(async, "async")]);
};

const call: Lower = (node, to) => {
  const list = node.field("arguments");
  const callee = to.expr(node.field("function") ?? node.field("constructor"));
  // The grammar reads `await f<T>()` as `(await f)<T>()`.
  const awaited =
    callee.kind === "operation" && callee.operator === "await" && callee.start === node.start
      ? callee.operands[0]
      : undefined;
  const lowered: Expr = {
    kind: "call",
    start: awaited?.start ?? node.start,
    end: node.end,
    callee: awaited ?? callee,
    args: to.all(list?.type === "template_string" ? [list] : list?.parts),
    isNew: node.type === "new_expression",
    isGeneric: node.field("type_arguments") !== undefined,
  };
  return awaited ? operationOf(node, "await", [lowered]) : lowered;
};

const declarator: Lower = (node, to) => {
  const pattern = node.field("name") ?? node.field("property");
  const value = to.maybe(node.field("value"));
  if (pattern?.type.endsWith("identifier")) return assignOf(node, "declare", [nameOf(pattern, pattern.text)], value);
  return assignOf(node, "declare", boundNames(pattern), value && eachOf(value));
};

const classDeclaration: Lower = (node, to) => {
  const heritage = node.child("class_heritage");
  const base = heritage?.child("extends_clause")?.field("value") ?? heritage?.parts[0];
  const body = to.block(node.field("body"));
  return {
    kind: "class",
    start: node.start,
    end: node.end,
    name: textOf(node.field("name")),
    bases: base ? [base.text] : [],
    body,
    marks: [],
  };
};

const tryStatement: Lower = (node, to) => ({
  kind: "try",
  start: node.start,
  end: node.end,
  body: to.block(node.field("body")),
  catches: node.fields("handler").map((clause) => catchClause(clause, to)),
  cleanup: to.maybeBlock(node.field("finalizer")?.field("body")),
});

function catchClause(node: SyntaxNode, to: Lowerer): Catch {
  const variable = node.field("parameter")?.text;
  return { kind: "catch", start: node.start, end: node.end, types: [], variable, body: to.block(node.field("body")) };
}

const jsxAttribute: Lower = (node, to) => {
  const [key, value] = node.parts;
  return { kind: "pair", start: node.start, end: node.end, key: textOf(key), value: to.expr(value) };
};

export const lowerer = new Lowerer(
  {
    ...each("identifier this super shorthand_property_identifier_pattern", as.name),
    shorthand_property_identifier: (node) => ({
      kind: "pair",
      start: node.start,
      end: node.end,
      key: node.text,
      value: nameOf(node, node.text),
    }),
    ...each("string template_string", as.string("template_substitution")),
    number: as.literal("number"),
    regex: as.literal("pattern"),
    ...each("true false", as.literal("boolean")),
    ...each("null undefined", as.literal("null")),
    jsx_text: (node) => as.literalOf(node, "string", node.text.replace(/\s+/g, " ").trim()),
    ...each("array array_pattern", as.collection("list")),
    ...each("object object_pattern", as.collection("map")),
    pair: as.pair("key", "value"),
    jsx_attribute: jsxAttribute,
    member_expression: as.member("object", "property"),
    subscript_expression: as.index,
    ...each("call_expression new_expression", call),
    ...each("parenthesized_expression non_null_expression as_expression jsx_expression", as.firstPart),
    satisfies_expression: (node, to) =>
      node.parent?.type === "expression_statement"
        ? operationOf(node, "static", to.all(node.parts))
        : to.expr(node.parts[0]),
    ...each(
      "unary_expression binary_expression await_expression return_statement throw_statement break_statement",
      as.operation(),
    ),
    // The grammar reads `using a = b` as an assignment.
    assignment_expression: (node, to) => as.assignment(node.child("using") ? "declare" : "set")(node, to),
    augmented_assignment_expression: as.assignment("update"),
    update_expression: as.increment,
    ...each("variable_declarator public_field_definition field_definition", declarator),
    ...each(
      "arrow_function function_expression function_declaration generator_function generator_function_declaration method_definition",
      routine,
    ),
    ...each("class class_declaration abstract_class_declaration", classDeclaration),
    if_statement: as.conditional,
    for_in_statement: as.loop("left"),
    ...each("for_statement while_statement do_statement", as.loop()),
    try_statement: tryStatement,
    switch_case: as.block,
    switch_default: as.block,
    ...each("import_statement type_annotation type_arguments interface_declaration", as.nothing),
    // `type _ = Expect<Equal<A, B>>` is an assertion that the compiler makes.
    type_alias_declaration: (node) =>
      operationOf(node, /\b(Expect|Assert|Equal|IsExact)\w*</.test(node.text) ? "static" : "type", []),
  },
  new Set([
    "statement_block",
    "expression_statement",
    "else_clause",
    "lexical_declaration",
    "variable_declaration",
    "export_statement",
    "class_body",
  ]),
);
