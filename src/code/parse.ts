import { readFile } from "node:fs/promises";
import { Language, Parser, type Tree } from "web-tree-sitter";
import { lazy, memoize } from "../support/memo.ts";
import { type Grammar, grammarOf, grammarPath, runtimePath } from "./grammars.ts";
import { Source } from "./source.ts";
import { SyntaxNode, type SyntaxTree } from "./syntax.ts";

const PUNCTUATION = new Set(["(", ")", "{", "}", "[", "]", ",", ";", ".", '"', "'", "`", "\n"]);

const startRuntime = lazy(() => Parser.init({ locateFile: runtimePath }));

const parserFor = memoize(async (grammar: Grammar) => {
  const [wasm] = await Promise.all([readFile(grammarPath(grammar)), startRuntime()]);
  return new Parser().setLanguage(await Language.load(wasm));
});

/** The syntax tree of a file, or nothing if Assay does not read its language. */
export async function parse(path: string, text: string): Promise<SyntaxTree | undefined> {
  const grammar = grammarOf(path);
  const tree = grammar && (await parserFor(grammar)).parse(text);
  if (!tree) return undefined;
  try {
    return copyTree(tree, new Source(path, text));
  } finally {
    tree.delete();
  }
}

function copyTree(tree: Tree, source: Source): SyntaxTree {
  const cursor = tree.walk();
  const { hasError } = tree.rootNode;
  const root = new SyntaxNode(source, undefined, cursor.nodeType, undefined, true, 0, source.text.length);
  const errors = root.type === "ERROR" ? [root] : [];
  const comments: SyntaxNode[] = [];

  let parent = cursor.gotoFirstChild() ? root : undefined;
  while (parent) {
    const type = cursor.nodeType;
    const isError = hasError && (type === "ERROR" || cursor.nodeIsMissing);
    if (isError || !PUNCTUATION.has(type)) {
      const role = cursor.currentFieldName ?? undefined;
      const node: SyntaxNode = new SyntaxNode(
        source,
        parent,
        type,
        role,
        cursor.nodeIsNamed,
        cursor.startIndex,
        cursor.endIndex,
      );
      parent.children.push(node);
      if (isError) errors.push(node);
      if (node.isComment) comments.push(node);
      if (cursor.gotoFirstChild()) {
        parent = node;
        continue;
      }
    }
    while (parent && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      parent = parent.parent;
    }
  }
  cursor.delete();
  return { source, root, errors, comments };
}
