import { withTexts } from "../../../prove/mutation/rewrite.ts";
import { groupBy } from "../../../support/collections.ts";
import { actionsOf } from "../../../explore/scenarios/language.ts";
import type { CheckResult } from "../../checks.ts";
import { nodesIn, rootOf } from "../../gate/syntax.ts";
import { labelOf, type NewTest, type Problem, readNewTests } from "../../generate/new-tests.ts";
import { checksFor, problemOf, RUNS, type Trial, trialOf } from "../../generate/trials.ts";
import type { Workshop } from "../../workshop.ts";
import { withoutStatements } from "../source.ts";
import type { Script } from "./spec.ts";

export const scriptOf = ({ path, test }: NewTest, scripts: readonly Script[]) =>
  scripts.find((script) => script.path === path && script.scenario.title === test.name);

/** What is wrong with the new tests as they stand: each must pass three times, and fail without its key action. */
export async function examineTests(workshop: Workshop, scripts: readonly Script[]): Promise<Problem[]> {
  const { tests, problems } = await readNewTests(await workshop.change());
  if (problems.length > 0) return problems;
  if (tests.length === 0) return [{ text: "It adds no test." }];
  const checks = [
    ...(
      await checksFor(
        workshop,
        tests.map(({ path }) => path),
      )
    ).keys(),
  ];
  const trialsIn = (results: CheckResult[]) =>
    tests.map((test): [NewTest, Trial] => {
      const trials = results.map((result) => trialOf(test, result));
      return [test, trials.find(({ status }) => status !== "absent") ?? trials[0] ?? trialOf(test, undefined)];
    });
  const problemsIn = (results: CheckResult[]) =>
    trialsIn(results).flatMap(([test, trial]) => problemOf(test, trial) ?? []);
  const run = async (...args: string[]) => {
    const results: CheckResult[] = [];
    for (const check of checks) results.push(await workshop.run(check, { args }));
    return results;
  };

  // The first run is the gate's own, which is made once for one state of the files.
  const failing = problemsIn(await workshop.survey(checks));
  if (failing.length > 0) return failing;
  const unsteady = problemsIn(await run(`--repeat-each=${RUNS - 1}`));
  if (unsteady.length > 0) return unsteady.map((problem) => ({ ...problem, text: `When repeated: ${problem.text}` }));

  const without = await withTexts(workshop.worktree, await withoutKeyActions(workshop, tests, scripts), run);
  return trialsIn(without).flatMap(([test, trial]) =>
    failsAtAssertion(trial) ? [] : [{ test, text: `${labelOf(test)} does not fail when its key action is left out.` }],
  );
}

function failsAtAssertion(trial: Trial): boolean {
  return trial.status === "failed" && /\bexpect[(.]/.test(trial.fault.test?.message ?? "");
}

/** By the syntax of the files as they are, since a formatter may have been over them. */
async function withoutKeyActions(workshop: Workshop, tests: readonly NewTest[], scripts: readonly Script[]) {
  const files = await workshop.files();
  const texts = new Map<string, string>();
  for (const [path, own] of groupBy(tests, (test) => test.path)) {
    const root = await rootOf(files, path);
    if (!root) continue;
    const steps = nodesIn(root, ({ type, text }) => type === "expression_statement" && text.startsWith("await "));
    const keys = own.flatMap((test) => {
      const script = scriptOf(test, scripts);
      const inside = steps.filter(({ start, end }) => test.test.at.start <= start && end <= test.test.at.end);
      return (script && inside[actionsOf(script.scenario).length - 1]) ?? [];
    });
    texts.set(path, withoutStatements(root.source.text, keys));
  }
  return texts;
}
