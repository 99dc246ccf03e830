import { posix } from "node:path";
import { textOf } from "../../ast/lowering.ts";
import type { Adapter, Import } from "../../model.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { checks } from "./checks.ts";
import { effects } from "./effects.ts";
import { lowerer } from "./lower.ts";
import { tests } from "./tests.ts";

/** pytest and unittest. */
export const python: Adapter = {
  lowerer,
  imports,
  tests,
  checks,
  catchesFailure: (types) =>
    types.length === 0 ||
    types.some((type) => /^(AssertionError|Exception|BaseException|self\.failureException)$/.test(type)),
  isCompanion: (path) => posix.basename(path) === "conftest.py",
  sharesCompanions: (folder, home) => home === "." || `${folder}/`.startsWith(`${home}/`),
  effects,
  traces: { mockedModule: /mock|patch/i },
};

function imports(root: SyntaxNode): Import[] {
  const found: Import[] = [];
  root.walk((node) => {
    if (node.type !== "import_statement" && node.type !== "import_from_statement")
      return /^(module|block)$|_(definition|clause)$|^(if|try)_/.test(node.type);
    const from = node.field("module_name")?.text;
    if (from && node.child("wildcard_import")) found.push({ from, name: "*", local: "*" });
    for (const item of node.fields("name")) {
      const name = textOf(item.field("name") ?? item);
      const local = item.field("alias")?.text ?? name;
      found.push(from ? { from, name, local } : { from: name, name: "*", local });
    }
    return false;
  });
  return found;
}
