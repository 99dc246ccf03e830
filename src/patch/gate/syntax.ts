import { parse } from "../../code/parse.ts";
import { isTestCode } from "../../code/paths.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { gained, withoutStyle } from "./markers.ts";

const LITERAL = /^(number|integer|float|string|template_string|true|false|null|none|nil|undefined|\w+_literal)$/;
const HOLDS_CODE = /^(composite_literal|func_literal)$/;

export function nodesIn(root: SyntaxNode, test: (node: SyntaxNode) => boolean): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  root.walk((node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

/** The value of a literal, spelt one way: `'a'` and `"a"` give `a`, and `1.0` gives `1`. */
export function literalOf(node: SyntaxNode | undefined): string | undefined {
  if (node?.type.startsWith("unary_") && node.text.startsWith("-")) return literalOf(node.parts[0])?.replace(/^/, "-");
  if (!node?.isNamed || !LITERAL.test(node.type) || HOLDS_CODE.test(node.type)) return undefined;
  if (node.parts.some(({ type }) => /substitution|interpolation/.test(type))) return undefined;
  const text = /^\w*(["'`]{1,3})([^]*)\1$/.exec(node.text)?.[2];
  return text ?? (Number.isNaN(Number(node.text)) ? node.text.toLowerCase() : String(Number(node.text)));
}

export function literalsIn(root: SyntaxNode): string[] {
  return nodesIn(root, () => true).flatMap((node) => literalOf(node) ?? []);
}

export async function rootOf(snapshot: Snapshot, path: string): Promise<SyntaxNode | undefined> {
  const text = await snapshot.text(path);
  return text === undefined ? undefined : (await parse(path, text))?.root;
}

/** The nodes of some kind that a change adds to code other than tests. */
export async function addedToSource(change: Change, test: (node: SyntaxNode) => boolean): Promise<SyntaxNode[]> {
  const found = change.files
    .filter(({ path }) => !isTestCode(path))
    .map(async ({ path, oldPath, status }) => {
      const [before, after] = await Promise.all([rootOf(change.base, oldPath), rootOf(change.head, path)]);
      return { status, before: before ? nodesIn(before, test) : [], after: after ? nodesIn(after, test) : [] };
    });
  return gained(await Promise.all(found), ({ text }) => withoutStyle(text));
}

export function placeOf({ source, line }: SyntaxNode): string {
  return `${source.path}:${line}`;
}
