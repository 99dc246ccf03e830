import { memoizeWeakly } from "../../../support/memo.ts";
import type { Block, Catch, Expr } from "../../ast/expr.ts";
import * as as from "../../ast/lowering.ts";
import {
  assignOf,
  blockOf,
  boundNames,
  each,
  type Lower,
  Lowerer,
  nameOf,
  routineOf,
  textOf,
} from "../../ast/lowering.ts";
import type { SyntaxNode } from "../../syntax.ts";

const routine: Lower = (node, to) => {
  const body = node.field("body");
  const async = node.child("async");
  const lowered = body && node.type === "lambda" ? to.returning(body) : to.block(body, node);
  return routineOf(node, lowered, async && [nameOf(async, "async")]);
};

const decorated: Lower = (node, to) => {
  const definition = to.expr(node.field("definition"));
  if (definition.kind !== "function" && definition.kind !== "class") return definition;
  const decorators = node.parts
    .filter(({ type }) => type === "decorator")
    .map((decorator) => to.expr(decorator.parts[0]));
  return { ...definition, start: node.start, marks: [...decorators, ...definition.marks] };
};

const classDefinition: Lower = (node, to) => ({
  kind: "class",
  start: node.start,
  end: node.end,
  name: textOf(node.field("name")),
  bases: node.field("superclasses")?.parts.map(textOf) ?? [],
  body: to.block(node.field("body")),
  marks: [],
});

const call: Lower = (node, to) => {
  const list = node.field("arguments");
  const args = to.all(list?.type === "generator_expression" ? [list] : list?.parts);
  return { kind: "call", start: node.start, end: node.end, callee: to.expr(node.field("function")), args };
};

const outerNames = memoizeWeakly((routine: SyntaxNode) =>
  [...routine.text.matchAll(/^[ \t]*(?:global|nonlocal) (.+)/gm)].flatMap(([, names = ""]) => names.split(/\W+/)),
);

/** An assignment makes a local variable, unless the function has called the name `global` or `nonlocal`. */
const assignment: Lower = (node, to) => {
  const routine = node.closest(({ type }) => type === "function_definition");
  const isOuter = routine && outerNames(routine).includes(textOf(node.field("left")));
  return as.assignment(isOuter ? "set" : "declare")(node, to);
};

function branches([first, ...rest]: SyntaxNode[], to: Lowerer): Block | undefined {
  if (first?.type !== "elif_clause") return to.maybeBlock(first?.field("body"));
  const span = { start: first.start, end: (rest.at(-1) ?? first).end };
  const then = to.block(first.field("consequence"));
  return blockOf(span, [
    { kind: "if", ...span, condition: to.expr(first.field("condition")), then, otherwise: branches(rest, to) },
  ]);
}

const ifStatement: Lower = (node, to) => ({
  kind: "if",
  start: node.start,
  end: node.end,
  condition: to.expr(node.field("condition")),
  then: to.block(node.field("consequence")),
  otherwise: branches(node.fields("alternative"), to),
});

/** A loop's `else` runs after it, and often holds the failure of a search. */
function withElse(loop: Lower): Lower {
  return (node, to) => {
    const otherwise = node.field("alternative")?.field("body");
    return otherwise
      ? { kind: "other", start: node.start, end: node.end, parts: [loop(node, to), to.block(otherwise)] }
      : loop(node, to);
  };
}

const tryStatement: Lower = (node, to) => ({
  kind: "try",
  start: node.start,
  end: node.end,
  body: to.block(node.field("body")),
  catches: node.parts.filter(({ type }) => type.startsWith("except")).map((clause) => exceptClause(clause, to)),
  otherwise: to.maybeBlock(node.child("else_clause")?.field("body")),
  cleanup: to.maybeBlock(node.child("finally_clause")?.child("block")),
});

function exceptClause(node: SyntaxNode, to: Lowerer): Catch {
  const value = node.field("value");
  const caught = value?.type === "as_pattern" ? value.parts[0] : value;
  const types = caught ? (caught.type === "tuple" ? caught.parts : [caught]).map(textOf) : [];
  return {
    kind: "catch",
    start: node.start,
    end: node.end,
    types,
    variable: value?.field("alias")?.text,
    body: to.block(node.child("block")),
  };
}

const withStatement: Lower = (node, to) => {
  const items = (node.child("with_clause")?.parts ?? []).map((item): Expr => {
    const value = item.field("value");
    if (value?.type !== "as_pattern") return to.expr(value);
    return assignOf(value, "declare", boundNames(value.field("alias")), to.expr(value.parts[0]));
  });
  return { kind: "with", start: node.start, end: node.end, items, body: to.block(node.field("body")) };
};

export const lowerer = new Lowerer(
  {
    identifier: as.name,
    string: as.string("interpolation"),
    concatenated_string: as.collection("template"),
    ...each("integer float", as.literal("number")),
    ...each("true false", as.literal("boolean")),
    none: as.literal("null"),
    ...each("list set", as.collection("list")),
    ...each("tuple expression_list pattern_list tuple_pattern", as.collection("tuple")),
    dictionary: as.collection("map"),
    pair: as.pair("key", "value"),
    keyword_argument: as.pair("name", "value"),
    attribute: as.member("object", "attribute"),
    subscript: as.index,
    call,
    parenthesized_expression: as.firstPart,
    ...each("comparison_operator boolean_operator binary_operator unary_operator not_operator", as.operation()),
    ...each("await yield assert_statement return_statement break_statement", as.operation()),
    raise_statement: as.operation("throw"),
    delete_statement: as.operation("delete"),
    ...each("assignment augmented_assignment", assignment),
    ...each("function_definition lambda", routine),
    class_definition: classDefinition,
    decorated_definition: decorated,
    if_statement: ifStatement,
    for_statement: withElse(as.loop("left")),
    while_statement: withElse(as.loop()),
    try_statement: tryStatement,
    with_statement: withStatement,
    block: as.block,
    ...each("import_statement import_from_statement global_statement nonlocal_statement type", as.nothing),
  },
  new Set(["block", "expression_statement"]),
);
