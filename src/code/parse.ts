import { type FlatTree, inflate, type NodeNames } from "./flat-tree.ts";
import { type Grammar, grammarOf } from "./grammars.ts";
import { languageOf } from "./languages.ts";
import { parserThread } from "./parser-thread.ts";
import { respell } from "./respell.ts";
import { Source } from "./source.ts";
import type { SyntaxTree } from "./syntax.ts";

/** The syntax tree of a file, or nothing if Assay does not read its language. */
export async function parse(path: string, text: string): Promise<SyntaxTree | undefined> {
  return (await treeMaker(path, text, false))?.();
}

/** Like `parse`, but the tree's nodes are built only when it is asked for, and take no memory until then. */
export function parseAhead(path: string, text: string): Promise<(() => SyntaxTree) | undefined> {
  return treeMaker(path, text, true);
}

async function treeMaker(path: string, text: string, isAhead: boolean): Promise<(() => SyntaxTree) | undefined> {
  const grammar = grammarOf(path);
  if (!grammar) return undefined;
  const first = await parseFlat(grammar, text, isAhead);
  const respelled = first.hasError ? respell(text, languageOf(path)) : text;
  const flat = respelled === text ? first : await parseFlat(grammar, respelled, isAhead);
  return () => inflate(flat.rows, namesOf(grammar, flat), new Source(path, text));
}

async function parseFlat(grammar: Grammar, text: string, isAhead: boolean): Promise<FlatTree> {
  return (
    (await parserThread?.parse(grammar, text, isAhead)) ?? (await import("./tree-sitter.ts")).parseFlat(grammar, text)
  );
}

const namesByGrammar = new Map<Grammar, NodeNames>();

function namesOf(grammar: Grammar, { types, roles }: NodeNames): NodeNames {
  let names = namesByGrammar.get(grammar);
  if (!names) namesByGrammar.set(grammar, (names = { types: types.map(interned), roles: roles.map(interned) }));
  return names;
}

/** A property's key is the engine's one copy of a string, which it compares and looks up by address. */
function interned(name: string | undefined): string | undefined {
  return name && Object.keys({ [name]: 0 })[0];
}
