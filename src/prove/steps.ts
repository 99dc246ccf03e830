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

interface Plan {
  request: ProofRequest;
  scope: Scope;
  depth: Depth;
  troubled: ReadonlyMap<string, string>;
}

/** Each is made when it is first needed. */
type Labs = Record<"head" | "base", () => Promise<Lab>>;

interface Outcome {
  results: StepResult[];
  failures?: Failure[];
}

const skipped = (names: StepName[], reason: string) => names.map((name) => stepResult(name, "skipped", reason));

/** Takes the steps that the depth calls for, in worktrees of the head and the base that are gone afterwards. */
export async function runSteps(plan: Plan): Promise<Outcome> {
  if (plan.depth === "shallow") return { results: skipped(["tests", ...PROOF_STEPS], "the depth is shallow") };
  const { repository, change, config, signal, progress, timeoutSeconds = config.tests.timeout } = plan.request;
  const worktrees: Worktree[] = [];
  const limits = { signal, timeoutMs: timeoutSeconds * 1000 };
  const excuse = config.tests.quarantine.length > 0 ? (test: TestResult) => isExcused(config, test) : undefined;
  const labAt = (commit: string | undefined) =>
    lazy(async (): Promise<Lab> => {
      const lent = commit && (await plan.request.labAt?.(commit));
      if (lent) return { ...lent, isExcused: excuse };
      const worktree = await createWorktree(repository, { commit });
      worktrees.push(worktree);
      return { worktree, limits, isExcused: excuse, progress };
    });
  try {
    return await takeSteps(plan, { head: labAt(change.head.commit), base: labAt(change.base.commit) });
  } finally {
    await Promise.all(worktrees.map((worktree) => worktree.remove()));
  }
}

async function takeSteps(plan: Plan, labs: Labs): Promise<Outcome> {
  const { request, scope, depth } = plan;
  const reaching = [...scope.sources.flatMap(({ tests }) => tests), ...scope.changedTests];
  const groups = joinGroups(depth === "regression" ? [...scope.allTests, ...reaching] : reaching);
  if (groups.length === 0) return { results: withNothingToRun(scope) };

  const given = request.coverage?.head;
  const paths = scope.sources.map(({ path }) => path);
  const toMeasure = given ? [] : scope.sources.flatMap(({ path, lines }) => (lines.size > 0 ? path : []));
  const runs = await runBaseline(await labs.head(), groups, { sources: toMeasure, paths: scope.change.head.paths });
  const { result: tests, failures } = judgeBaseline(runs, await labs.head());
  if (tests.testsFailed) await rememberFailure(request.cache, paths);
  if (tests.step.status === "failed") {
    const reason = tests.testsFailed ? "the tests already fail" : "the tests did not run";
    return { results: [tests, ...skipped(PROOF_STEPS, reason)], failures };
  }

  const measurements = {
    head: given ?? coverageOf(runs, scope.sources),
    lacks: given ? [] : runs.flatMap((run) => (run.coverage ? [] : run.lack)),
    base: async () => request.coverage?.base ?? (given ? undefined : baseCoverage(await labs.base(), scope, runs)),
  };
  const coverage = await coverageStep(scope, measurements, request.config);
  if (depth === "standard") return { results: [tests, coverage, ...skipped(DEEP_STEPS, "the depth is standard")] };

  const { red, mutation } = await goDeep(plan, labs, runs, measurements.head);
  const findings = coverage.findings?.filter(({ path }) => !mutation.blindTo?.has(path));
  return { results: [tests, { ...coverage, findings }, red, mutation] };
}

async function goDeep({ request, scope, troubled }: Plan, labs: Labs, runs: readonly GroupRun[], coverage: Coverage) {
  const { config, budgetSeconds = config.prove["mutation-seconds"] } = request;
  const red = await redGreen(scope, await titlesOf(request), labs.base);

  const lab = await labs.head();
  const idle = runs.filter(({ run }) => run.outcome === "empty").map(({ group }) => group.command);
  const sources = scope.sources.map((source) => ({
    ...source,
    tests: source.tests.filter(({ command }) => !idle.includes(command)),
  }));
  const mutation = await mutationStep(lab, sources, { config, budgetSeconds, troubled, coverage });

  // Built files are the checkout's in both worktrees, so tests that use only those never met the base's code.
  const statuses = Object.keys(mutation.proof?.mutation?.counts ?? {});
  const usesBuild = lab.worktree.copied.length > 0 && statuses.join() === "unloaded";
  const reason = "the tests do not load the changed source, and may be running an ignored build of it";
  return { red: usesBuild && red.findings ? stepResult("red-green", "failed", reason) : red, mutation };
}

function withNothingToRun({ sources }: Scope): StepResult[] {
  if (sources.length === 0)
    return skipped(["tests", ...PROOF_STEPS], "no source or test changed in a language that Assay reads");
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
