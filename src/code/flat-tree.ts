import type { Source } from "./source.ts";
import { SyntaxNode, type SyntaxTree } from "./syntax.ts";

/** A syntax tree in a form that passes cheaply from one thread to another. */
export interface FlatTree {
  /** For each node, in source order: its depth, type, role, flags, start and end. */
  rows: Int32Array;
  types: (string | undefined)[];
  roles: (string | null)[];
}

export const FLAGS = { named: 1, error: 2 };
const ROW = 6;

export function inflate({ rows, types, roles }: FlatTree, source: Source): SyntaxTree {
  const at = (index: number) => rows[index] ?? 0;
  const root = new SyntaxNode(source, undefined, types[at(1)] ?? "ERROR", undefined, true, 0, source.text.length);
  const errors = at(3) & FLAGS.error ? [root] : [];
  const comments: SyntaxNode[] = [];
  const isComment = types.map((type) => type?.endsWith("comment"));

  const lastAtDepth = [root];
  for (let row = ROW; row < rows.length; row += ROW) {
    const depth = at(row);
    const type = at(row + 1);
    const flags = at(row + 3);
    const parent = lastAtDepth[depth - 1] ?? root;
    const role = roles[at(row + 2)] ?? undefined;
    const node = new SyntaxNode(
      source,
      parent,
      types[type] ?? "ERROR",
      role,
      (flags & FLAGS.named) > 0,
      at(row + 4),
      at(row + 5),
    );
    parent.children.push(node);
    lastAtDepth[depth] = node;
    if (flags & FLAGS.error) errors.push(node);
    if (isComment[type]) comments.push(node);
  }
  return { source, root, errors, comments };
}
