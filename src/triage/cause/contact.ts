// Where a change touches a failure.
import { posix } from "node:path";
import { importGraph } from "../../code/imports/graph.ts";
import { languageOf } from "../../code/languages.ts";
import { isTestCode, isTestFile } from "../../code/paths.ts";
import type { Change } from "../../repo/change.ts";
import type { Frame, LoggedFailure } from "../types.ts";
import { type AlteredValue, alteredValue } from "./altered-value.ts";
import { type Edit, editsOf, isProse, listsDependencies, setsUpCi } from "./edits.ts";
import { testEdit } from "./test-edit.ts";

export interface Contact {
  /** A changed line in the trace, outside the tests; or the changed line that a tool objects to. */
  changedLine?: Frame;
  /** A changed file, other than a test's own, that is in the trace or that the test loads. */
  reached?: { path: string; how: "trace" | "import" | "distant import" };
  /** A changed helper or fixture that the test loads. */
  helper?: string;
  test?: "added" | "edited";
  value?: AlteredValue;
  /** A name in the failure's message, such as a host or a variable, that the change brings in or takes away. */
  name?: { name: string; path: string; verb: "adds" | "removes" };
  dependencies?: string;
  ciSetup?: string;
  /** It is known that no changed file, other than the test's own and its helpers, can affect the failure. */
  isApart: boolean;
}

/** These tests reach the product over the network or through a process, not by importing it. */
const FROM_OUTSIDE = /playwright|cypress|puppeteer|selenium|capybara|child_process|execa|subprocess|os\/exec|Open3/i;
const NAMES = [
  /(?<=:\/\/|(?:ENOTFOUND|EAI_AGAIN|host:?|lookup) )[\w-]{1,63}(?:\.[\w-]{1,63}){0,8}/g,
  /\b[A-Z][A-Z\d]{1,30}(?:_[A-Z\d]{1,30}){1,8}\b/g,
  /(?<=['"`])[\w@.][\w@./:-]{2,100}(?=['"`])/g,
];

export async function contactOf(failure: LoggedFailure, change: Change): Promise<Contact> {
  const edits = await editsOf(change);
  const file = [failure.testFile, failure.path].find((path) => path && change.head.has(path));
  const isTest = failure.test !== undefined || failure.kind === "test";
  const others = edits.filter(({ path }) => !isTest || !isTestCode(path));
  const { near, all, isBlind } = await surroundings(file, change);
  const loaded = edits.filter((edit) => edit.path !== file && (all.has(edit.path) || all.has(edit.oldPath)));
  const inTrace = (edit: Edit) => [failure, ...failure.frames].filter(({ path }) => path === edit.path);
  const traced = others.find((edit) => inTrace(edit).length > 0 || edit.path === file);
  const imported = loaded.filter((edit) => others.includes(edit));
  const closest = imported.find(({ path }) => near.has(path)) ?? imported[0];
  const isHarmless = (edit: Edit) =>
    isProse(edit) || (isTest && (isTestFile(edit.path) || (!isBlind && isOrdinarySource(edit, file))));

  const reached: Contact["reached"] = traced
    ? { path: traced.path, how: "trace" }
    : closest && { path: closest.path, how: near.has(closest.path) ? "import" : "distant import" };
  return {
    changedLine: others.flatMap((edit) => {
      const line = inTrace(edit).find((frame) => edit.added.some((added) => added.line === frame.line))?.line;
      return line ? { path: edit.path, line } : [];
    })[0],
    reached,
    helper: loaded.find((edit) => !others.includes(edit))?.path,
    test: isTest && file ? await testEdit(failure, file, change) : undefined,
    value: alteredValue(
      failure,
      others.filter((edit) => isBlind || !languageOf(edit.path) || edit === traced || imported.includes(edit)),
    ),
    name: await nameIn(failure.message, change, edits),
    dependencies: edits.find(listsDependencies)?.path,
    ciSetup: edits.find(setsUpCi)?.path,
    isApart: !reached && edits.every((edit) => loaded.includes(edit) || isHarmless(edit)),
  };
}

/** What a file loads: within two steps, and at all. `isBlind` where its imports do not tell what it exercises. */
async function surroundings(file: string | undefined, { base, head }: Change) {
  if (!file || !languageOf(file)) return { near: new Set<string>(), all: new Set<string>(), isBlind: true };
  const graph = importGraph(head);
  const direct = await graph.importsOf(file);
  const second = await Promise.all(direct.map((path) => graph.importsOf(path)));
  // The base still knows the imports that now lead nowhere.
  const before = base.has(file) ? await importGraph(base).reachedFrom(file) : [];
  const gone = [...before].filter((path) => !head.has(path));
  const all = new Set([...(await graph.reachedFrom(file)), ...gone]);
  const texts = await Promise.all([file, ...[...all].filter(isTestCode)].map((path) => head.text(path)));
  const isBlind = [...all].every(isTestCode) || texts.some((text = "") => FROM_OUTSIDE.test(text));
  return { near: new Set([...direct, ...second.flat(), ...gone]), all, isBlind };
}

/** Code of the test's language that takes effect only by being imported. Java and Ruby frameworks load by name. */
function isOrdinarySource({ path }: Edit, testFile = ""): boolean {
  const language = languageOf(path);
  if (language !== languageOf(testFile) || language === "java" || language === "ruby") return false;
  return (
    !isTestCode(path) &&
    !/config|setup|settings|migrat|^build\.rs$|^\./i.test(posix.basename(path)) &&
    !/(?:^|\/)migrations?\//.test(path)
  );
}

async function nameIn(message: string, { base, head }: Change, edits: Edit[]): Promise<Contact["name"]> {
  for (const name of NAMES.flatMap((pattern) => message.match(pattern) ?? [])) {
    for (const edit of edits.filter((each) => !isProse(each))) {
      const { path, oldPath, added, removed } = edit;
      const holds = ({ text }: { text: string }) => text.includes(name);
      if (added.some(holds) && !(await base.text(oldPath))?.includes(name)) return { name, path, verb: "adds" };
      const isGone = !head.has(oldPath) && namesModule(name, oldPath);
      if (isGone || (removed.some(holds) && !(await head.text(path))?.includes(name))) {
        return { name, path: oldPath, verb: "removes" };
      }
    }
  }
  return undefined;
}

/** Whether `shop.cart` is the module in `src/shop/cart.py`. */
function namesModule(name: string, path: string): boolean {
  return `/${path.replace(/(?:\/__init__)?\.\w+$/, "")}`.endsWith(`/${name.replaceAll(".", "/")}`);
}
