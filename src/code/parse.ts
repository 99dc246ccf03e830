import { grammarOf } from "./grammars.ts";
import { Source } from "./source.ts";
import { SyntaxNode, type SyntaxTree } from "./syntax.ts";
import { type Cursor, withTree } from "./tree-sitter.ts";

const PUNCTUATION = new Set(["(", ")", "{", "}", "[", "]", ",", ";", ".", '"', "'", "`", "\n"]);

/** The syntax tree of a file, or nothing if Assay does not read its language. */
export async function parse(path: string, text: string): Promise<SyntaxTree | undefined> {
  const grammar = grammarOf(path);
  if (!grammar) return undefined;
  const readable = grammar === "rust" ? withoutStrMacro(text) : text;
  return withTree(grammar, readable, (cursor, hasError) => copyTree(cursor, hasError, new Source(path, text)));
}

/** The grammar takes the snapshot macro `str!` for the type. Another name of the same length keeps every offset. */
function withoutStrMacro(text: string): string {
  return text.replace(/\bstr!/g, "Str!");
}

function copyTree(cursor: Cursor, hasError: boolean, source: Source): SyntaxTree {
  const root = new SyntaxNode(source, undefined, cursor.type().name, undefined, true, 0, source.text.length);
  const errors = root.type === "ERROR" ? [root] : [];
  const comments: SyntaxNode[] = [];

  let parent = cursor.down() ? root : undefined;
  while (parent) {
    const { name, isNamed } = cursor.type();
    const isError = hasError && (name === "ERROR" || cursor.isMissing());
    if (isNamed || isError || !PUNCTUATION.has(name)) {
      const node: SyntaxNode = new SyntaxNode(
        source,
        parent,
        name,
        cursor.role(),
        isNamed,
        cursor.start(),
        cursor.end(),
      );
      parent.children.push(node);
      if (isError) errors.push(node);
      if (node.isComment) comments.push(node);
      if (cursor.down()) {
        parent = node;
        continue;
      }
    }
    while (parent && !cursor.next()) {
      cursor.up();
      parent = parent.parent;
    }
  }
  return { source, root, errors, comments };
}
