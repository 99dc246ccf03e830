import { isTestFile } from "../code/paths.ts";
import { createWorktree, type Worktree } from "../repo/worktree.ts";
import type { Depth } from "../report/details/prove.ts";
import type { Failure } from "../report/failure.ts";
import { isExcused } from "../run/quarantine.ts";
import type { Coverage } from "../runners/coverage/coverage.ts";
import type { TestResult } from "../runners/types.ts";
import { lazy } from "../support/memo.ts";
import { coverageOf, type GroupRun, judgeBaseline, runBaseline } from "./baseline.ts";
import { coverageStep } from "./coverage/step.ts";
import { rememberFailure } from "./history.ts";
import { joinGroups, type Lab } from "./lab.ts";
import { mutationStep } from "./mutation/step.ts";
import type { ProofRequest } from "./prove.ts";
import { redGreen } from "./red-green/step.ts";
import type { Scope } from "./scope.ts";
import { type StepName, type StepResult, stepResult } from "./step.ts";

const DEEP_STEPS: StepName[] = ["red-green", "mutation"];
const PROOF_STEPS: StepName[] = ["coverage", ...DEEP_STEPS];

interface Outcome {
  results: StepResult[];
  failures?: Failure[];
}

const skipped = (names: StepName[], reason: string) => names.map((name) => stepResult(name, "skipped", reason));

/** Takes the steps that the depth calls for, in worktrees of the head and the base that are gone afterwards. */
export async function runSteps(
  request: ProofRequest,
  scope: Scope,
  depth: Depth,
  troubled: ReadonlyMap<string, string>,
): Promise<Outcome> {
  if (depth === "shallow") return { results: skipped(["tests", ...PROOF_STEPS], "the depth is shallow") };
  const { repository, change, config, signal, progress } = request;
  const worktrees: Worktree[] = [];
  const limits = { signal, timeoutMs: (request.timeoutSeconds ?? config.tests.timeout) * 1000 };
  const excuse = config.tests.quarantine.length > 0 ? (test: TestResult) => isExcused(config, test) : undefined;
  const labAt = (commit: string | undefined) =>
    lazy(async (): Promise<Lab> => {
      const worktree = await createWorktree(repository, { commit });
      worktrees.push(worktree);
      return { worktree, limits, isExcused: excuse, progress };
    });
  const [head, base] = [labAt(change.head.commit), labAt(change.base.commit)];

  try {
    const reaching = [...scope.sources.flatMap(({ tests }) => tests), ...scope.changedTests];
    const groups = joinGroups(depth === "regression" ? [...scope.allTests, ...reaching] : reaching);
    if (groups.length === 0) return { results: withNothingToRun(scope) };

    const toMeasure = request.coverage?.head
      ? []
      : scope.sources.filter(({ lines }) => lines.size > 0).map(({ path }) => path);
    const runs = await runBaseline(await head(), groups, { sources: toMeasure, paths: change.head.paths });
    const { result: tests, failures } = judgeBaseline(runs, await head());
    if (tests.testsFailed)
      await rememberFailure(
        request.cache,
        scope.sources.map(({ path }) => path),
      );
    if (tests.step.status === "failed") {
      const reason = tests.testsFailed ? "the tests already fail" : "the tests did not run";
      return { results: [tests, ...skipped(PROOF_STEPS, reason)], failures };
    }

    const measurements = {
      head: request.coverage?.head ?? coverageOf(runs, scope.sources),
      lacks: request.coverage?.head ? [] : runs.flatMap((run) => (run.coverage ? [] : [run.lack])),
      base: async () =>
        request.coverage?.base ?? (request.coverage?.head ? undefined : baseCoverage(await base(), scope, runs)),
    };
    const coverage = await coverageStep(scope, measurements, config);
    if (depth === "standard")
      return { results: [tests, coverage, ...skipped(DEEP_STEPS, "the depth is standard")], failures };

    const red = await redGreen(scope, await titlesOf(request), base);
    const idle = runs.filter(({ run }) => run.outcome === "empty").map(({ group }) => group.command);
    const sources = scope.sources.map((source) => ({
      ...source,
      tests: source.tests.filter(({ command }) => !idle.includes(command)),
    }));
    const mutation = await mutationStep(await head(), sources, {
      config,
      budgetSeconds: request.budgetSeconds ?? config.prove["mutation-seconds"],
      troubled,
      coverage: measurements.head,
    });
    const findings = coverage.findings?.filter(({ path }) => !mutation.blindTo?.has(path));
    return { results: [tests, { ...coverage, findings }, red, mutation], failures };
  } finally {
    await Promise.all(worktrees.map((worktree) => worktree.remove()));
  }
}

function withNothingToRun({ sources }: Scope): StepResult[] {
  if (sources.length === 0) return skipped(["tests", ...PROOF_STEPS], "no source or test changed");
  return [
    stepResult("tests", "failed", "no test command covers the changed files"),
    ...skipped(PROOF_STEPS, "the tests did not run"),
  ];
}

/** The same tests as measured the head, as they were before the change. */
async function baseCoverage(
  lab: Lab,
  { change, sources }: Scope,
  headRuns: readonly GroupRun[],
): Promise<Coverage | undefined> {
  const oldPathOf = (path: string) => change.files.find((file) => file.path === path)?.oldPath ?? path;
  const inBase = (paths: readonly string[]) => paths.map(oldPathOf).filter((path) => change.base.has(path));
  const deleted = change.files.filter(({ status }) => status === "deleted");
  // What a deleted test covered is not known, so the base's figure would be too low.
  if (deleted.some(({ path }) => isTestFile(path))) return undefined;
  const groups = headRuns.flatMap(({ group: { command, files }, coverage }) =>
    coverage ? [{ command, files: files && inBase(files) }] : [],
  );
  const runs = await runBaseline(lab, groups, {
    sources: inBase(sources.map(({ path }) => path)),
    paths: change.base.paths,
  });
  return runs.every(({ run }) => run.outcome === "passed" || run.outcome === "empty")
    ? coverageOf(runs, [])
    : undefined;
}

/** What the change says of itself: the title of its pull request, or else the subjects of its commits. */
async function titlesOf({ title, repository, change }: ProofRequest): Promise<string[]> {
  if (title) return [title];
  const range = `${change.base.commit ?? "HEAD"}..${change.head.commit ?? "HEAD"}`;
  const subjects = await repository.git.ask(["log", "--format=%s", "--no-merges", range, "--"]);
  return subjects ? subjects.split("\n") : [];
}
