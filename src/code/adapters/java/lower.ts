import type { Catch, Expr } from "../../ast/expr.ts";
import * as as from "../../ast/lowering.ts";
import { assignOf, blockOf, each, type Lower, Lowerer, nameOf, routineOf, textOf } from "../../ast/lowering.ts";
import type { SyntaxNode } from "../../syntax.ts";

const withoutGenerics = (node: SyntaxNode | undefined) => textOf(node).replace(/<.*/s, "");

function marksOf(node: SyntaxNode, to: Lowerer): Expr[] {
  const modifiers = node.child("modifiers")?.children.filter(({ isComment }) => !isComment) ?? [];
  return modifiers.map((modifier) => {
    if (!modifier.isNamed) return nameOf(modifier, modifier.type);
    const callee = nameOf(modifier, textOf(modifier.field("name")).replace(/.*\./, ""));
    return {
      kind: "call",
      start: modifier.start,
      end: modifier.end,
      callee,
      args: to.all(modifier.field("arguments")?.parts),
    };
  });
}

const routine: Lower = (node, to) => {
  const body = node.field("body");
  const isExpression = body !== undefined && !/block|body/.test(body.type);
  return routineOf(node, isExpression ? to.returning(body) : to.block(body, node), marksOf(node, to));
};

const classDeclaration: Lower = (node, to) => ({
  kind: "class",
  start: node.start,
  end: node.end,
  name: textOf(node.field("name")),
  bases: [...(node.field("superclass")?.parts ?? []), ...(node.field("interfaces")?.parts[0]?.parts ?? [])].map(
    withoutGenerics,
  ),
  body: to.block(node.field("body")),
  marks: marksOf(node, to),
});

const invocation: Lower = (node, to) => {
  const method = node.field("name") ?? node;
  const object = to.maybe(node.field("object"));
  const callee: Expr = object
    ? { kind: "member", start: node.start, end: method.end, object, name: method.text }
    : nameOf(method, method.text);
  return { kind: "call", start: node.start, end: node.end, callee, args: to.all(node.field("arguments")?.parts) };
};

const creation: Lower = (node, to) => {
  const type = node.field("type") ?? node;
  const args = to.all([...(node.field("arguments")?.parts ?? []), node.child("class_body")]);
  return {
    kind: "call",
    start: node.start,
    end: node.end,
    callee: nameOf(type, withoutGenerics(type)),
    args,
    isNew: true,
  };
};

const declarator: Lower = (node, to) =>
  assignOf(node, "declare", to.all([node.field("name")]), to.maybe(node.field("value")));

/** Each test gets its own instance, so only a static field is shared; the others are kept out of the class's scope. */
const field: Lower = (node, to) => {
  const declarators = node.fields("declarator");
  const isStatic = node.child("modifiers")?.child("static") !== undefined;
  return blockOf(node, to.all(isStatic ? declarators : declarators.map((part) => part.field("value"))));
};

const tryStatement: Lower = (node, to) => {
  const body = to.block(node.field("body"));
  const resources = node.field("resources");
  return {
    kind: "try",
    start: node.start,
    end: node.end,
    body: resources
      ? blockOf({ start: resources.start, end: body.end }, [...to.all(resources.parts), ...body.statements])
      : body,
    catches: node.children.filter(({ type }) => type === "catch_clause").map((clause) => catchClause(clause, to)),
    cleanup: to.maybeBlock(node.child("finally_clause")?.child("block")),
  };
};

function catchClause(node: SyntaxNode, to: Lowerer): Catch {
  const parameter = node.child("catch_formal_parameter");
  const types = parameter?.child("catch_type")?.parts.map(textOf) ?? [];
  return {
    kind: "catch",
    start: node.start,
    end: node.end,
    types,
    variable: parameter?.field("name")?.text,
    body: to.block(node.field("body")),
  };
}

export const lowerer = new Lowerer(
  {
    ...each("identifier this super type_identifier scoped_type_identifier", as.name),
    class_literal: (node) => nameOf(node, withoutGenerics(node.parts[0])),
    string_literal: as.string(),
    character_literal: as.literal("string"),
    ...each("decimal_integer_literal hex_integer_literal decimal_floating_point_literal", as.literal("number")),
    ...each("true false", as.literal("boolean")),
    null_literal: as.literal("null"),
    ...each("array_initializer element_value_array_initializer", as.collection("list")),
    element_value_pair: as.pair("key", "value"),
    field_access: as.member("object", "field"),
    array_access: as.index,
    method_invocation: invocation,
    object_creation_expression: creation,
    parenthesized_expression: as.firstPart,
    cast_expression: as.fieldOnly("value"),
    ...each("unary_expression binary_expression instanceof_expression", as.operation()),
    ...each("return_statement throw_statement break_statement assert_statement", as.operation()),
    assignment_expression: as.assignment("set"),
    update_expression: as.increment,
    ...each("variable_declarator resource", declarator),
    local_variable_declaration: (node, to) => blockOf(node, to.all(node.fields("declarator"))),
    field_declaration: field,
    ...each("method_declaration constructor_declaration lambda_expression", routine),
    ...each("class_declaration interface_declaration enum_declaration record_declaration", classDeclaration),
    if_statement: as.conditional,
    enhanced_for_statement: as.loop("name", "value"),
    ...each("for_statement while_statement do_statement", as.loop()),
    ...each("try_statement try_with_resources_statement", tryStatement),
    ...each("block switch_block_statement_group switch_rule", as.block),
    ...each("import_declaration package_declaration", as.nothing),
  },
  new Set(["block", "constructor_body", "class_body", "interface_body", "expression_statement"]),
);
