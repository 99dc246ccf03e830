import type { Failure } from "../report/failure.ts";
import { failuresOf } from "../run/failures.ts";
import { type Coverage, mergeCoverage } from "../runners/coverage/coverage.ts";
import { type MeasuredRun, runWithCoverage } from "../runners/coverage/measure.ts";
import { commandLine } from "../runners/words.ts";
import { sum } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import { countPassed, type Lab, pardon, runGroup, type TestGroup, withScratch } from "./lab.ts";
import { type StepResult, stepResult } from "./step.ts";

export type GroupRun = MeasuredRun & { group: TestGroup };

/** Runs each group of tests on untouched code, and measures the coverage of `sources` if there are any. */
export async function runBaseline(
  lab: Lab,
  groups: readonly TestGroup[],
  { sources, paths }: { sources: readonly string[]; paths: readonly string[] },
): Promise<GroupRun[]> {
  const runs: GroupRun[] = [];
  for (const group of groups) {
    const { command, files } = group;
    lab.progress(`Running ${commandLine(command)}`);
    const job = { command, place: lab.worktree, options: { ...lab.limits, files }, sources };
    const measured =
      sources.length === 0
        ? { run: await runGroup(lab, group), lack: "coverage was not measured" }
        : await withScratch(lab, "", (out) => runWithCoverage({ ...job, out }, paths));
    runs.push({ ...measured, run: pardon(lab, measured.run), group });
  }
  return runs;
}

/** Nothing can be proved with tests that are red as they stand, or that did not run. */
export function judgeBaseline(
  runs: readonly GroupRun[],
  { worktree }: Lab,
): { result: StepResult; failures: Failure[] } {
  const red = runs.filter(({ run }) => ["failed", "broken", "timed-out"].includes(run.outcome));
  const failures = red.flatMap(({ group, run }) => failuresOf(group.command, run, worktree.root));
  if (red[0]) {
    const reason = `the tests already fail, so they can prove nothing: ${red[0].run.reason ?? ""}`;
    return { result: { ...stepResult("tests", "failed", reason), testsFailed: true }, failures };
  }
  const isAnyGreen = runs.some(({ run }) => run.outcome === "passed");
  const idle = runs.find(({ run }) => run.outcome === "unavailable") ?? (isAnyGreen ? undefined : runs[0]);
  if (idle) return { result: stepResult("tests", "failed", idle.run.reason ?? "no test ran"), failures };
  const passed = sum(runs.map(({ run }) => countPassed(run)));
  return {
    result: stepResult("tests", "ran", passed > 0 ? `${plural(passed, "test")} passed` : "the test command passed"),
    failures,
  };
}

/**
 * The coverage of each file by all runs together. A command may run a file that it does not measure, such as one of a
 * sibling package, and then nothing can be said of the lines that the others miss.
 */
export function coverageOf(
  runs: readonly GroupRun[],
  sources: readonly { path: string; tests: readonly TestGroup[] }[],
): Coverage {
  const merged = mergeCoverage(runs.flatMap(({ coverage }) => (coverage ? [coverage] : [])));
  for (const { path, tests } of sources) {
    const reaching = runs.filter(({ group }) => tests.some(({ command }) => command === group.command));
    const hasGaps = [...(merged.get(path)?.lines.values() ?? [])].includes(false);
    if (hasGaps && reaching.some(({ coverage }) => !coverage?.has(path))) merged.delete(path);
  }
  return merged;
}
