import { posix } from "node:path";
import type { Edit } from "../../../code/checks/check.ts";
import { folderOf } from "../../../code/imports/locations.ts";
import type { SyntaxNode } from "../../../code/syntax.ts";
import { nodesIn } from "../../gate/syntax.ts";
import type { ImportMender, Moves } from "./moves.ts";

const modulePath = (file: string) => file.replace(/(\/__init__)?\.py$/, "");
const replacing = ({ start, end }: SyntaxNode, text: string): Edit => ({ start, end, text });

export const mendPython: ImportMender = async ({ root, source }, moves) => {
  const rename = (module: string) => renamed(module, source.path, moves);
  const found: Promise<Edit[]>[] = [];
  root.walk((node) => {
    if (node.type === "import_from_statement") found.push(mendFrom(node, rename));
    if (node.type === "import_statement")
      found.push(...node.fields("name").map((name) => mendImport(name, root, rename)));
    if (node.type === "string_content" && /^\w+(\.\w+)+$/.test(node.text)) found.push(mendPatchTarget(node, rename));
  });
  return (await Promise.all(found)).flat();
};

type Rename = (module: string) => Promise<string | undefined>;

/** The new name of a module, relative if the old one was. */
async function renamed(module: string, importer: string, moves: Moves): Promise<string | undefined> {
  const move = await moves.follow(importer, module);
  if (!move) return undefined;
  const [from, to] = [modulePath(move.from), modulePath(move.to)];
  if (module.startsWith(".")) {
    const parts = posix.relative(`/${folderOf(importer)}`, `/${to}`).split("/");
    const names = parts.filter((part) => part !== "..");
    return ".".repeat(parts.length - names.length + 1) + names.join(".");
  }
  const root = from.slice(0, -module.length);
  return (to.startsWith(root) ? to.slice(root.length) : to).replaceAll("/", ".");
}

/** `from MODULE import NAME`, where either may be what moved. */
async function mendFrom(statement: SyntaxNode, rename: Rename): Promise<Edit[]> {
  const module = statement.field("module_name");
  if (!module) return [];
  const moved = await rename(module.text);
  if (moved) return [replacing(module, moved)];
  const names = statement.fields("name");
  const edits = names.map(async (entry) => {
    const name = entry.field("name") ?? entry;
    const now = await rename(`${module.text.replace(/\.$/, "")}.${name.text}`);
    const [, holder = "", last = ""] = /^(.*?)(\w+)$/.exec(now ?? "") ?? [];
    const home = /^\.+$/.test(holder) ? holder : holder.slice(0, -1);
    if (!home || (home !== module.text && names.length > 1)) return [];
    const bound = entry === name && last !== name.text ? `${last} as ${name.text}` : last;
    return [replacing(module, home), replacing(name, bound)];
  });
  return (await Promise.all(edits)).flat();
}

/** `import MODULE`, and the uses of a dotted one, which no alias can stand for. */
async function mendImport(entry: SyntaxNode, root: SyntaxNode, rename: Rename): Promise<Edit[]> {
  const name = entry.field("name") ?? entry;
  const now = await rename(name.text);
  if (!now) return [];
  if (entry !== name) return [replacing(name, now)];
  if (!name.text.includes(".")) return [replacing(name, `${now} as ${name.text}`)];
  const uses = nodesIn(root, ({ type, text }) => type === "attribute" && text === name.text);
  return [name, ...uses].map((node) => replacing(node, now));
}

/** As in `mock.patch("shop.cart.total")`. */
async function mendPatchTarget(content: SyntaxNode, rename: Rename): Promise<Edit[]> {
  const call = content.parent?.parent?.parent;
  if (!/\b(patch|setattr|import_module)$/.test(call?.field("function")?.text ?? "")) return [];
  const parts = content.text.split(".");
  for (let length = parts.length; length > 0; length--) {
    const now = await rename(parts.slice(0, length).join("."));
    if (now) return [replacing(content, [now, ...parts.slice(length)].join("."))];
  }
  return [];
}
