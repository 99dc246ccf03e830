import type { CodeFile, Test } from "../../code/model.ts";
import { readCode } from "../../code/read.ts";
import { fullName } from "../../code/suites.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { escapeRegExp } from "../../runners/adapter.ts";
import type { TestResult } from "../../runners/types.ts";
import { groupBy } from "../../support/collections.ts";
import { oneLine, quote } from "../../support/text.ts";

/** A test that a patch adds. Its subtests and its table's rows are parts of it. */
export interface NewTest {
  path: string;
  name: string;
  test: Test;
  file: CodeFile;
}

/** Why tests cannot be offered as they stand. It lies in one test, else in one file, else in the whole patch. */
export interface Problem {
  text: string;
  /** Output that helps to mend it. */
  details?: string;
  path?: string;
  test?: NewTest;
  /** The test ran and failed, which may be the fault of the application. */
  isFailure?: boolean;
}

/** The tests that a change adds, and what their syntax and structure hold against it. */
export async function readNewTests(change: Change): Promise<{ tests: NewTest[]; problems: Problem[] }> {
  const tests: NewTest[] = [];
  const { versions, problems } = await readVersions(change);
  for (const { path, before, file } of versions) {
    const old = before ? wholeTests(before) : [];
    const oldNames = groupBy(old, fullName);
    const texts = new Set(wholeTests(file).map((test) => textOf(test, file)));
    for (const altered of old.filter((test) => before && !texts.has(textOf(test, before)))) {
      problems.push({ path, text: `The existing test ${quote(fullName(altered))} was changed. Only add tests.` });
    }
    for (const [name, namesakes] of groupBy(wholeTests(file), fullName)) {
      if (namesakes.length > (oldNames.get(name)?.length ?? 1)) {
        problems.push({ path, text: `Two tests in ${quote(path)} are named ${quote(name)}.` });
      } else if (!oldNames.has(name)) {
        tests.push({ path, name, test: namesakes[0], file });
      }
    }
  }
  return { tests, problems };
}

/** The code of each changed file, before and after. A file that no longer parses is a problem instead. */
export async function readVersions(change: Change) {
  const versions: { path: string; before?: CodeFile; file: CodeFile }[] = [];
  const problems: Problem[] = [];
  for (const { path, oldPath } of change.files) {
    const [before, file] = await Promise.all([codeOf(change.base, oldPath), codeOf(change.head, path)]);
    if (file?.errorLine !== undefined && before?.errorLine === undefined) {
      problems.push({ path, text: `${quote(`${path}:${file.errorLine}`)} has a syntax error.` });
    } else if (file) versions.push({ path, before, file });
  }
  return { versions, problems };
}

/** The tests that stand in no other test. */
export function wholeTests({ tests }: CodeFile): Test[] {
  return tests.filter(({ at }) => !tests.some((outer) => outer.at.start < at.start && at.end <= outer.at.end));
}

/** Whether a runner's result is of this test. One test may have many, and under names that it computes. */
export function isResultOf({ path, test, file }: NewTest, result: TestResult): boolean {
  if (result.file !== undefined && result.file !== path) return false;
  const tests = wholeTests(file);
  const { name, line } = result;
  const { source } = file;
  const holdsLine = ({ at }: Test) =>
    line !== undefined && source.lineAt(at.start) <= line && line <= source.lineAt(at.end);
  const alike = tests.filter((one) => patternOf(one, file).test(name));
  const owner =
    tests.find((one) => fullName(one) === name) ?? alike.find(holdsLine) ?? alike[0] ?? tests.find(holdsLine);
  return owner === test;
}

export function lineOf({ test, file }: NewTest): number {
  return file.source.lineAt(test.title.start);
}

/** How a sentence names a test. */
export function labelOf({ name, path }: Pick<NewTest, "name" | "path">): string {
  return `${quote(name, 160)} in ${quote(path)}`;
}

export async function codeOf(snapshot: Snapshot, path: string): Promise<CodeFile | undefined> {
  const text = await snapshot.text(path);
  return text === undefined ? undefined : readCode(path, text);
}

function textOf(test: Test, { source }: CodeFile): string {
  return `${fullName(test)}\0${oneLine(source.slice(test.at))}`;
}

const PLACEHOLDER = /%[a-z#$]|[$#]\{[^}]*\}|\$[\w.]+/;

function patternOf(test: Test, { source }: CodeFile): RegExp {
  const isComputed =
    test.cases !== undefined && test.routine?.name === undefined && !/^["'`]/.test(source.slice(test.title));
  const name = isComputed ? fullName({ ...test, name: "%s" }) : fullName(test);
  // A runner may put a package or a class before the name, and a case or a subtest after it.
  return new RegExp(`(^|[.:]| › )${name.split(PLACEHOLDER).map(escapeRegExp).join(".*")}($|[/[(]| [›(])`, "s");
}
