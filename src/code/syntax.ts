import type { Source } from "./source.ts";

/** Most nodes are leaves, and share this list. */
const NONE: readonly SyntaxNode[] = [];

const isPart = (node: SyntaxNode) => node.isNamed && !node.isComment;

/**
 * A node of a tree-sitter tree, copied out of WebAssembly so that reading it is cheap and it needs no freeing.
 * Brackets, quotes and separators are left out; keywords and operators are kept, as unnamed nodes.
 */
export class SyntaxNode {
  children = NONE;

  constructor(
    readonly source: Source,
    readonly parent: SyntaxNode | undefined,
    readonly type: string,
    /** Its role in its parent, such as `condition`. */
    readonly role: string | undefined,
    readonly isNamed: boolean,
    readonly isComment: boolean,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.slice(this);
  }

  get line(): number {
    return this.source.lineAt(this.start);
  }

  get endLine(): number {
    return this.source.lineAt(Math.max(this.start, this.end - 1));
  }

  /** The named children, comments aside. */
  get parts(): readonly SyntaxNode[] {
    for (const child of this.children) if (!isPart(child)) return this.children.filter(isPart);
    return this.children;
  }

  field(role: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.role === role) return child;
    return undefined;
  }

  fields(role: string): SyntaxNode[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): SyntaxNode | undefined {
    return this.children.find((child) => child.type === type);
  }

  closest(test: (ancestor: SyntaxNode) => boolean): SyntaxNode | undefined {
    let ancestor = this.parent;
    while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
    return ancestor;
  }

  /** Visits this node and all below it, in source order. Return `false` to leave out a node's children. */
  walk(visit: (node: SyntaxNode) => unknown): void {
    const pending: SyntaxNode[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (visit(node) === false) continue;
      for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index] as SyntaxNode);
    }
  }
}

export interface SyntaxTree {
  source: Source;
  root: SyntaxNode;
  /** Where the grammar could not read the text. The rest of the tree still holds. */
  errors: SyntaxNode[];
  comments: SyntaxNode[];
}
