import type { SyntaxNode } from "../../code/syntax.ts";
import { oneLine } from "../../support/text.ts";
import { withoutStyle } from "../gate/markers.ts";
import { nodesIn } from "../gate/syntax.ts";
import { publicNames } from "./public-names.ts";

/** What a caller must know of a function, beside its name. */
export interface Signature {
  name: string;
  /** Its parameters with their types and defaults, its result's type, and whether it is async, static or a getter. */
  text: string;
  /** The same for two that differ only in layout. */
  key: string;
}

const FUNCTION = /function|method|constructor/;
const MANNER = /^(async|static|get|set|\*|unsafe)$/;
const ROLES = /^(type_parameters|parameters?|return_type|result|type)$/;
const EXPORTING = /^(export (default |\{|= )|(module\.)?exports\b[^=]*= ?(?![\w\s]*(function|class)\b))/;

/** Those of a file's functions and methods. What one function holds is its own affair. */
export function signaturesIn(root: SyntaxNode): Signature[] {
  const found: Signature[] = [];
  root.walk((node) => {
    if (!isFunction(node)) return true;
    const [name, text] = [nameOf(node), textOf(node)];
    if (name)
      found.push({
        name,
        text,
        key: `${name} ${text
          .split(/,(?!\s*[)}\]])/)
          .map(withoutStyle)
          .join()}`,
      });
    return false;
  });
  return found;
}

/** Those that other code can call. */
export function publicSignatures(root: SyntaxNode): Signature[] {
  // JavaScript may export a function under another name than its own.
  const listed = root.parts
    .filter(({ text }) => EXPORTING.test(text))
    .flatMap((statement) => nodesIn(statement, (node) => node.type === "identifier" && !node.closest(isFunction)));
  const names = new Set([...publicNames(root).map(lastPart), ...listed.map(({ text }) => text)]);
  return signaturesIn(root).filter(({ name }) => names.has(name));
}

const lastPart = (name: string) => name.slice(name.lastIndexOf(".") + 1);

function isFunction(node: SyntaxNode): boolean {
  const hasParameters = node.children.some(({ role }) => role?.startsWith("parameter"));
  return FUNCTION.test(node.type) && (hasParameters || node.type.endsWith("method"));
}

/** The name that it is bound to, or else its own. */
function nameOf(node: SyntaxNode): string | undefined {
  const { parent, role } = node;
  const isBound = role === "value" || role === "right";
  const binding = isBound
    ? ["name", "key", "left", "property"].map((one) => parent?.field(one)).find(Boolean)
    : undefined;
  if (binding?.text === "module.exports" || parent?.child("default")) return "default";
  const name = (binding ?? node.field("name"))?.text;
  return name && lastPart(name);
}

function textOf(node: SyntaxNode): string {
  const words = node.children.flatMap((child) => (child.type.endsWith("modifiers") ? child.children : child));
  const parts = words.filter(({ type, role = "" }) => MANNER.test(type) || ROLES.test(role) || type === "throws");
  const bare = (part: SyntaxNode) =>
    nodesIn(part, ({ isComment }) => isComment).reduce((text, comment) => text.replace(comment.text, ""), part.text);
  return oneLine(parts.map(bare).join(" ")).replace(") :", "):") || "()";
}
