import type { CodeFile, Suite, Test } from "../../code/model.ts";
import { parse } from "../../code/parse.ts";
import type { Span } from "../../code/source.ts";
import { suitesOf } from "../../code/suites.ts";
import type { SyntaxNode } from "../../code/syntax.ts";

/**
 * A file's text without some tests, the suites that they leave empty, and the imports and helpers that only they used.
 * Nothing that stands in `original`, the file's text before the patch, is taken away.
 */
export async function withoutTests(file: CodeFile, tests: readonly Test[], original = ""): Promise<string> {
  const { source } = file;
  const isGone = ({ at }: Test) => tests.some((test) => holds(test.at, at));
  const isEmptied = (suite: Suite) =>
    suite.parent !== undefined &&
    suite.at !== file.root &&
    file.tests.every((test) => isGone(test) || !holds(suite.at, test.at));
  const spans = tests.map((test) => (suitesOf(test).findLast(isEmptied) ?? test).at);

  let { text } = source;
  let removed = "";
  for (const span of [...new Set(spans)].sort((a, b) => b.start - a.start)) {
    removed += `${source.slice(span)}\n`;
    text = cutLines(text, span, original);
  }
  for (let orphan; (orphan = await findOrphan(file.path, text, removed, original));) {
    removed += `${orphan.node.text}\n`;
    text = orphan.isStatement ? cutLines(text, orphan.node, original) : cutItem(text, orphan.node);
  }
  return text;
}

const holds = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

/** Cuts a statement with its comment and one of the gaps around it. */
function cutLines(text: string, { start, end }: Span, original: string): string {
  const above = text.slice(0, start).split("\n");
  const indent = above.pop() ?? "";
  const tail = /^[;,]?[ \t]*((\/\/|#).*)?(\n|$)/.exec(text.slice(end))?.[0];
  if (indent.trim() || tail === undefined) return text.slice(0, start) + text.slice(end).replace(/^;? */, "");

  const isOwnComment = (line = "") => /^\s*(\/\/|#(?!!)|\/\*.*\*\/$)/.test(line) && !original.includes(line);
  while (isOwnComment(above.at(-1))) above.pop();
  const before = above.map((line) => `${line}\n`).join("");
  const after = text.slice(end + tail.length);
  const [gapBefore = "", gapAfter = ""] = [/(?<=^|\n)\n*$/.exec(before)?.[0], /^\n*/.exec(after)?.[0]];
  const [head, rest] = [before.slice(0, before.length - gapBefore.length), after.slice(gapAfter.length)];
  const isAtEdge = /^$|[{(:]\n$|\bdo\n$/.test(head) || /^\s*([})]|end\b|$)/.test(rest);
  return head + (isAtEdge ? "" : gapBefore.length > gapAfter.length ? gapBefore : gapAfter) + rest;
}

/** Cuts one of several names, with a comma. */
function cutItem(text: string, { start, end }: Span): string {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  if (/(^|\n)[ \t]*$/.test(before) && /^,?[ \t]*\n/.test(after)) {
    return before.replace(/[ \t]*$/, "") + after.replace(/^.*\n/, "");
  }
  return /^\s*,/.test(after) ? before + after.replace(/^\s*,\s*/, "") : before.replace(/,\s*$/, "") + after;
}

interface Binding {
  name: string;
  node: SyntaxNode;
}

/** A top-level name that the removed text used, and that nothing uses any more. */
async function findOrphan(path: string, text: string, removed: string, original: string) {
  const root = (await parse(path, text))?.root;
  const mentioned = new Set(removed.match(/[\p{L}\d_$]+/gu));
  const uses: SyntaxNode[] = [];
  root?.walk((node) => {
    if (node.children.length === 0 && mentioned.has(node.text)) uses.push(node);
    return !node.isComment;
  });

  for (const statement of root?.parts.filter((part) => !original.includes(part.text)) ?? []) {
    const bindings = bindingsOf(statement);
    const isUsed = ({ name }: Binding) => uses.some((use) => use.text === name && !holds(statement, use));
    const orphans = bindings.filter((binding) => mentioned.has(binding.name) && !isUsed(binding));
    if (orphans[0]) {
      const isStatement = orphans.length === bindings.length;
      return { node: isStatement ? statement : orphans[0].node, isStatement };
    }
  }
  return undefined;
}

function bindingsOf(statement: SyntaxNode): Binding[] {
  const declared = (statement.field("definition") ?? statement).field("name");
  if (/^(function_declaration|(function|decorated)_definition)$/.test(statement.type)) {
    return declared ? [{ name: declared.text, node: statement }] : [];
  }
  if (!/^(import_|use_declaration|(lexical|variable)_declaration)/.test(statement.type)) return [];
  const bindings: Binding[] = [];
  statement.walk((node) => {
    const name = boundBy(node);
    if (name) bindings.push({ name, node });
    return !name && node.role !== "value";
  });
  return bindings;
}

function boundBy(node: SyntaxNode): string | undefined {
  const { type, role, parent, text } = node;
  const lastWord = /[\p{L}\d_$]+(?=\W*$)/u.exec(text)?.[0];
  if (type === "import_spec") return node.field("name")?.text ?? /(\w+)(?:[/.]v\d+)?"$/.exec(text)?.[1];
  if (type === "dotted_name" && role === "name") return text.split(".", 1)[0];
  if (type === "identifier") {
    return /^(import_clause|use_list)$/.test(parent?.type ?? "") || role === "name" ? text : undefined;
  }
  const isItem =
    /^(import_specifier|namespace_import|aliased_import|pair_pattern|shorthand_property_identifier_pattern)$/;
  return isItem.test(type) ? lastWord : undefined;
}
