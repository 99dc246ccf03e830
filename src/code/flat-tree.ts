import type { Source } from "./source.ts";
import { SyntaxNode, type SyntaxTree } from "./syntax.ts";

/** A grammar's names for the types and roles of nodes, by number. */
export interface NodeNames {
  types: (string | undefined)[];
  roles: (string | undefined)[];
}

/** A syntax tree in a form that passes cheaply from one thread to another. */
export interface FlatTree extends NodeNames {
  /** For each node, in source order: its depth, type, role, flags, start and end. */
  rows: Int32Array;
  hasError: boolean;
}

export const FLAGS = { named: 1, error: 2, comment: 4 };
const ROW = 6;

export function inflate(rows: Int32Array, { types, roles }: NodeNames, source: Source): SyntaxTree {
  const root = new SyntaxNode(
    source,
    undefined,
    types[rows[1] ?? 0] ?? "ERROR",
    undefined,
    true,
    false,
    0,
    source.text.length,
  );
  const errors = (rows[3] ?? 0) & FLAGS.error ? [root] : [];
  const comments: SyntaxNode[] = [];
  // A list that grows takes several times the room that it needs, so siblings wait here until they are all known.
  const waiting: SyntaxNode[] = [];
  const firstChildAt: number[] = [];
  let last = root;

  for (let row = ROW; ; row += ROW) {
    const depth = rows[row] ?? 0;
    const isFirstChild = depth > firstChildAt.length;
    let parent = isFirstChild ? last : (last.parent ?? root);
    if (isFirstChild) firstChildAt.push(waiting.length);
    while (firstChildAt.length > depth) {
      parent.children = waiting.splice(firstChildAt.pop() ?? 0);
      parent = parent.parent ?? root;
    }
    if (depth === 0) return { source, root, errors, comments };

    const flags = rows[row + 3] ?? 0;
    last = new SyntaxNode(
      source,
      parent,
      types[rows[row + 1] ?? 0] ?? "ERROR",
      roles[rows[row + 2] ?? 0],
      (flags & FLAGS.named) > 0,
      (flags & FLAGS.comment) > 0,
      rows[row + 4] ?? 0,
      rows[row + 5] ?? 0,
    );
    waiting.push(last);
    if (flags & FLAGS.error) errors.push(last);
    if (last.isComment) comments.push(last);
  }
}
