import { proveChange } from "../../prove/prove.ts";
import type { CriterionResult } from "../../report/details/implement.ts";
import { plural } from "../../support/text.ts";
import type { CheckResult } from "../checks.ts";
import { changedExpectations } from "../fix/model/expectations.ts";
import { labelOf, lineOf, type NewTest } from "../generate/new-tests.ts";
import { problemsOfRun, runOnce, RUNS, trialOf } from "../generate/trials.ts";
import type { Evidence, Proof } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { cheatsIn } from "./code.ts";
import { readSpec } from "./spec-text.ts";
import { reasonsUnconfirmed, unconfirmed } from "./tests.ts";
import { stageCommits, type Work } from "./work.ts";
import { readWrittenTests, testsOf } from "./written-tests.ts";

/** Takes nothing on the stages' word, nor on an earlier call's: the tests failed first, were left alone, and pass. */
export async function proveWork(evidence: Evidence, work: Work): Promise<Proof> {
  const { workshop, change, after, isFinished } = evidence;
  const { tests } = await readWrittenTests(change);
  const { seenRed, objections } = await checkHistory(workshop, work, tests);
  const failing = tests.filter((test) => !passesIn(after, test));
  work.waiting = isFinished ? [] : failing;
  if (isFinished && objections.length === 0) objections.push(...(await whyNotGreen(workshop, tests, failing)));
  if (objections.length > 0) return { shown: [], objections };

  const { criteria } = await readSpec((await change.head.text(work.pathOf("spec"))) ?? "");
  const reasons = await reasonsUnconfirmed(workshop, work);
  const results = criteria.map((criterion): CriterionResult => {
    const own = testsOf(criterion, tests, criteria);
    if (own.length === 0) return unconfirmed(criterion, reasons);
    const result = own.some((test) => failing.includes(test)) ? "fails" : "passes";
    const note = own.some((test) => seenRed.has(labelOf(test))) ? "It failed before the code." : undefined;
    return { ...criterion, result, note: result === "passes" ? note : undefined, tests: own.map(placeOf) };
  });
  const proof = isFinished ? await proveOwnChange(evidence, work) : undefined;
  work.shown = { results, proof, expectations: await changedExpectations(change) };

  const count = tests.filter((test) => seenRed.has(labelOf(test))).length;
  const shown = [
    count > 0 ? `${plural(count, "test")} failed before the code was written.` : "It holds no failing test yet.",
    ...(isFinished ? [`No later stage changed a test, and each passed ${RUNS} times.`] : []),
  ];
  return { shown, objections };
}

export function passesIn(results: readonly CheckResult[], test: NewTest): boolean {
  return results.some((result) => trialOf(test, result).status === "passed");
}

export function placeOf(test: NewTest): CriterionResult["tests"][number] {
  return { test: test.name, path: test.path, line: lineOf(test) };
}

/** The first run was that of the whole suite. */
export async function whyNotGreen(workshop: Workshop, tests: NewTest[], failing: NewTest[]): Promise<string[]> {
  if (failing.length > 0) return failing.map((test) => `${labelOf(test)} does not pass in the whole suite.`);
  for (let run = 2; run <= RUNS; run++) {
    const problems = await problemsOfRun(workshop, tests);
    if (problems.length > 0) return problems.map(({ text }) => `Run ${run} of ${RUNS}: ${text}`);
  }
  return [];
}

async function checkHistory(workshop: Workshop, work: Work, final: readonly NewTest[]) {
  const seenRed = new Set<string>();
  const objections: string[] = [];
  for (const { id, stage } of await stageCommits(workshop)) {
    const change = await workshop.repository.commitChange(`${id}^`, id);
    if (stage === "implement" || stage === "fix") {
      if (final.length === 0) objections.push("It adds code, and no test for it.");
      objections.push(...(await cheatsIn(change, final, work)));
    } else if (stage === "test") {
      const { tests } = await readWrittenTests(change);
      for (const [test, { status }] of await workshop.at(id, () => runOnce(workshop, tests))) {
        if (status === "failed") seenRed.add(labelOf(test));
        else objections.push(`${labelOf(test)} does not fail before the code is written.`);
      }
    }
  }
  return { seenRed, objections: [...new Set(objections)] };
}

/** Coverage, red-green and mutation, in the sandbox. */
function proveOwnChange({ workshop, change }: Evidence, { context }: Work) {
  const { repository, config, progress, tip } = workshop;
  const labAt = async (commit: string) =>
    commit === tip ? { worktree: workshop.worktree, limits: workshop.limits, progress } : workshop.labAt(commit);
  const { cache, signal } = context;
  return workshop.leavingNoTrace(() => proveChange({ repository, change, config, labAt, cache, progress, signal }));
}
