import { readFile } from "node:fs/promises";
import { Language, Parser, type Tree } from "web-tree-sitter";
import { lazy, memoize } from "../support/memo.ts";
import { type Grammar, grammarPath, runtimePath } from "./grammars.ts";

/** What a type of node is, looked up once for each grammar. */
export interface NodeType {
  name: string;
  isNamed: boolean;
}

/** A position in a tree. Only one may be in use at a time. */
export interface Cursor {
  type(): NodeType;
  role(): string | undefined;
  start(): number;
  end(): number;
  isMissing(): boolean;
  down(): boolean;
  next(): boolean;
  up(): boolean;
}

type CursorFunction = `_ts_tree_cursor_${
  | "new"
  | "delete"
  | "current_node_type_id"
  | "current_field_id"
  | "start_index"
  | "end_index"
  | "current_node_is_missing"
  | "goto_first_child"
  | "goto_next_sibling"
  | "goto_parent"}_wasm`;

const ERROR: NodeType = { name: "ERROR", isNamed: true };

/** Emscripten puts the runtime's exports on the options that it is given. */
const runtime = lazy(async () => {
  const options = { locateFile: runtimePath };
  await Parser.init(options);
  return options as unknown as Record<CursorFunction | "_ts_tree_root_node_wasm", (tree: number) => number>;
});

const load = memoize(async (grammar: Grammar) => {
  const [wasm, exports] = await Promise.all([readFile(grammarPath(grammar)), runtime()]);
  const language = await Language.load(wasm);
  const types = Array.from(language.types, (name, id): NodeType => ({ name, isNamed: language.nodeTypeIsNamed(id) }));
  return { exports, types, roles: language.fields, parser: new Parser().setLanguage(language) };
});

/** Parses `text` and lets `read` walk the tree, which is freed afterwards. */
export async function withTree<Result>(
  grammar: Grammar,
  text: string,
  read: (cursor: Cursor, hasError: boolean) => Result,
): Promise<Result> {
  const { exports, types, roles, parser } = await load(grammar);
  const tree = parser.parse(text) as Tree & { 0: number };
  const { hasError } = tree.rootNode;
  const address = tree[0];

  // The library's own cursor copies its state into WebAssembly and back on every call, which takes as long as parsing.
  // The exports keep that state in a shared buffer between calls, so this calls them directly. A test compares the two.
  exports._ts_tree_root_node_wasm(address);
  exports._ts_tree_cursor_new_wasm(address);
  const cursor: Cursor = {
    type: () => types[exports._ts_tree_cursor_current_node_type_id_wasm(address)] ?? ERROR,
    role: () => roles[exports._ts_tree_cursor_current_field_id_wasm(address)] ?? undefined,
    start: () => exports._ts_tree_cursor_start_index_wasm(address),
    end: () => exports._ts_tree_cursor_end_index_wasm(address),
    isMissing: () => exports._ts_tree_cursor_current_node_is_missing_wasm(address) === 1,
    down: () => exports._ts_tree_cursor_goto_first_child_wasm(address) === 1,
    next: () => exports._ts_tree_cursor_goto_next_sibling_wasm(address) === 1,
    up: () => exports._ts_tree_cursor_goto_parent_wasm(address) === 1,
  };
  try {
    return read(cursor, hasError);
  } finally {
    exports._ts_tree_cursor_delete_wasm(address);
    tree.delete();
  }
}
