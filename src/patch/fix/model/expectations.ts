import { languageOf } from "../../../code/languages.ts";
import { isTestCode } from "../../../code/paths.ts";
import type { SyntaxNode } from "../../../code/syntax.ts";
import type { Change, ChangedFile } from "../../../repo/change.ts";
import { quote } from "../../../support/text.ts";
import { beyond, withoutStyle } from "../../gate/markers.ts";
import { literalOf, nodesIn, rootOf } from "../../gate/syntax.ts";

const ASSERTION = /^(await |return )?(expect\b|assert|self\.assert|require\.|t\.assert)|\.should\b/;
const NOT_EXPECTED = /sleep|timeout|^\s*(import|from)\b|\brequire\(/i;

export const isSnapshot = (path: string) => /\.(snap|snapshot|golden|ambr)$/.test(path);
export const isOfTests = (path: string) => isTestCode(path) || isSnapshot(path);

interface Scope {
  /** Paths to pass over. */
  except?: ReadonlySet<string>;
  /** Leaves out the values with which a test is set up. */
  assertionsOnly?: boolean;
}

/** Each place where a change alters what an existing test expects or is given, as a sentence. */
export async function changedExpectations(
  change: Change,
  { except = new Set(), assertionsOnly = false }: Scope = {},
): Promise<string[]> {
  const files = change.files.filter(
    ({ path, oldPath, status }) => isOfTests(oldPath) && !except.has(path) && status !== "added",
  );
  return (await Promise.all(files.map((file) => inFile(change, file, assertionsOnly)))).flat();
}

async function inFile(change: Change, file: ChangedFile, assertionsOnly: boolean): Promise<string[]> {
  const { path, oldPath } = file;
  const [before, after] = await Promise.all([rootOf(change.base, oldPath), rootOf(change.head, path)]);
  if (!languageOf(path) || !before || !after) return [`${quote(path)} has changed.`];
  const [was, is] = [claimsOf(before, assertionsOnly), claimsOf(after, assertionsOnly)];
  const keyOf = (node: SyntaxNode) => literalOf(node) ?? withoutStyle(node.text.replace(/\b(await|return) /g, ""));
  const linesOf = (nodes: SyntaxNode[]) => [...new Set(nodes.map(({ line }) => line))];
  const { added, removed } = await change.lines(file);
  // Of several alike, the one that went is on a line that changed.
  const changedLast = (nodes: SyntaxNode[], lines: ReadonlySet<number>) =>
    nodes.toSorted((a, b) => Number(lines.has(a.line)) - Number(lines.has(b.line)));
  const gained = linesOf(beyond(changedLast(is, added), was, keyOf));
  return linesOf(beyond(changedLast(was, removed), is, keyOf)).map((line, index) => {
    const now = gained[index];
    const replacement = now === undefined ? "is gone" : `is now ${quote(after.source.line(now), 200)}`;
    return `${quote(`${path}:${now ?? line}`)}: ${quote(before.source.line(line), 200)} ${replacement}.`;
  });
}

/** A test's assertions, and its literals, since an expected value often stands in a table or a variable. */
function claimsOf(root: SyntaxNode, assertionsOnly: boolean): SyntaxNode[] {
  const isAssertion = (node: SyntaxNode) =>
    node.type.endsWith("_statement") && ASSERTION.test(node.text.split("\n", 1)[0] ?? "");
  const isGoCheck = (node: SyntaxNode) =>
    node.role === "condition" && /\bt\.(Error|Fatal|Fail)/.test(node.parent?.text ?? "");
  return nodesIn(
    root,
    (node) =>
      isAssertion(node) ||
      isGoCheck(node) ||
      (!assertionsOnly && literalOf(node) !== undefined && !NOT_EXPECTED.test(node.source.line(node.line))),
  );
}
