import type { Span } from "../source.ts";
import type { SyntaxNode } from "../syntax.ts";
import type { Assign, Block, Collection, Expr, Literal, Name, Operation, Routine } from "./expr.ts";

export type Lower = (node: SyntaxNode, to: Lowerer) => Expr;

/** How to lower each type of syntax node. A type that is not listed becomes `Other`, with its parts lowered. */
export type Lowering = Partial<Record<string, Lower>>;

const NOWHERE = { start: 0, end: 0 };

/** Applies one language's `Lowering`. */
export class Lowerer {
  readonly #table: Map<string, Lower | undefined>;

  constructor(
    table: Lowering,
    /** Nodes that only group statements, and whose parts count as statements of the block around them. */
    private readonly groups: ReadonlySet<string>,
  ) {
    this.#table = new Map(Object.entries(table));
  }

  expr(node: SyntaxNode | undefined): Expr {
    if (!node) return { kind: "other", ...NOWHERE, parts: [] };
    const lower = this.#table.get(node.type);
    return lower ? lower(node, this) : { kind: "other", start: node.start, end: node.end, parts: this.all(node.parts) };
  }

  readonly #lower = (node: SyntaxNode | undefined) => this.expr(node);

  maybe(node: SyntaxNode | undefined): Expr | undefined {
    return node && this.expr(node);
  }

