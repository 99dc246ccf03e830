import type { Block, Catch, Expr } from "../../ast/expr.ts";
import * as as from "../../ast/lowering.ts";
import {
  blockOf,
  each,
  literalOf,
  type Lower,
  Lowerer,
  nameOf,
  operationOf,
  routineOf,
  textOf,
} from "../../ast/lowering.ts";
import type { SyntaxNode } from "../../syntax.ts";

const CLAUSES = new Set(["rescue", "else", "ensure"]);

/** Any body may end in `rescue`, `else` and `ensure` clauses. */
const guardedBody: Lower = (node, to) => {
  const statements = node.parts.filter(({ type }) => !CLAUSES.has(type));
  const end = node.parts.find(({ type }) => CLAUSES.has(type))?.start;
  const body = blockOf({ start: node.start, end: end ?? node.end }, to.statements(statements));
  if (end === undefined) return body;
  return {
    kind: "try",
    start: node.start,
    end: node.end,
    body,
    catches: node.parts.filter(({ type }) => type === "rescue").map((clause) => rescueClause(clause, to)),
    otherwise: to.maybeBlock(node.child("else")),
    cleanup: to.maybeBlock(node.child("ensure")),
  };
};

function rescueClause(node: SyntaxNode, to: Lowerer): Catch {
  const types = node.field("exceptions")?.parts.map(textOf) ?? [];
  const variable = node.field("variable")?.parts[0]?.text;
  return { kind: "catch", start: node.start, end: node.end, types, variable, body: to.block(node.field("body"), node) };
}

const rescueModifier: Lower = (node, to) => {
  const handler = to.block(node.field("handler"));
  const catches: Catch[] = [{ kind: "catch", start: handler.start, end: handler.end, types: [], body: handler }];
  return { kind: "try", start: node.start, end: node.end, body: to.block(node.field("body")), catches };
};

function bodyOf(node: SyntaxNode, to: Lowerer): Block {
  const body = node.field("body");
  if (!body) return to.block(undefined, node);
  if (body.type === "block" || body.type === "do_block") return bodyOf(body, to);
  const lowered = to.expr(body);
  return lowered.kind === "block" ? lowered : blockOf(body, [lowered]);
}

const routine: Lower = (node, to) => routineOf(node, bodyOf(node, to));

const classDefinition: Lower = (node, to) => {
  const includes =
    node.field("body")?.parts.filter((part) => /^(include|extend)$/.test(textOf(part.field("method")))) ?? [];
  const bases = [
    node.field("superclass")?.parts[0],
    ...includes.flatMap((part) => part.field("arguments")?.parts ?? []),
  ];
  return {
    kind: "class",
    start: node.start,
    end: node.end,
    name: textOf(node.field("name")),
    bases: bases.map(textOf).filter(Boolean),
    body: bodyOf(node, to),
    marks: [],
  };
};

/** A method call with no arguments and no block reads like a property, and is lowered as one. */
const call: Lower = (node, to) => {
  const method = node.field("method");
  const name = method?.text ?? "call";
  const object = to.maybe(node.field("receiver"));
  const callee: Expr = object
    ? { kind: "member", start: node.start, end: (method ?? node).end, object, name }
    : nameOf(method ?? node, name);
  const [list, block] = [node.field("arguments"), node.field("block")];
  if (!list && !block && name !== "new") return callee;
  const args = to.all([...(list?.parts ?? []), block]);
  if (!object && name === "raise") return operationOf(node, "throw", args);
  return { kind: "call", start: node.start, end: node.end, callee, args, isNew: name === "new" };
};

function conditional(then: string, isNegated: boolean): Lower {
  return (node, to) => {
    const condition = to.expr(node.field("condition"));
    return {
      kind: "if",
      start: node.start,
      end: node.end,
      condition: isNegated ? operationOf(condition, "!", [condition]) : condition,
      then: to.block(node.field(then), node),
      otherwise: to.maybeBlock(node.field("alternative")),
    };
  };
}

export const lowerer = new Lowerer(
  {
    ...each("identifier constant self super instance_variable class_variable global_variable", as.name),
    ...each("string delimited_symbol bare_string", as.string("interpolation")),
    simple_symbol: (node) => literalOf(node, "string", node.text.slice(1)),
    ...each("integer float", as.literal("number")),
    regex: as.literal("pattern"),
    ...each("true false", as.literal("boolean")),
    nil: as.literal("null"),
    heredoc_body: (node) => literalOf(node, "string", node.text.replace(/\s+/g, " ")),
    ...each("array string_array left_assignment_list right_assignment_list", as.collection("list")),
    hash: as.collection("map"),
    pair: as.pair("key", "value"),
    scope_resolution: (node, to) => (node.field("scope") ? as.member("scope", "name") : as.fieldOnly("name"))(node, to),
    element_reference: as.index,
    call,
    parenthesized_statements: (node, to) => (node.parts.length === 1 ? as.firstPart : as.block)(node, to),
    ...each("unary binary return break yield", as.operation()),
    ...each("assignment operator_assignment", as.assignment("set")),
    ...each("method singleton_method block do_block lambda", routine),
    ...each("class module", classDefinition),
    ...each("if elsif", conditional("consequence", false)),
    unless: conditional("consequence", true),
    if_modifier: conditional("body", false),
    unless_modifier: conditional("body", true),
    ...each("while until for while_modifier until_modifier", as.loop()),
    ...each("begin body_statement block_body", guardedBody),
    rescue_modifier: rescueModifier,
    then: as.block,
  },
  new Set(["then", "else", "ensure", "do"]),
);
