import { type FlatTree, inflate } from "./flat-tree.ts";
import { type Grammar, grammarOf } from "./grammars.ts";
import { parserThread } from "./parser-thread.ts";
import { Source } from "./source.ts";
import type { SyntaxTree } from "./syntax.ts";

/** The syntax tree of a file, or nothing if Assay does not read its language. */
export async function parse(path: string, text: string): Promise<SyntaxTree | undefined> {
  return (await parseAhead(path, text))?.();
}

/** Like `parse`, but the tree's nodes are built only when it is asked for, and take no memory until then. */
export async function parseAhead(path: string, text: string): Promise<(() => SyntaxTree) | undefined> {
  const grammar = grammarOf(path);
  if (!grammar) return undefined;
  const flat = await parseFlat(grammar, grammar === "rust" ? withoutStrMacro(text) : text);
  return () => inflate(flat, new Source(path, text));
}

async function parseFlat(grammar: Grammar, text: string): Promise<FlatTree> {
  return (await parserThread?.parse(grammar, text)) ?? (await import("./tree-sitter.ts")).parseFlat(grammar, text);
}

/** The grammar takes the snapshot macro `str!` for the type. Another name of the same length keeps every offset. */
function withoutStrMacro(text: string): string {
  return text.replace(/\bstr!/g, "Str!");
}
