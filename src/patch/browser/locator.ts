import { parse } from "../../code/parse.ts";
import type { SyntaxNode } from "../../code/syntax.ts";

export type Argument = string | number | boolean | { pattern: string; flags: string } | { [key: string]: Argument };

/** One call of a Playwright locator, such as `getByRole("button", { name: "Pay" })`. */
export interface Link {
  method: string;
  args: Argument[];
}

const ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

/** The calls of a locator as Playwright prints it. Nothing if it is not made of plain values. */
export async function parseLocator(text: string): Promise<Link[] | undefined> {
  const tree = await parse("locator.js", `page.${text}`);
  const [statement, ...more] = tree?.root.parts ?? [];
  if (!tree || tree.errors.length + more.length > 0) return undefined;
  const links: Link[] = [];
  let node = statement?.parts[0];
  for (; node && node.type !== "identifier"; node = receiverOf(node)) {
    const link = linkOf(node);
    if (!link) return undefined;
    links.unshift(link);
  }
  return node && links;
}

export const methodOf = (call: SyntaxNode) =>
  call.type === "call_expression" ? call.field("function")?.field("property") : undefined;
export const receiverOf = (call: SyntaxNode) => call.field("function")?.field("object");
export const argumentsOf = (call: SyntaxNode) => call.field("arguments")?.parts ?? [];

/** A method's call, if all of its arguments are written out. */
export function linkOf(call: SyntaxNode): Link | undefined {
  const method = methodOf(call)?.text;
  const args = argumentsOf(call).map(valueOf);
  return method !== undefined && args.every((value) => value !== undefined) ? { method, args } : undefined;
}

export function valueOf(node: SyntaxNode | undefined): Argument | undefined {
  if (node?.type === "string" || (node?.type === "template_string" && !node.child("template_substitution"))) {
    return node.text.slice(1, -1).replace(/\\(u[\da-f]{4}|x[\da-f]{2}|.)/gis, (_, code: string) => {
      return code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code);
    });
  }
  if (node?.type === "number") return Number(node.text);
  if (node?.type === "true" || node?.type === "false") return node.type === "true";
  if (node?.type === "regex")
    return { pattern: node.field("pattern")?.text ?? "", flags: node.field("flags")?.text ?? "" };
  if (node?.type !== "object") return undefined;
  const entries = node.parts.flatMap((pair) => {
    const [key, value] = [pair.field("key")?.text.replace(/["']/g, ""), valueOf(pair.field("value"))];
    return key === undefined || value === undefined ? [] : [[key, value] as const];
  });
  return entries.length === node.parts.length ? Object.fromEntries(entries) : undefined;
}

/** Equal for two ways to write one link. */
export function keyOf({ method, args }: Link): string {
  const plain = (value: Argument) =>
    typeof value === "object"
      ? Object.entries(value)
          .filter(([key, inner]) => key !== "exact" || inner !== false)
          .sort(([a], [b]) => a.localeCompare(b))
      : value;
  return JSON.stringify([method, ...args.map(plain).filter((value) => !Array.isArray(value) || value.length > 0)]);
}

export function printLocator(links: readonly Link[], quoteMark = '"'): string {
  const print = (value: Argument): string => {
    if (typeof value === "string") return stringLiteral(value, quoteMark);
    if (typeof value !== "object") return String(value);
    if (typeof value.pattern === "string" && typeof value.flags === "string") return `/${value.pattern}/${value.flags}`;
    const pairs = Object.entries(value).map(([key, inner]) => `${key}: ${print(inner)}`);
    return `{ ${pairs.join(", ")} }`;
  };
  return links.map(({ method, args }) => `${method}(${args.map(print).join(", ")})`).join(".");
}

/** The one way by which text from a page or a model enters code. */
export function stringLiteral(text: string, quoteMark = '"'): string {
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
  if (quoteMark === '"') return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))}'`;
}

/** The quotation mark that a file prefers. */
export function quoteMarkOf(code: string): string {
  const count = (pattern: RegExp) => code.match(pattern)?.length ?? 0;
  return count(/(\(|from )'/g) > count(/(\(|from )"/g) ? "'" : '"';
}
