import { stemOf } from "../../code/imports/locations.ts";
import { languageOf } from "../../code/languages.ts";
import { isForeign } from "../../code/paths.ts";
import type { SyntaxNode } from "../../code/syntax.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import { isOfTests } from "../fix/model/expectations.ts";
import { beyond, withoutStyle } from "../gate/markers.ts";
import { nodesIn, rootOf } from "../gate/syntax.ts";
import { readNewTests } from "../generate/new-tests.ts";
import { importedNames, publicNames } from "./public-names.ts";
import { publicSignatures, signaturesIn } from "./signatures.ts";
import { labelOf, type Target } from "./targets.ts";

/** The target's file, and new application code in its language. Its exports stay, so no caller needs to change. */
export function reachOf({ path: own }: Target, before: Snapshot): PathMatcher {
  return (path) =>
    path === own || (!before.has(path) && languageOf(path) === languageOf(own) && !isOfTests(path) && !isForeign(path));
}

/** What a refactoring of the target has changed that it must not, as far as reading tells. */
export async function brokenInvariants(target: Target, change: Change): Promise<string[]> {
  const mayEdit = reachOf(target, change.base);
  const strays = change.files.flatMap(({ path, oldPath }) => [path, oldPath]).filter((path) => !mayEdit(path));
  if (strays.length > 0) return [...new Set(strays)].map((path) => `A refactoring may not change ${quote(path)}.`);

  const [before, after] = await Promise.all([rootOf(change.base, target.path), rootOf(change.head, target.path)]);
  if (!before || !after) return [`${quote(target.path)} is gone.`];
  const added = change.files.filter(({ path }) => path !== target.path);
  const others = (await Promise.all(added.map(({ path }) => rootOf(change.head, path)))).flatMap((root) => root ?? []);
  // This finds syntax errors, and changes to the tests that Rust keeps in its source files.
  const { problems } = await readNewTests(change);
  if (problems.length > 0) return problems.map(({ text }) => text);
  return [
    ...changedExports(before, after, others),
    ...changedSignatures(before, [after, ...others]),
    ...changesElsewhere(target, before, [after, ...others]),
  ];
}

/** A caller outside the tests may rely on any parameter, default or type. */
function changedSignatures(before: SyntaxNode, after: readonly SyntaxNode[]): string[] {
  const [old, now] = [publicSignatures(before), after.flatMap(signaturesIn)];
  const fresh = beyond(now, old, ({ key }) => key);
  return beyond(old, now, ({ key }) => key).flatMap(({ name, text }) => {
    const heir = fresh.find((one) => one.name === name);
    return heir ? `The signature of ${quote(name)} was ${quote(text, 200)}, and is ${quote(heir.text, 200)}.` : [];
  });
}

/** `others` are the new files, to which code may have moved. */
function changedExports(before: SyntaxNode, after: SyntaxNode, others: readonly SyntaxNode[]): string[] {
  const { path } = after.source;
  const language = languageOf(path);
  const old = new Set(publicNames(before));
  const reexported = (wildcard: string) =>
    others.filter(({ source }) => wildcard.includes(stemOf(source.path))).flatMap(publicNames);
  const own = publicNames(after).flatMap((name) => (name.startsWith("* ") && !old.has(name) ? reexported(name) : name));
  // In Go and Ruby a name belongs to a package or a class, whichever file declares it.
  const moved = others
    .flatMap(publicNames)
    .filter((name) => language === "go" || language === "ruby" || name.includes("."));
  const offered = new Set([...own, ...moved, ...importedNames(after)]);
  const gained = [...own, ...(language === "go" ? moved : [])].filter((name) => !old.has(name));
  return [
    ...[...old].filter((name) => !offered.has(name)).map((name) => `${quote(path)} no longer exports ${quote(name)}.`),
    ...[...new Set(gained)].map((name) => `${quote(path)} now exports ${quote(name)}, which should be private.`),
  ];
}

/** Only the target was shown to be guarded by tests. The rest of its file may move, and must stay as it is. */
function changesElsewhere(target: Target, before: SyntaxNode, after: readonly SyntaxNode[]): string[] {
  const outside = linesOfCode(before).filter(({ line }) => line < target.first || line > target.last);
  const [lost] = beyond(outside, after.flatMap(linesOfCode), ({ code }) => code);
  if (!lost) return [];
  return [`It changes ${quote(`${target.path}:${lost.line}`)}, which is no part of ${labelOf(target)}.`];
}

const IMPORT = /^(import_|use_declaration|package_)/;
const REQUIRE = /^((const|let|var)\s[^=]+=\s*)?require(_relative)?\b/;

/** Each line without its style and its visibility. Imports and comments are left out. */
function linesOfCode(root: SyntaxNode): { line: number; code: string }[] {
  const isImport = (node: SyntaxNode) => node.parent === root && (IMPORT.test(node.type) || REQUIRE.test(node.text));
  const characters = root.source.text.split("");
  for (const { start, end } of nodesIn(root, (node) => node.isComment || isImport(node))) {
    for (let at = start; at < end; at++) if (characters[at] !== "\n") characters[at] = " ";
  }
  return characters
    .join("")
    .split("\n")
    .map((text, index) => ({ line: index + 1, code: withoutStyle(text.replace(/^\s*(export|pub(\(\w+\))?) /, "")) }))
    .filter(({ code }) => /\w/.test(code));
}
