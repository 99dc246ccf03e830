import { withWorktree } from "../repo/worktree.ts";
import type { Report, Step } from "../report/report.ts";
import { createReport, type ReportParts } from "../report/verdict.ts";
import { isTestFile } from "../code/paths.ts";
import { assignTests } from "../runners/assign.ts";
import { discover } from "../runners/discover.ts";
import type { RunOptions } from "../runners/run-tests.ts";
import type { Place, Project } from "../runners/types.ts";
import { commandLine } from "../runners/words.ts";
import { uniqueBy } from "../support/collections.ts";
import { UsageError } from "../support/errors.ts";
import { settleCauses } from "./causes.ts";
import { execute, type Execution, type Executor, testKey } from "./execute.ts";
import { findingsOf } from "./findings.ts";
import { planEntries, planSections } from "./plan.ts";
import { projectOf, runChore, servicesOf } from "./prerequisites.ts";
import { isExcused } from "./quarantine.ts";
import type { RunContext, RunRequest } from "./request.ts";
import { type PlannedRun, selectTests } from "./select.ts";
import { sectionsOf, stepName, stepOf, totalsOf } from "./summary.ts";

/** Finds the tests that were asked for, and runs them or prints the plan. */
export async function runRepository(request: RunRequest, context: RunContext): Promise<Report> {
  const discovery = await discover(context.head, context.config);
  const { projects } = discovery;
  if (projects.every(({ tests }) => tests.length === 0) && discovery.ci.length === 0) {
    throw new UsageError(
      "Found no safe test command in this repository's manifests, Makefile, CI or docs",
      "Name one under tests.commands in .github/qa.yml",
    );
  }
  const { mode, reason, runs } = await selectTests(discovery, request, context);
  const plan = planEntries(runs, projects, context.repository.root);
  const selection: Step = {
    name: "select tests",
    status: runs.length > 0 ? "ran" : "failed",
    reason: `${mode}: ${reason}`,
  };
  if (request.plan || runs.length === 0) {
    const skipped: Step = {
      name: "tests",
      status: "skipped",
      reason: request.plan ? "--plan runs nothing" : "no tests ran",
    };
    return createReport("run", {
      mode,
      plan,
      sections: request.plan ? planSections(plan) : [],
      steps: [selection, skipped],
    });
  }
  const { steps = [], ...parts } = await new Run(request, context, projects).carryOut(runs);
  return createReport("run", { ...parts, mode, plan, steps: [selection, ...steps] });
}

class Run {
  readonly #steps: Step[] = [];
  readonly #options: RunOptions;

  constructor(
    private readonly request: RunRequest,
    private readonly context: RunContext,
    private readonly projects: Project[],
  ) {
    const { timeout, network } = context.config.tests;
    this.#options = {
      timeoutMs: (request.timeout ?? timeout) * 1000,
      network: request.network === true || network,
      signal: context.signal,
    };
  }

  async carryOut(runs: PlannedRun[]): Promise<ReportParts> {
    const { repository, head, config } = this.context;
    if (this.request.install || config.tests.install) await this.#install(runs);
    const inPlace = (place: Place) =>
      this.#test(runs, { place, options: this.#options, progress: this.context.progress });
    // The working tree is tested where it is, with its build caches. A commit gets a copy.
    const executions = await this.#withServices(() =>
      head.commit ? withWorktree(repository, { commit: head.commit }, inPlace) : inPlace(repository),
    );
    const faults = executions.flatMap((execution) => execution.faults);
    const isRed = ({ test }: (typeof faults)[number]) => !test || !isExcused(config, test);
    const tests = totalsOf(executions, config);
    return {
      tests,
      steps: this.#steps,
      testsFailed: faults.some(isRed),
      failures: [...faults.filter(isRed), ...faults.filter((fault) => !isRed(fault))].map(({ failure }) => failure),
      findings: await findingsOf(executions, head, config),
      sections: sectionsOf(tests, executions, config),
    };
  }

  async #install(runs: PlannedRun[]): Promise<void> {
    const installs = runs.flatMap(({ command }) => projectOf(this.projects, command)?.install ?? []);
    if (installs.length === 0)
      this.#steps.push({ name: "install", status: "skipped", reason: "found nothing to install" });
    for (const install of uniqueBy(installs, (one) => `${one.folder} ${commandLine(one)}`)) {
      this.#steps.push(await runChore("install", install, this.context, this.#options));
    }
  }

  async #withServices(work: () => Promise<Execution[]>): Promise<Execution[]> {
    if (!this.request.services) return work();
    const services = servicesOf(this.context);
    if (!services) throw new UsageError("Found no services to start", "Set tests.services in .github/qa.yml");
    const started = await runChore("start services", services.start, this.context, {
      ...this.#options,
      leavesDaemons: true,
    });
    this.#steps.push(started);
    try {
      return started.status === "ran" ? await work() : [];
    } finally {
      this.#steps.push(
        await runChore("stop services", services.stop, this.context, { ...this.#options, signal: undefined }),
      );
    }
  }

  async #test(runs: PlannedRun[], executor: Executor): Promise<Execution[]> {
    const executions: Execution[] = [];
    const testless: Step[] = [];
    const owned = assignTests(this.projects, this.context.head.paths.filter(isTestFile));
    for (const planned of runs) {
      // A runner at the root of a workspace often runs its packages' tests too.
      const above = executions.filter(
        ({ command }) => command.runner === planned.command.runner && command.folder !== planned.command.folder,
      );
      const done = above.flatMap(({ records }) => records.map(({ test }) => test));
      const [doneFiles, doneTests] = [
        new Set(done.map(({ file }) => file)),
        new Set(done.filter(({ file }) => file).map(testKey)),
      ];
      const files = planned.files ?? owned.find(({ command }) => command === planned.command)?.files;
      if (files?.every((file) => doneFiles.has(file))) {
        this.#steps.push({ name: stepName(planned), status: "skipped", reason: "its tests ran from a folder above" });
        continue;
      }
      const execution = await execute(planned, this.request.repeat ?? 1, executor);
      const step = stepOf(execution, projectOf(this.projects, planned.command)?.install);
      if (!files && planned.command.runner !== "command" && execution.rounds[0].outcome === "empty")
        testless.push(step);
      this.#steps.push(step);
      executions.push({ ...execution, records: execution.records.filter(({ test }) => !doneTests.has(testKey(test))) });
    }
    // A package with no test files yet does not make the run of a workspace incomplete.
    if (executions.some(({ rounds }) => rounds[0].outcome === "passed")) {
      for (const step of testless) Object.assign(step, { status: "skipped", reason: "it has no test files" });
    }
    this.#steps.push(...(await settleCauses(executions, this.request.change, executor, this.context)));
    return executions;
  }
}
