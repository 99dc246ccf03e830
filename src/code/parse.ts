import { type FlatTree, inflate } from "./flat-tree.ts";
import { type Grammar, grammarOf } from "./grammars.ts";
import { parserThread } from "./parser-thread.ts";
import { Source } from "./source.ts";
import type { SyntaxTree } from "./syntax.ts";

let isThreaded = false;

/** Moves parsing to a thread of its own from now on. Starting it pays off from some dozens of files. */
export function parseInBackground(): void {
  isThreaded = parserThread() !== undefined;
}

/** The syntax tree of a file, or nothing if Assay does not read its language. */
export async function parse(path: string, text: string): Promise<SyntaxTree | undefined> {
  const grammar = grammarOf(path);
  if (!grammar) return undefined;
  return inflate(await parseFlat(grammar, grammar === "rust" ? withoutStrMacro(text) : text), new Source(path, text));
}

async function parseFlat(grammar: Grammar, text: string): Promise<FlatTree> {
  const inThread = isThreaded ? await parserThread()?.parse(grammar, text) : undefined;
  return inThread ?? (await import("./tree-sitter.ts")).parseFlat(grammar, text);
}

/** The grammar takes the snapshot macro `str!` for the type. Another name of the same length keeps every offset. */
function withoutStrMacro(text: string): string {
  return text.replace(/\bstr!/g, "Str!");
}
