import { readFile } from "node:fs/promises";
import { Language, Parser, type Tree } from "web-tree-sitter";
import { lazy, memoize } from "../support/memo.ts";
import { FLAGS, type FlatTree } from "./flat-tree.ts";
import { type Grammar, grammarPath, runtimePath } from "./grammars.ts";

type CursorFunction =
  | "new"
  | "delete"
  | "current_node_type_id"
  | "current_node_is_missing"
  | "current_field_id"
  | "start_index"
  | "end_index"
  | "goto_first_child"
  | "goto_next_sibling"
  | "goto_parent";
type Exports = Record<`_ts_tree_cursor_${CursorFunction}_wasm` | "_ts_tree_root_node_wasm", (tree: number) => number>;

const PUNCTUATION = new Set(["(", ")", "{", "}", "[", "]", ",", ";", ".", '"', "'", "`", "\n"]);

/** Emscripten puts the runtime's exports on the options that it is given. */
const runtime = lazy(async () => {
  const options = { locateFile: runtimePath };
  await Parser.init(options);
  return options as unknown as Exports;
});

const load = memoize(async (grammar: Grammar) => {
  const [wasm, exports] = await Promise.all([readFile(grammarPath(grammar)), runtime()]);
  const language = await Language.load(wasm);
  const types = Array.from(language.types);
  const named = types.map((_, id) => language.nodeTypeIsNamed(id));
  const dropped = types.map((name, id) => !named[id] && PUNCTUATION.has(name));
  const flags = types.map(
    (name: string | undefined, id) => (named[id] ? FLAGS.named : 0) | (name?.endsWith("comment") ? FLAGS.comment : 0),
  );
  const roles = language.fields.map((name) => name ?? undefined);
  return { exports, types, flags, dropped, roles, parser: new Parser().setLanguage(language) };
});

/** Parses `text` and copies the tree out of WebAssembly. */
export async function parseFlat(grammar: Grammar, text: string): Promise<FlatTree> {
  const { exports: wasm, types, flags: flagsOf, dropped, roles, parser } = await load(grammar);
  const tree = parser.parse(text) as Tree & { 0: number };
  const { hasError } = tree.rootNode;
  const address = tree[0];
  const rows: number[] = [];

  // The library's own cursor copies its state into WebAssembly and back on every call, which takes as long as parsing.
  // The exports keep that state in a shared buffer between calls, so this calls them directly. A test compares the two.
  wasm._ts_tree_root_node_wasm(address);
  wasm._ts_tree_cursor_new_wasm(address);
  for (let depth = 0; depth >= 0;) {
    const type = wasm._ts_tree_cursor_current_node_type_id_wasm(address);
    const isError =
      hasError && (type >= types.length || wasm._ts_tree_cursor_current_node_is_missing_wasm(address) === 1);
    if (isError || !dropped[type]) {
      const flags = (flagsOf[type] ?? FLAGS.named) | (isError ? FLAGS.error : 0);
      const start = wasm._ts_tree_cursor_start_index_wasm(address);
      const end = wasm._ts_tree_cursor_end_index_wasm(address);
      rows.push(depth, type, wasm._ts_tree_cursor_current_field_id_wasm(address), flags, start, end);
      if (wasm._ts_tree_cursor_goto_first_child_wasm(address)) {
        depth++;
        continue;
      }
    }
    while (depth >= 0 && !wasm._ts_tree_cursor_goto_next_sibling_wasm(address)) {
      wasm._ts_tree_cursor_goto_parent_wasm(address);
      depth--;
    }
  }
  wasm._ts_tree_cursor_delete_wasm(address);
  tree.delete();
  return { rows: new Int32Array(rows), hasError, types, roles };
}
