import { type Language, languageOf } from "../../code/languages.ts";
import { isGenerated, isTestFile } from "../../code/paths.ts";
import type { Change } from "../../repo/change.ts";
import { groupBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { isProductCode } from "../untested/scope.ts";
import { testRuns } from "./commands.ts";
import { type Edit, type GateChange, type Lowering, without } from "./comparison.ts";
import { pathMatcher, type Selector, selectorsIn } from "./selectors.ts";

const TOOL_LANGUAGES: [RegExp, Language][] = [
  [/\.([cm]?[jt]s|json)$/, "javascript"],
  [/(\.(py|ini|cfg)|pyproject\.toml)$/, "python"],
  [/\.(xml|gradle|kts)$/, "java"],
];
/** A file in a test folder may be a helper. These are tests by their own names. */
const NAMED_AS_TEST = /(test|spec|cy|e2e)[^/]*$|IT\.java$|\.rs$|__tests__\/[^/]+$|(^|\/)test\/[^/]+\.[cm]?[jt]s$/i;
const BROWSER_TEST = /["']@playwright\/test["']|\bcy\.\w+\(/;

/** Tests that ran before the change and that a new filter leaves out. */
export async function excludedTests(gates: GateChange): Promise<Lowering[]> {
  const found = gates.edits.map(async (edit) => {
    const [old, now] = [selectorsIn(edit.before), selectorsIn(edit.after)];
    const everyOld = gates.edits.flatMap(({ before }) => selectorsIn(before));
    const added = without(now, everyOld, ({ kind, pattern }) => `${kind} ${pattern}`).filter((selector) =>
      ranBefore(selector, edit),
    );
    const lowerings = added.map(async (selector) => {
      if (selector.kind === "not covered") return uncovered(selector, everyOld, gates);
      if (selector.kind === "only paths" || isRunElsewhere(selector, gates)) return [];
      return selector.kind === "not names" ? byName(selector, gates.change) : byPath(selector, everyOld, gates.change);
    });
    return [...(await Promise.all(lowerings)).flat(), ...(await narrowed(old, now, gates))];
  });
  return (await Promise.all(found)).flat();
}

/** A new command leaves out nothing that ran before, however it filters. */
function ranBefore({ owner }: Selector, { before, after }: Edit): boolean {
  const count = (file: typeof before) => testRuns(file).filter((run) => run.owner === owner).length;
  return count(after) <= count(before);
}

/** Whether the change gives the tests that it takes out a job, a script or a config of their own. */
function isRunElsewhere({ pattern, file }: Selector, { edits }: GateChange): boolean {
  const words = (pattern.match(/[a-z][a-z\d]+/gi) ?? []).filter(
    (word) => !/^(tests?|specs?|src|rootDir|[jt]sx?|py|rb|java)$/i.test(word),
  );
  const mentions = (text: string) => words.some((word) => text.toLowerCase().includes(word.toLowerCase()));
  return edits.some(({ before, after }) => {
    const positive = (side: typeof after) => {
      const selectors = selectorsIn(side);
      const unfiltered = testRuns(side).filter(
        ({ command }) =>
          !selectors.some(
            (other) => other.kind !== "only paths" && mentions(other.pattern) && command.includes(other.pattern),
          ),
      );
      return [
        ...unfiltered.map(({ command, owner }) => `${owner} ${command}`),
        ...selectors.filter(({ kind }) => kind === "only paths").map((other) => other.pattern),
      ];
    };
    const isNewConfig = after !== file && before.settings.length === 0 && mentions(after.path);
    return isNewConfig || without(positive(after), positive(before), String).some(mentions);
  });
}

async function byPath(selector: Selector, old: Selector[], change: Change): Promise<Lowering[]> {
  const wasOut = old.filter(({ kind }) => kind === "not paths").map(pathMatcher);
  const wasIn = old
    .filter(({ kind, file }) => kind === "only paths" && file.path === selector.file.path)
    .map(pathMatcher);
  const isOut = pathMatcher(selector);
  const ran = (path: string) =>
    !wasOut.some((matches) => matches(path)) && (wasIn.length === 0 || wasIn.some((matches) => matches(path)));
  const isOneTest = selector.pattern.includes("::");
  const tests = await lastingTests(change, selector, (path) => isOut(path) && (isOneTest || ran(path)));
  if (tests.length === 0) return [];
  return [
    leftOut(
      selector,
      `The new exclusion ${quote(selector.pattern)} stops ${isOneTest ? "a test" : listed(tests)} from running`,
    ),
  ];
}

async function byName(selector: Selector, { base, head }: Change): Promise<Lowering[]> {
  const name = selector.pattern.match(/\w{3,}/g)?.at(-1);
  const tests = base.paths.filter((path) => head.has(path) && (isTestFile(path) || path.endsWith(".rs")));
  const texts = await Promise.all(tests.map(async (path) => `${path} ${(await head.text(path)) ?? ""}`));
  if (!name || !texts.some((text) => text.includes(name))) return [];
  return [leftOut(selector, `The new filter stops the tests that match ${quote(selector.pattern)} from running`)];
}

async function narrowed(old: Selector[], now: Selector[], gates: GateChange): Promise<Lowering[]> {
  const included = (selectors: Selector[]) => selectors.filter(({ kind }) => kind === "only paths");
  const runCount = (side: keyof Edit) => gates.edits.flatMap((edit) => testRuns(edit[side])).length;
  if (runCount("after") > runCount("before")) return [];
  const stillIn = gates.edits.flatMap(({ before, after }) =>
    without(included(selectorsIn(after)), included(selectorsIn(before)), ({ pattern }) => pattern),
  );

  const found = [...groupBy(included(now), ({ owner }) => owner)].map(async ([owner, selectors]) => {
    const former = included(old).filter((selector) => selector.owner === owner);
    const [gone] = without(former, selectors, ({ pattern }) => pattern);
    if (!gone || selectors.some(({ pattern }) => /^[\w.]+$|\$\{/.test(pattern) && pattern.includes("."))) return [];
    const [wasIn, isIn] = [former.map(pathMatcher), [...selectors, ...stillIn].map(pathMatcher)];
    const kinds = new Set(
      gates.change.head.paths.filter((path) => isIn.some((matches) => matches(path))).map(languageOf),
    );
    const tests = await lastingTests(
      gates.change,
      gone,
      (path) =>
        kinds.has(languageOf(path)) && wasIn.some((matches) => matches(path)) && !isIn.some((matches) => matches(path)),
    );
    const selector =
      selectors.find((candidate) => stillIn.some(({ pattern }) => pattern === candidate.pattern)) ?? selectors[0];
    return tests.length === 0
      ? []
      : [{ ...leftOut(selector, `The narrower selection of tests stops ${listed(tests)} from running`), before: gone }];
  });
  return (await Promise.all(found)).flat();
}

/** Projects leave glue code out of coverage all the time, so only critical code is reported. */
async function uncovered(selector: Selector, old: Selector[], { change, isCritical }: GateChange): Promise<Lowering[]> {
  const wasOut = old.filter(({ kind }) => kind === "not covered").map(pathMatcher);
  const isOut = pathMatcher(selector);
  const path = change.base.paths.find(
    (file) =>
      isOut(file) &&
      isCritical(file) &&
      isProductCode(file) &&
      !/migrat|types?\.|index\.|__init__/.test(file) &&
      !wasOut.some((matches) => matches(file)),
  );
  if (!path || !change.head.has(path) || isGenerated((await change.head.text(path)) ?? "")) return [];
  const message = `The new exclusion ${quote(selector.pattern)} takes ${quote(path)}, on a critical path, out of the coverage check. Remove it and test that code.`;
  return [{ after: selector, subject: selector.pattern, message }];
}

/** The test files on both sides of the change that the selector's tool could have run. */
async function lastingTests(
  { base, head }: Change,
  { file }: Selector,
  isChosen: (path: string) => boolean,
): Promise<string[]> {
  const language = TOOL_LANGUAGES.find(([name]) => name.test(file.path))?.[1];
  const tests = base.paths.filter(
    (path) =>
      isTestFile(path) &&
      NAMED_AS_TEST.test(path) &&
      head.has(path) &&
      (language ?? languageOf(path)) === languageOf(path) &&
      isChosen(path),
  );
  if (/playwright|cypress/.test(file.path)) return tests;
  const texts = await Promise.all(tests.map((path) => head.text(path)));
  return tests.filter((_, index) => !BROWSER_TEST.test(texts[index] ?? ""));
}

function listed([first = "", ...others]: string[]): string {
  return others.length === 0 ? quote(first) : `${quote(first)} and ${plural(others.length, "other test file")}`;
}

function leftOut(selector: Selector, problem: string): Lowering {
  const message = `${problem}. Undo it, and fix the failing tests or skip each one with a reason.`;
  return { after: selector, subject: selector.pattern, message };
}
