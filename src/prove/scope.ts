import { languageOf } from "../code/languages.ts";
import { isTestCode, isTestFile } from "../code/paths.ts";
import type { Config } from "../config/schema.ts";
import type { Change } from "../repo/change.ts";
import { isProductCode } from "../review/untested/scope.ts";
import { testsFor } from "../run/reach.ts";
import { ADAPTERS } from "../runners/adapters.ts";
import { assignTests } from "../runners/assign.ts";
import { discover, nearest } from "../runners/discover.ts";
import { suiteFinder } from "../runners/suites.ts";
import type { Project } from "../runners/types.ts";
import { matchPaths } from "../support/globs.ts";
import { type FileEdit, readEdits } from "./edits.ts";
import type { TestGroup } from "./lab.ts";

/** These are compiled and never run. */
const TYPE_TEST = /\.(test|spec)-d\.\w+$/;

export interface ChangedSource extends FileEdit {
  /** The tests that reach it, nearest first; where none is known to, all those of its package. */
  tests: TestGroup[];
  /** Whether a test is known to import it. */
  isImported: boolean;
}

/** What a change puts to the proof. */
export interface Scope {
  change: Change;
  edits: FileEdit[];
  sources: ChangedSource[];
  /** The files with new or changed tests, each with its first new line, and how to run them. */
  testEdits: { path: string; line: number }[];
  changedTests: TestGroup[];
  /** Every test command of the repository, end-to-end ones aside. */
  allTests: TestGroup[];
}

export async function scopeOf(change: Change, config: Config): Promise<Scope> {
  const [edits, { projects }] = await Promise.all([readEdits(change), discover(change.head, config)]);
  const isIgnored = matchPaths(config.ignore);
  const suiteOf = suiteFinder(config);
  const groupsFor = (files: string[]) =>
    assignTests(
      projects,
      files.filter((file) => suiteOf(file) !== "e2e"),
    ).filter(({ command }) => command.suite !== "e2e");

  const candidates = edits.filter(({ path, changesCode }) => changesCode && !isTestCode(path) && !isIgnored(path));
  const reaching = await testsFor(
    change.head,
    config,
    candidates.map(({ path }) => path),
  );
  const sources = candidates.flatMap((edit) => {
    const tests = groupsFor(reaching.get(edit.path)?.filter((file) => !TYPE_TEST.test(file)) ?? []);
    if (tests.length > 0) return [{ ...edit, tests, isImported: true }];
    return isProductCode(edit.path) ? [{ ...edit, tests: packageTests(projects, edit.path), isImported: false }] : [];
  });

  const testEdits = edits.flatMap(({ path, after, lines, inlineTestLines, changesCode }) => {
    const [line] = isTestFile(path) && after && changesCode ? [...lines, ...inlineTestLines, 1] : inlineTestLines;
    return line === undefined ? [] : [{ path, line }];
  });
  const allTests = projects.flatMap(({ tests }) =>
    tests.filter(({ suite }) => suite !== "e2e").map((command) => ({ command })),
  );
  return { change, edits, sources, testEdits, changedTests: groupsFor(testEdits.map(({ path }) => path)), allTests };
}

/** Tests can reach a file in ways that no import shows, so all those of the nearest package get their chance. */
export function packageTests(projects: readonly Project[], path: string): TestGroup[] {
  const fitting = projects
    .flatMap(({ tests }) => tests)
    .filter(
      ({ runner, suite }) => suite !== "e2e" && [undefined, languageOf(path)].includes(ADAPTERS[runner].language),
    );
  const command = nearest(fitting, path);
  return command ? [{ command }] : [];
}