  all(nodes: readonly (SyntaxNode | undefined)[] = []): Expr[] {
    const present = nodes.includes(undefined) ? nodes.filter((node) => node !== undefined) : nodes;
    return present.map(this.#lower);
  }

  /** A body of any form, as one flat list of statements. */
  block(node: SyntaxNode | undefined, fallback: Span = NOWHERE): Block {
    return blockOf(node ?? { start: fallback.end, end: fallback.end }, node ? this.statements([node]) : []);
  }

  /** The body of a function that is one expression. */
  returning(node: SyntaxNode): Block {
    return blockOf(node, [operationOf(node, "return", [this.expr(node)])]);
  }

  maybeBlock(node: SyntaxNode | undefined): Block | undefined {
    return node && this.block(node);
  }

  statements(nodes: readonly SyntaxNode[], into: Expr[] = []): Expr[] {
    for (const node of nodes) {
      if (this.groups.has(node.type)) this.statements(node.parts, into);
      else into.push(this.expr(node));
    }
    return into;
  }
}

export function blockOf({ start, end }: Span, statements: Expr[]): Block {
  return { kind: "block", start, end, statements };
}

export function nameOf({ start, end }: Span, name: string): Name {
  return { kind: "name", start, end, name };
}

export function literalOf({ start, end }: Span, type: Literal["type"], value: string): Literal {
  return { kind: "literal", start, end, type, value };
}

export function operationOf({ start, end }: Span, operator: string, operands: Expr[]): Operation {
  return { kind: "operation", start, end, operator, operands };
}

export function assignOf({ start, end }: Span, mode: Assign["mode"], targets: Expr[], value?: Expr): Assign {
  return { kind: "assign", start, end, mode, targets, value };
}

/** A function with its name and parameters in the fields where every grammar has them. */
export function routineOf(node: SyntaxNode, body: Block, marks: Expr[] = []): Routine {
  const params = paramsOf(node.field("parameters") ?? node.field("parameter"));
  return { kind: "function", start: node.start, end: node.end, name: node.field("name")?.text, params, body, marks };
}

/** The same way of lowering for several node types, given with spaces between. */
export function each(types: string, lower: Lower): Lowering {
  return Object.fromEntries(types.split(/\s+/).map((type) => [type, lower]));
}

export function textOf(node: SyntaxNode | undefined): string {
  return node?.text ?? "";
}

/** The names that a parameter list or a pattern binds. Types and default values are not among them. */
export function boundNames(pattern: SyntaxNode | undefined): Name[] {
  const names: Name[] = [];
  pattern?.walk((node) => {
    const isDefault = node.role === "right" || (node.role === "value" && node.parent?.type !== "pair_pattern");
    if (node !== pattern && (node.role === "type" || isDefault)) return false;
    if (/^(identifier|shorthand_\w+)$/.test(node.type)) names.push(nameOf(node, node.text));
    return true;
  });
  return names;
}

function paramsOf(list: SyntaxNode | undefined): string[] {
  return boundNames(list).map(({ name }) => name);
}

// Ways of lowering that most grammars share. The arguments name fields of the node.

export const name: Lower = (node) => nameOf(node, node.text);

export const nothing: Lower = ({ start, end }) => ({ kind: "other", start, end, parts: [] });

export const firstPart: Lower = (node, to) => to.expr(node.parts[0]);

export const block: Lower = (node, to) => blockOf(node, to.statements(node.parts));

export function fieldOnly(field: string): Lower {
  return (node, to) => to.expr(node.field(field));
}

export function literal(type: Literal["type"]): Lower {
  return (node) => literalOf(node, type, type === "boolean" ? node.text.toLowerCase() : node.text);
}

/** A string, or a template if it has a part of the type `hole`. */
export function string(hole?: string): Lower {
  return (node, to) => {
    const parts = node.parts.filter(({ type }) => type !== "string_start" && type !== "string_end");
    if (!parts.some(({ type }) => type === hole)) return literalOf(node, "string", parts.map(textOf).join(""));
    const items = parts.map((part) =>
      part.type === hole ? to.expr(part.parts[0]) : literalOf(part, "string", part.text),
    );
    return { kind: "collection", start: node.start, end: node.end, type: "template", items };
  };
}

export function collection(type: Collection["type"]): Lower {
  return (node, to) => ({ kind: "collection", start: node.start, end: node.end, type, items: to.all(node.parts) });
}

export function member(object: string, property: string): Lower {
  return (node, to) => ({
    kind: "member",
    start: node.start,
    end: node.end,
    object: to.expr(node.field(object)),
    name: textOf(node.field(property)),
  });
}

export const index: Lower = (node, to) => {
  const [object, key] = node.parts.filter(({ type }) => type !== "optional_chain");
  return { kind: "index", start: node.start, end: node.end, object: to.expr(object), key: to.expr(key) };
};

export function pair(key: string, value: string): Lower {
  return (node, to) => ({
    kind: "pair",
    start: node.start,
    end: node.end,
    key: textOf(node.field(key)).replace(/^[:"']|["']$/g, ""),
    value: to.expr(node.field(value)),
  });
}

export const call: Lower = (node, to) => ({
  kind: "call",
  start: node.start,
  end: node.end,
  callee: to.expr(node.field("function")),
  args: to.all(node.field("arguments")?.parts),
});

const SPELLINGS: Partial<Record<string, string>> = { "===": "==", "!==": "!=", and: "&&", or: "||", not: "!" };

/** A unary or binary operator, or with `operator` a keyword. */
export function operation(operator?: string): Lower {
  return (node, to) => {
    const spelling = operator ?? node.children.find(({ isNamed }) => !isNamed)?.type ?? "";
    return operationOf(node, SPELLINGS[spelling] ?? spelling, to.all(node.parts));
  };
}

export function assignment(mode: Assign["mode"]): Lower {
  return (node, to) => {
    const target = to.expr(node.field("left"));
    const targets = target.kind === "collection" ? target.items : [target];
    const isCompound = node.children.some(({ isNamed, type }) => !isNamed && /^[^:]+=$/.test(type));
    return assignOf(node, isCompound ? "update" : mode, targets, to.maybe(node.field("right")));
  };
}

export const increment: Lower = (node, to) => assignOf(node, "update", to.all(node.parts));

export const conditional: Lower = (node, to) => ({
  kind: "if",
  start: node.start,
  end: node.end,
  condition: to.expr(node.field("condition")),
  then: to.block(node.field("consequence"), node),
  otherwise: to.maybeBlock(node.field("alternative")),
});

/** Any loop. With `variables` and `items`, the variables count as assigned from the items. */
export function loop(variables?: string, items = "right"): Lower {
  return (node, to) => {
    const header = variables
      ? [
          assignOf(
            node.field(items) ?? node,
            "declare",
            boundNames(node.field(variables)),
            eachOf(to.expr(node.field(items))),
          ),
        ]
      : to.all(node.parts.filter(({ role }) => role !== "body"));
    return { kind: "loop", start: node.start, end: node.end, header, body: to.block(node.field("body"), node) };
  };
}

/** Stands for one part of `whole`, as in a loop or a destructuring. */
export function eachOf(whole: Expr): Expr {
  return operationOf(whole, "each", [whole]);
}
