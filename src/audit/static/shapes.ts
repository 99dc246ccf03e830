import type { SyntaxNode } from "../../code/syntax.ts";

/** The size of one function. What is in a function inside it counts for that one, except for its lines. */
export interface Shape {
  /** Empty for a callback. */
  name: string;
  line: number;
  lines: number;
  /** The lines of its statements. */
  body: { first: number; last: number };
  /** Cyclomatic: one, and one more for each branch, loop, case, handler, `&&` and `||`. */
  complexity: number;
  nesting: number;
  parameters: number;
}

type Role = "function" | "branch" | "block" | "decision";

/** Node types of all the grammars. A `branch` decides and nests, a `block` only nests, and a `decision` only decides. */
const TYPES: Record<Role, string> = {
  function: `arrow_function function_expression function_declaration generator_function generator_function_declaration
    method_definition function_definition method_declaration constructor_declaration func_literal lambda_expression
    method singleton_method function_item closure_expression`,
  branch: `if_statement if_expression if unless for_statement for_in_statement enhanced_for_statement for_expression for
    while_statement while_expression while until do_statement loop_expression`,
  block: `switch_statement switch_expression expression_switch_statement type_switch_statement select_statement
    match_statement match_expression case case_match try_statement try_with_resources_statement`,
  decision: `elif_clause elsif if_modifier unless_modifier while_modifier until_modifier ternary_expression
    conditional_expression conditional catch_clause except_clause rescue switch_case switch_label expression_case
    type_case communication_case case_clause when in_clause match_arm for_in_clause if_clause`,
};
const ROLES = new Map(
  Object.entries(TYPES).flatMap(([role, types]) => types.split(/\s+/).map((type) => [type, role as Role] as const)),
);
const SHORT_CIRCUITS = new Set(["&&", "||", "and", "or"]);
const NO_PARAMETER = /^(self|cls|&(mut )?self|mut self|\*|\/|this:.*)$/;

export function shapesIn(root: SyntaxNode): Shape[] {
  const shapes: Shape[] = [];
  const visit = (node: SyntaxNode, outer: Shape | undefined, outerDepth: number) => {
    let [shape, depth] = [outer, outerDepth];
    const role = roleOf(node);
    if (role === "function") {
      shape = shapeOf(node);
      depth = 0;
      if (shape) shapes.push(shape);
    } else if (role && shape) {
      if (role !== "block") shape.complexity++;
      if (role !== "decision" && !isElseIf(node)) shape.nesting = Math.max(shape.nesting, ++depth);
    }
    for (const child of node.children) if (!isInlineTest(child)) visit(child, shape, depth);
  };
  visit(root, undefined, 0);
  return shapes;
}

function roleOf(node: SyntaxNode): Role | undefined {
  if (!node.isNamed) return SHORT_CIRCUITS.has(node.type) && node.role === "operator" ? "decision" : undefined;
  return node.type === "switch_label" && node.text === "default" ? undefined : ROLES.get(node.type);
}

function isElseIf({ type, role, parent }: SyntaxNode): boolean {
  const isWholeElse = parent?.type === "else_clause" && parent.parts.length === 1;
  return type.startsWith("if") && (role === "alternative" || isWholeElse);
}

/** Rust keeps its tests in the file that they test. */
export function isInlineTest(node: SyntaxNode): boolean {
  if (node.type !== "mod_item") return false;
  return /#\[cfg\(test\)\]\s*$/.test(node.source.text.slice(Math.max(0, node.start - 80), node.start));
}

/** Nothing for a declaration with no body. */
function shapeOf(node: SyntaxNode): Shape | undefined {
  const body = node.field("body");
  if (!body) return undefined;
  const statements = /block|body/.test(body.type) ? body.parts : [body];
  return {
    name: nameOf(node),
    line: node.line,
    lines: node.endLine - node.line + 1,
    body: { first: (statements[0] ?? body).line, last: (statements.at(-1) ?? body).endLine },
    complexity: 1,
    nesting: 0,
    parameters: parametersOf(node),
  };
}

function nameOf(node: SyntaxNode): string {
  const { parent, role } = node;
  const isAssigned = role === "value" || role === "right";
  const given = isAssigned
    ? parent?.children.find((part) => /^(name|key|left|property)$/.test(part.role ?? ""))
    : undefined;
  return (node.field("name") ?? given)?.text ?? "";
}

function parametersOf(node: SyntaxNode): number {
  const parts = node.field("parameters")?.parts.filter(({ text }) => !NO_PARAMETER.test(text)) ?? [];
  // Go gives several names one type.
  return parts.reduce((count, part) => count + Math.max(1, part.fields("name").length), 0);
}
