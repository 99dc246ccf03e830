import * as as from "../../ast/lowering.ts";
import {
  assignOf,
  blockOf,
  boundNames,
  each,
  eachOf,
  type Lower,
  Lowerer,
  operationOf,
  routineOf,
  textOf,
} from "../../ast/lowering.ts";

const routine: Lower = (node, to) => ({
  ...routineOf(node, to.block(node.field("body"), node)),
  receiver: node.field("receiver")?.parts[0]?.field("type")?.text.replace("*", ""),
});

const variables: Lower = (node, to) => {
  const names = node.fields("name").filter(({ isNamed }) => isNamed);
  // `var _ Interface = value` is a check that the compiler makes.
  if (textOf(names[0]) === "_" && node.field("type")) return operationOf(node, "static", []);
  return assignOf(node, "declare", to.all(names), to.maybe(node.field("value")));
};

/** `if setUp; condition {}` becomes a block of the two. */
const ifStatement: Lower = (node, to) => {
  const setUp = node.field("initializer");
  return setUp ? blockOf(node, [to.expr(setUp), as.conditional(node, to)]) : as.conditional(node, to);
};

const forStatement: Lower = (node, to) => {
  const range = node.child("range_clause");
  if (!range) return as.loop()(node, to);
  const header = assignOf(range, "declare", boundNames(range.field("left")), eachOf(to.expr(range.field("right"))));
  return { kind: "loop", start: node.start, end: node.end, header: [header], body: to.block(node.field("body")) };
};

const literalValue: Lower = (node, to) => as.collection(node.child("keyed_element") ? "map" : "list")(node, to);

export const lowerer = new Lowerer(
  {
    ...each("identifier field_identifier", as.name),
    ...each("interpreted_string_literal raw_string_literal", as.string()),
    ...each("int_literal float_literal", as.literal("number")),
    rune_literal: as.literal("string"),
    ...each("true false", as.literal("boolean")),
    nil: as.literal("null"),
    composite_literal: as.fieldOnly("body"),
    literal_value: literalValue,
    keyed_element: as.pair("key", "value"),
    expression_list: (node, to) => (node.parts.length === 1 ? as.firstPart : as.collection("tuple"))(node, to),
    selector_expression: as.member("operand", "field"),
    index_expression: as.index,
    call_expression: as.call,
    ...each("parenthesized_expression literal_element", as.firstPart),
    ...each(
      "unary_expression binary_expression return_statement break_statement defer_statement go_statement",
      as.operation(),
    ),
    short_var_declaration: as.assignment("declare"),
    assignment_statement: as.assignment("set"),
    ...each("inc_statement dec_statement", as.increment),
    ...each("var_spec const_spec", variables),
    ...each("function_declaration method_declaration func_literal", routine),
    if_statement: ifStatement,
    for_statement: forStatement,
    statement_list: as.block,
    ...each("import_declaration package_clause type_declaration", as.nothing),
  },
  new Set(["block", "statement_list", "expression_statement", "var_declaration", "var_spec_list", "const_declaration"]),
);
