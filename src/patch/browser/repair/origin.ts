import { languageOf } from "../../../code/languages.ts";
import { isTestCode } from "../../../code/paths.ts";
import type { SyntaxNode } from "../../../code/syntax.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import { nodesIn, rootOf } from "../../gate/syntax.ts";
import { argumentsOf, keyOf, type Link, linkOf, methodOf, printLocator, quoteMarkOf, valueOf } from "../locator.ts";
import { replaceSpan } from "../source.ts";
import type { Symptom } from "./symptom.ts";

/** The page's own methods that take a selector first, as in `page.fill("#q", "mug")`. */
const TAKES_SELECTOR =
  /^(click|dblclick|tap|hover|focus|fill|type|press|check|uncheck|setChecked|selectOption|setInputFiles)$/;

/** The call that writes a link of the failing locator: at the failing step, else the nearest in the test's helpers. */
export async function findOrigin(files: Snapshot, link: Link, { frames }: Symptom): Promise<SyntaxNode | undefined> {
  const callsIn = async (path: string) => {
    const root = await rootOf(files, path);
    return root ? nodesIn(root, (node) => writes(node, link)) : [];
  };
  for (const { path, line } of frames) {
    const calls = await callsIn(path);
    const here = calls.find((call) => statementOf(call).line <= line && line <= statementOf(call).endLine);
    // One that is only acted on in some other step is not the one that failed.
    const kept = calls.filter(isKept);
    const nearest = here ?? kept.findLast((call) => call.line <= line) ?? kept[0];
    if (nearest) return nearest;
  }
  const helpers = files.paths.filter((path) => isTestCode(path) && languageOf(path) === "javascript");
  const [word = ""] = /\w+/.exec(JSON.stringify(link.args)) ?? [];
  const found: SyntaxNode[] = [];
  for (const path of helpers.filter((one) => !/\.(spec|test)\.\w+$/.test(one))) {
    if ((await files.text(path))?.includes(word)) found.push(...(await callsIn(path)).filter(isKept));
  }
  return found.length === 1 ? found[0] : undefined;
}

/** The text of the call's file, with another link in the call's place. */
export function rewrite(call: SyntaxNode, link: Link): string {
  const { text } = call.source;
  const method = methodOf(call) ?? call;
  const rest = argumentsOf(call).slice(1);
  const action = TAKES_SELECTOR.test(method.text) ? `.${method.text}(${rest.map((one) => one.text).join(", ")})` : "";
  return replaceSpan(text, { start: method.start, end: call.end }, printLocator([link], quoteMarkOf(text)) + action);
}

export function isInAssertion(node: SyntaxNode): boolean {
  return node.closest(({ type, text }) => type === "call_expression" && /^(expect|assert)\b/.test(text)) !== undefined;
}

/** The statement at which a test failed. */
export async function failingStatement(files: Snapshot, { frames: [frame] }: Symptom): Promise<SyntaxNode | undefined> {
  const root = frame && (await rootOf(files, frame.path));
  const holdsLine = ({ type, line, endLine }: SyntaxNode) =>
    type === "expression_statement" && frame !== undefined && line <= frame.line && frame.line <= endLine;
  return root && nodesIn(root, holdsLine).at(-1);
}

function writes(node: SyntaxNode, link: Link): boolean {
  const method = methodOf(node)?.text ?? "";
  const selector = TAKES_SELECTOR.test(method) ? valueOf(argumentsOf(node)[0]) : undefined;
  const written = selector === undefined ? linkOf(node) : { method: "locator", args: [selector] };
  return written !== undefined && keyOf(written) === keyOf(link);
}

function statementOf(node: SyntaxNode): SyntaxNode {
  return node.closest(({ type }) => /_(statement|declaration|definition)$/.test(type)) ?? node;
}

/** Whether a locator is stored or returned for later use. */
function isKept(call: SyntaxNode): boolean {
  const statement = statementOf(call);
  return !/^await\b/.test(statement.text) && !isInAssertion(call);
}
