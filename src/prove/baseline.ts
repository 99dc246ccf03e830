import { type Coverage, mergeCoverage } from "../runners/coverage/coverage.ts";
import { type MeasuredRun, runWithCoverage } from "../runners/coverage/measure.ts";
import { commandLine } from "../runners/words.ts";
import { type Lab, runGroup, type TestGroup, withScratch } from "./lab.ts";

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
    runs.push({ ...measured, group });
  }
  return runs;
}

/**
 * The coverage of each file by all runs together. A command may run a file that it does not measure, such as one of a
 * sibling package, and then nothing can be said of the lines that the others miss.
 */
export function coverageOf(runs: readonly GroupRun[], sources: readonly { path: string; tests: readonly TestGroup[] }[]): Coverage {
  const merged = mergeCoverage(runs.flatMap(({ coverage }) => (coverage ? [coverage] : [])));
  for (const { path, tests } of sources) {
    const reaching = runs.filter(({ group }) => tests.some(({ command }) => command === group.command));
    const hasGaps = [...(merged.get(path)?.lines.values() ?? [])].includes(false);
    if (hasGaps && reaching.some(({ coverage }) => !coverage?.has(path))) merged.delete(path);
  }
  return merged;
}
