import { posix } from "node:path";
import { folderOf } from "../../../code/imports/locations.ts";
import type { SyntaxNode } from "../../../code/syntax.ts";
import { nodesIn } from "../../gate/syntax.ts";
import type { ImportMender } from "./moves.ts";

const LOADER = /^(import|require(\.resolve)?|(vi|jest)\.(\w*[mM]ock\w*|\w+Actual)|mock\.module)$/;
const COMPILED = { ".ts": ".js", ".tsx": ".js", ".mts": ".mjs", ".cts": ".cjs" } as Partial<Record<string, string>>;
const CODE_EXTENSION = /\.[cm]?[jt]sx?$/;

export const mendJavascript: ImportMender = async ({ root, source }, moves) => {
  const specifiers = nodesIn(root, (node) => node.type === "string" && isSpecifier(node));
  const edits = specifiers.map(async ({ text, start, end }) => {
    const written = text.slice(1, -1);
    const move = await moves.follow(source.path, written);
    return move ? [{ start: start + 1, end: end - 1, text: respell(written, source.path, move) }] : [];
  });
  return (await Promise.all(edits)).flat();
};

function isSpecifier({ role, parent }: SyntaxNode): boolean {
  return (
    role === "source" || (parent?.type === "arguments" && LOADER.test(parent.parent?.field("function")?.text ?? ""))
  );
}

/** The new specifier in the style of the old: its alias, its extension or lack of one. */
function respell(written: string, importer: string, { from, to }: { from: string; to: string }): string {
  const [oldPath, newPath] = [from, to].map((path) => withEndingOf(written, from, path)) as [string, string];
  if (!written.startsWith(".")) {
    const [parts, oldParts] = [written.split("/"), oldPath.split("/")];
    while (parts.length > 1 && oldParts.length > 0 && parts.at(-1) === oldParts.at(-1))
      [parts, oldParts].forEach((list) => list.pop());
    const root = oldParts.map((part) => `${part}/`).join("");
    if (newPath.startsWith(root)) return `${parts.join("/")}/${newPath.slice(root.length)}`;
  }
  const relative = posix.relative(`/${folderOf(importer)}`, `/${newPath}`) || ".";
  return /^\.\.?(\/|$)/.test(relative) ? relative : `./${relative}`;
}

function withEndingOf(written: string, from: string, path: string): string {
  if (!CODE_EXTENSION.test(path)) return path;
  const [stem, extension] = [path.replace(CODE_EXTENSION, ""), posix.extname(path)];
  if (!CODE_EXTENSION.test(written)) return written.endsWith("/index") ? stem : stem.replace(/\/index$/, "");
  const isLiteral = posix.extname(written) === posix.extname(from) && posix.extname(from) in COMPILED;
  return isLiteral ? path : stem + (COMPILED[extension] ?? extension);
}
