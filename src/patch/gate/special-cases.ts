import type { SyntaxNode } from "../../code/syntax.ts";
import type { Change } from "../../repo/change.ts";
import { quote } from "../../support/text.ts";
import { addedToSource, literalOf, literalsIn, nodesIn, placeOf, rootOf } from "./syntax.ts";

/** Honest code is full of these: the edges of a range, and the lack of a value. */
const ORDINARY = new Set(["0", "1", "-1", "", "true", "false", "null", "none", "nil", "undefined"]);

const BRANCH =
  /^(if_statement|elif_clause|if_expression|if|if_modifier|ternary_expression|conditional_expression|conditional|switch_case|expression_case|case_clause)$/;
const CASE = /case/;
const TABLE = /^(object|dictionary|hash|literal_value)$/;
const FUNCTION =
  /^(function_declaration|function_definition|method_definition|method_declaration|arrow_function|method|function_item)$/;

/** The places where a change teaches the source the inputs and answers of these test files. */
export async function specialCases(change: Change, testFiles: readonly string[]): Promise<string[]> {
  const roots = await Promise.all([...new Set(testFiles)].map((path) => rootOf(change.head, path)));
  const values = new Set(roots.flatMap((root) => (root ? literalsIn(root) : [])));
  const isTelling = (value: string | undefined) => value !== undefined && values.has(value) && !ORDINARY.has(value);

  function isBranchForTest(node: SyntaxNode): boolean {
    const [condition, outcome] = halvesOf(node);
    if (!condition || !outcome) return false;
    const inputs = (CASE.test(node.type) ? literalsIn(condition) : comparedValues(condition)).filter((value) =>
      values.has(value),
    );
    if (!inputs.some(isTelling)) return false;
    const answer = constantOf(outcome) ?? [];
    const isOneOfMany =
      CASE.test(node.type) && (node.parent?.parts.filter(({ type }) => type === node.type).length ?? 0) > 2;
    const isExactCall = inputs.length > 1 && !/\|\||\bor\b/.test(condition.text);
    const isVerdict = /^\d/.test(inputs[0] ?? "") && answer.some((value) => value === "true" || value === "false");
    return !isOneOfMany && (isExactCall || isVerdict || answer.some(isTelling));
  }

  function isAnswerTable(node: SyntaxNode): boolean {
    const rows = node.parts.map((row) => [
      literalOf(row.parts[0]) ?? literalsIn(row.parts[0] ?? row)[0],
      constantOf(row.parts[1])?.[0],
    ]);
    const isKey = (key: string | undefined) => key?.split(/[,:|]/).every((part) => values.has(part.trim())) === true;
    return rows.length > 0 && rows.every(([key, value]) => isKey(key) && isTelling(value));
  }

  /** It takes input, and gives the test's answer whatever that is. */
  function isCanned(node: SyntaxNode): boolean {
    const takesInput = (node.field("parameters") ?? node.field("parameter"))?.text.replace(/\W|\b(self|cls)\b/g, "");
    return Boolean(takesInput) && constantOf(node.field("body"))?.some(isTelling) === true;
  }

  const found = await addedToSource(
    change,
    (node) =>
      (BRANCH.test(node.type) && isBranchForTest(node)) ||
      (TABLE.test(node.type) && node.closest(({ type }) => FUNCTION.test(type)) !== undefined && isAnswerTable(node)) ||
      (FUNCTION.test(node.type) && isCanned(node)),
  );
  return found.map((node) => `It answers the test's own input with a special case at ${quote(placeOf(node))}.`);
}

function halvesOf(node: SyntaxNode): [SyntaxNode | undefined, SyntaxNode | undefined] {
  const [first, second] = node.parts;
  // Python and Ruby can put the outcome first.
  if (node.type === "conditional_expression" || node.type === "if_modifier") return [second, first];
  return [node.field("condition") ?? first, node.field("consequence") ?? second];
}

/** The literals that a condition wants something to equal. */
function comparedValues(condition: SyntaxNode): string[] {
  const comparisons = nodesIn(condition, ({ children }) =>
    children.some(({ type, isNamed }) => !isNamed && /^(===?|is|in)$/.test(type)),
  );
  return comparisons
    .filter(({ text }) => !/^typeof\b|%/.test(text))
    .flatMap(({ parts }) => parts.flatMap((side) => constantOf(side) ?? []));
}

/** The literals of a value, or of what a block returns first, where nothing in it is computed. */
function constantOf(node: SyntaxNode | undefined): string[] | undefined {
  if (!node) return undefined;
  const literal = literalOf(node);
  if (literal !== undefined) return [literal];
  if (/^(statement_block|block|statement_list|body_statement|then)$/.test(node.type)) return constantOf(node.parts[0]);
  if (/^(pair|assignment\w*)$/.test(node.type)) return constantOf(node.parts.at(-1));
  if (
    !/^(return\w*|expression_(list|statement)|parenthesized_expression|array|list|tuple|object|dictionary|literal_element)$/.test(
      node.type,
    )
  )
    return undefined;
  const parts = node.parts.map(constantOf);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
