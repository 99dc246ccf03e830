import { type Edit, insertAt } from "../../code/checks/check.ts";
import { parse } from "../../code/parse.ts";
import type { SyntaxNode, SyntaxTree } from "../../code/syntax.ts";
import type { Finding } from "../../report/finding.ts";

const FUNCTION = /^(arrow_function|function_expression|function_declaration|method_definition)$/;
const TEST_CALL = /^(t\.)?(it|test|specify)\b/;

/** The edits that mend the findings of one file, for those that have an exact cure. */
export async function editsFor(path: string, text: string, findings: readonly Finding[]): Promise<Edit[]> {
  const tree = await parse(path, text);
  if (!tree) return [];
  return findings.flatMap((finding) => {
    const { line, endLine = line, suggestion } = finding;
    const awaited = awaiting(tree, finding);
    return awaited ?? (suggestion === undefined ? [] : [{ ...tree.source.lineSpan(line, endLine), text: suggestion }]);
  });
}

/** A suggestion spans one place, so it cannot both await an assertion and make its test `async`. */
function awaiting({ root }: SyntaxTree, { line, message }: Finding): Edit[] | undefined {
  if (!message.includes("the test ends before it can fail")) return undefined;
  let found: { statement: SyntaxNode; test: SyntaxNode } | undefined;
  root.walk((node) => {
    if (node.line > line || node.endLine < line) return false;
    const test = node.type === "expression_statement" && node.closest(({ type }) => FUNCTION.test(type));
    if (test && test.parent?.type === "arguments" && TEST_CALL.test(test.parent.parent?.text ?? ""))
      found = { statement: node, test };
    return true;
  });
  if (!found || found.test.child("async")) return undefined;
  return [insertAt(found.test.start, "async "), insertAt(found.statement.start, "await ")];
}
