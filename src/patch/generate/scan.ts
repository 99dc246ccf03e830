import { coverageOf, runBaseline } from "../../prove/baseline.ts";
import { wholeFilePercent } from "../../prove/coverage/patch.ts";
import { joinGroups, type Lab, pardon, type TestGroup } from "../../prove/lab.ts";
import type { Mutant } from "../../prove/mutants/mutant.ts";
import { mutate } from "../../prove/mutation/mutate.ts";
import { packageTests } from "../../prove/scope.ts";
import { testsFor } from "../../run/reach.ts";
import { assignTests } from "../../runners/assign.ts";
import { suiteFinder } from "../../runners/suites.ts";
import type { TestRun } from "../../runners/types.ts";
import { quote } from "../../support/text.ts";
import { testKey } from "../gate/regressions.ts";
import { Halt } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import type { Source } from "./sources.ts";

/** A source file, and what its tests are worth before any is added. */
export interface Scanned extends Source {
  /** The test files that reach it, nearest first. */
  testFiles: string[];
  /** A percentage of its lines, or why there is none. */
  coverage: string;
  mutants: number;
  /** The mutants that no existing test notices. */
  missed: Mutant[];
  /** How many have no verdict, as when the time ran out. */
  unknown: number;
}

const MISSED = new Set(["survived", "unreached", "unloaded"]);
const UNKNOWN = new Set(["left", "inconclusive"]);

/** Breaks the sources in every known way, and notes what the existing tests miss. */
export function scan(workshop: Workshop, sources: readonly Source[]): Promise<Scanned[]> {
  return workshop.leavingNoTrace(async () => {
    const { measured, runs } = await measure(workshop, sources);
    const lab = excusingRedTests(workshop, runs);
    const unusable = runs.find(({ run }) => !["passed", "empty"].includes(pardon(lab, run).outcome));
    if (unusable) {
      const why = quote(unusable.run.reason ?? "", 200);
      throw new Halt(`The existing tests do not run, so what they miss cannot be known: ${why}. Mend that first.`);
    }
    const isGreen = ({ command }: TestGroup) =>
      runs.some(({ group, run }) => group.command === command && pardon(lab, run).outcome === "passed");
    const targets = measured.map((source) => ({ ...source, tests: source.tests.filter(isGreen) }));
    const budgetMs = workshop.config.prove["mutation-seconds"] * 1000;
    const results = await mutate(lab, targets, { budgetMs, exhaustive: true });
    return measured.map((source) => {
      const own = results.filter(({ mutant }) => mutant.path === source.path);
      return {
        ...source,
        mutants: own.filter(({ status }) => status !== "invalid").length,
        missed: own.filter(({ status }) => MISSED.has(status)).map(({ mutant }) => mutant),
        unknown: own.filter(({ status }) => UNKNOWN.has(status)).length,
      };
    });
  });
}

/** By path, the coverage that the tests give as they are now. */
export async function measureCoverage(workshop: Workshop, sources: readonly Source[]): Promise<Map<string, string>> {
  const { measured } = await workshop.leavingNoTrace(() => measure(workshop, sources));
  return new Map(measured.map(({ path, coverage }) => [path, coverage]));
}

/** A test that is red as it stands kills nothing. */
export function excusingRedTests(
  { worktree, limits, progress }: Workshop,
  runs: readonly { run: Pick<TestRun, "tests"> }[],
): Lab {
  const red = new Set(runs.flatMap(({ run }) => run.tests.filter(({ status }) => status === "failed").map(testKey)));
  return { worktree, limits, progress, isExcused: red.size > 0 ? (test) => red.has(testKey(test)) : undefined };
}

async function measure(workshop: Workshop, sources: readonly Source[]) {
  const files = await workshop.files();
  const projects = await workshop.projectsAt(files.commit ?? workshop.tip);
  const paths = sources.map(({ path }) => path);
  const reaching = await testsFor(files, workshop.config, paths);
  const suiteOf = suiteFinder(workshop.config);
  const reached = sources.map((source) => {
    const testFiles = (reaching.get(source.path) ?? []).filter((file) => suiteOf(file) !== "e2e");
    const groups: TestGroup[] = assignTests(projects, testFiles).filter(({ command }) => command.suite !== "e2e");
    return { ...source, testFiles, tests: groups.length > 0 ? groups : packageTests(projects, source.path) };
  });
  const groups = joinGroups(reached.flatMap(({ tests }) => tests));
  const runs = await runBaseline(workshop, groups, { sources: paths, paths: files.paths });
  const coverage = coverageOf(runs, reached);
  const measured = reached.map((source) => {
    const lines = coverage.get(source.path);
    const lack = source.testFiles.length === 0 ? "no test" : "not measured";
    return { ...source, coverage: lines ? `${wholeFilePercent(lines)}%` : lack };
  });
  return { measured, runs };
}
