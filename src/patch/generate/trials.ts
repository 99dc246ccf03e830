import type { Fault } from "../../run/failures.ts";
import { assignTests, namesFile } from "../../runners/assign.ts";
import { groupBy } from "../../support/collections.ts";
import { quote, truncate } from "../../support/text.ts";
import type { Check, CheckResult } from "../checks.ts";
import { inspect } from "../gate/gate.ts";
import type { Workshop } from "../workshop.ts";
import { isResultOf, labelOf, type NewTest, type Problem, readNewTests } from "./new-tests.ts";

/** How often a test must give the same result to be believed. */
export const RUNS = 3;

/** What became of one new test in one run. */
export type Trial = { status: "passed" } | { status: "failed"; fault: Fault } | { status: "absent"; problem: Problem };

type How = "run" | "recall";

/** Names the files as they are now, wherever a commit is asked for. */
export async function presentState(workshop: Workshop): Promise<string> {
  return (await workshop.files()).commit ?? workshop.tip;
}

/** The tests added since the last commit, and what is wrong with the edits as far as reading them tells. */
export async function readEdits(workshop: Workshop): Promise<{ tests: NewTest[]; problems: Problem[] }> {
  const { tests, problems } = await readNewTests(await workshop.change(workshop.tip));
  if (problems.length > 0) return { tests, problems };
  const whole = await workshop.change();
  const paths = whole.files.map(({ path }) => path);
  const objections = await inspect(workshop, whole);
  return { tests, problems: objections.map((text) => locate(text, paths, tests)) };
}

/** An objection names its place as `path` or `path:line`. */
export function locate(text: string, paths: readonly string[], tests: readonly NewTest[]): Problem {
  const places = [...text.matchAll(/`([^`]+?)(?::(\d+))?`/g)];
  const [, path, line] = places.find(([, named = ""]) => paths.includes(named)) ?? [];
  const test = tests.find(({ file: { source }, test: { at }, ...one }) => {
    return one.path === path && source.lineAt(at.start) <= Number(line) && Number(line) <= source.lineAt(at.end);
  });
  return { text, path, test };
}

/** The repository's own commands that would run these files, each with its share of them. */
export async function checksFor(workshop: Workshop, paths: Iterable<string>): Promise<Map<Check, string[]>> {
  const checks = await workshop.checksAt(await presentState(workshop));
  const groups = assignTests([{ tests: checks.flatMap(({ command }) => command ?? []) }], paths);
  return new Map(
    groups.flatMap(({ command, files }) => {
      const check = checks.find((one) => one.command === command);
      const own = files.filter((file) => namesFile(command, file));
      return check && own.length > 0 ? [[check, own] as const] : [];
    }),
  );
}

/** Runs the tests' files once. With `recall`, an earlier run on the same files will do. */
export async function runOnce(
  workshop: Workshop,
  tests: readonly NewTest[],
  how: How = "run",
): Promise<Map<NewTest, Trial>> {
  const byPath = groupBy(tests, ({ path }) => path);
  const results = new Map<string, CheckResult>();
  for (const [check, files] of await checksFor(workshop, byPath.keys())) {
    const result = await workshop[how](check, { files });
    for (const file of files) results.set(file, result);
  }
  return new Map(tests.map((test) => [test, trialOf(test, results.get(test.path))]));
}

export function trialOf(test: NewTest, run: CheckResult | undefined): Trial {
  const { path } = test;
  const absent = (problem: Problem): Trial => ({ status: "absent", problem });
  if (!run) return absent({ path, text: `None of the repository's test commands takes in ${quote(path)}.` });

  const failed = run.faults.find((fault) => fault.test && isResultOf(test, fault.test));
  if (failed) return { status: "failed", fault: failed };
  const own = run.tests.filter((result) => isResultOf(test, result));
  if (own.length > 0 && own.every(({ status }) => status === "passed")) {
    const isFlaky = own.some(({ retries }) => retries);
    return isFlaky ? absent({ test, text: `${labelOf(test)} passed only when it was retried.` }) : { status: "passed" };
  }
  const outside = run.faults.filter((fault) => !fault.test);
  const stop = outside.find(({ file }) => file === path) ?? (run.tests.length === 0 ? outside[0] : undefined);
  if (stop) {
    const { message, excerpt } = stop.failure;
    return absent({ path, text: `${quote(path)} does not run: ${quote(message, 200)}.`, details: excerpt });
  }
  const why = run.tests.length === 0 && run.reason ? ` ${run.reason}.` : "";
  const details = truncate(run.output, 2000);
  return absent({ test, text: `${quote(run.check.line)} does not run ${labelOf(test)}.${why}`, details });
}

/** What keeps a test from counting as passed. */
export function problemOf(test: NewTest, trial: Trial): Problem | undefined {
  if (trial.status === "passed") return undefined;
  if (trial.status === "absent") return trial.problem;
  const { message, excerpt } = trial.fault.failure;
  return { test, text: `${labelOf(test)} fails: ${quote(message, 200)}.`, details: excerpt, isFailure: true };
}

export async function problemsOfRun(workshop: Workshop, tests: readonly NewTest[], how?: How): Promise<Problem[]> {
  return [...(await runOnce(workshop, tests, how))].flatMap(([test, trial]) => problemOf(test, trial) ?? []);
}
