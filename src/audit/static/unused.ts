import { stemOf } from "../../code/imports/locations.ts";
import { type Language, languageOf } from "../../code/languages.ts";
import { isForeign } from "../../code/paths.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Finding } from "../../report/finding.ts";
import { groupBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { finding } from "../findings.ts";
import { textsOf } from "../texts.ts";

export interface Declared {
  name: string;
  line: number;
  isExported?: boolean;
}

/** Files whose exports are for a package's users or for a framework. */
const ENTRY =
  /(^|\/)(index|main|mod|__init__|handler|middleware|hooks?|plugin|gatsby-\w+)\.[\w.]+$|(^|\/)(pages|routes|app|api|functions|migrations?)\//;
const CALLED_BY_THE_LANGUAGE = /^(main|init|_|__\w+__|read(Object|Resolve)|write(Object|Replace))$/;
const WORD = /[A-Za-z_$][\w$]*/g;
const EXPORTS_ALL = /\bexport \* (?:as \w+ )?from ["']([^"']+)["']/g;

const declared = (node: SyntaxNode, isExported?: boolean): Declared[] => {
  const name = node.field("name")?.text ?? "";
  return /^[A-Za-z_$][\w$]*$/.test(name) ? [{ name, line: node.line, isExported }] : [];
};

function javascriptFunctions(node: SyntaxNode, isExported = false): Declared[] {
  if (node.type === "export_statement" && !node.child("default"))
    return node.parts.flatMap((part) => javascriptFunctions(part, true));
  if (node.type === "lexical_declaration") return node.parts.flatMap((part) => javascriptFunctions(part, isExported));
  const isFunction = node.type === "function_declaration" || node.field("value")?.type === "arrow_function";
  return isFunction ? declared(node, isExported) : [];
}

/** Of a top-level statement, the functions that nothing outside the repository would call. Ruby calls by computed names. */
const FUNCTIONS: Partial<Record<Language, (node: SyntaxNode) => Declared[]>> = {
  javascript: (node) => javascriptFunctions(node),
  python: (node) =>
    node.type === "function_definition" ? declared(node, !node.field("name")?.text.startsWith("_")) : [],
  go: (node) => (node.type === "function_declaration" ? declared(node).filter(({ name }) => /^[a-z]/.test(name)) : []),
  java: (node) =>
    (node.field("body")?.parts ?? [])
      .filter(
        (member) =>
          member.type === "method_declaration" && /^private[^@]*$/.test(member.child("modifiers")?.text ?? ""),
      )
      .flatMap((member) => declared(member)),
  rust: (node) => {
    const hasAttribute = /\]\s*$/.test(node.source.text.slice(Math.max(0, node.start - 20), node.start));
    return node.type === "function_item" && !node.child("visibility_modifier") && !hasAttribute ? declared(node) : [];
  },
};

export function unusedCandidates(root: SyntaxNode): Declared[] {
  const { path, text } = root.source;
  const language = languageOf(path);
  const functionsOf = language && FUNCTIONS[language];
  return (functionsOf ? root.parts.flatMap(functionsOf) : []).filter(
    ({ name, isExported }) =>
      !CALLED_BY_THE_LANGUAGE.test(name) && !(isExported && ENTRY.test(path)) && occursOnce(name, text),
  );
}

function occursOnce(name: string, text: string): boolean {
  let count = 0;
  for (let at = text.indexOf(name); at >= 0 && count < 2; at = text.indexOf(name, at + name.length)) {
    if (!/\w/.test((text[at - 1] ?? "") + (text[at + name.length] ?? ""))) count++;
  }
  return count === 1;
}

/** The functions whose name stands nowhere else in the repository: not in code, tests, config or docs. */
export async function unusedCode(
  files: { path: string; unusedHere: Declared[] }[],
  head: Snapshot,
): Promise<Finding[]> {
  const candidates = files.flatMap(({ path, unusedHere }) => unusedHere.map((one) => ({ ...one, path })));
  const open = groupBy(candidates, ({ name }) => name);
  const reexported = new Set<string>();
  const paths = head.paths.filter((path) => !isForeign(path) && !/baseline[^/]*\.json$|lock\.\w+$/.test(path));
  for await (const { path, text } of textsOf(head, paths)) {
    if (open.size === 0) break;
    for (const [, module = ""] of text.matchAll(EXPORTS_ALL))
      reexported.add(stemOf(module.replace(/(\.[cm]?[jt]sx?)?$/, ".js")));
    for (const word of text.match(WORD) ?? []) {
      if (open.get(word)?.every((one) => one.path !== path)) open.delete(word);
    }
  }
  return [...open.values()]
    .flat()
    .filter(({ path, isExported }) => !(isExported && reexported.has(stemOf(path))))
    .map(({ name, path, line }) =>
      finding("unused-code", name, {
        severity: "low",
        path,
        line,
        message: `Nothing in this repository names ${quote(name)}. Delete it, or test it if it is for others to call.`,
      }),
    );
}
