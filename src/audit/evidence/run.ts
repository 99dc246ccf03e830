import { type Check, checksOf, runCheck } from "../../patch/checks.ts";
import { temporaryFolder } from "../../repo/janitor.ts";
import { withWorktree } from "../../repo/worktree.ts";
import type { Failure } from "../../report/failure.ts";
import type { Step } from "../../report/report.ts";
import { faultsOf } from "../../run/failures.ts";
import { runChore } from "../../run/prerequisites.ts";
import { isExcused } from "../../run/quarantine.ts";
import type { RunContext } from "../../run/request.ts";
import { type Coverage, mergeCoverage } from "../../runners/coverage/coverage.ts";
import { runWithCoverage } from "../../runners/coverage/measure.ts";
import { discover, nearest } from "../../runners/discover.ts";
import { type RunOptions, runTests } from "../../runners/run-tests.ts";
import type { Place, Project, TestCommand, TestResult } from "../../runners/types.ts";
import { redact } from "../../support/redact.ts";
import { plural, quote, truncate } from "../../support/text.ts";
import { auditDependencies } from "./dependencies.ts";
import type { CheckRun, Evidence, Known } from "./evidence.ts";
import { flakyAmong } from "./saved.ts";

const PROBLEMS_SHOWN = 5;

/** Runs the repository's tests, linters, type checkers and dependency audit, in a copy of it. */
export async function runEvidence(sources: string[], context: RunContext): Promise<Evidence> {
  const { repository, head, config, signal } = context;
  const { projects } = await discover(head, config);
  const options = { timeoutMs: config.tests.timeout * 1000, network: config.tests.network, signal };
  const steps: Step[] = [];
  for (const { install } of config.tests.install ? projects : []) {
    if (install) steps.push(await runChore("install", install, context, options));
  }
  return withWorktree(repository, { commit: head.commit }, async (place) => {
    const bench = new Bench(context, projects, place, options, steps);
    const tested = await bench.test(sources);
    const checks = await bench.check();
    const advisories = await auditDependencies(projects, { ...context, place, options, steps });
    return { ...tested, checks, advisories, steps };
  });
}

class Bench {
  constructor(
    private readonly context: RunContext,
    private readonly projects: Project[],
    private readonly place: Place,
    private readonly options: RunOptions,
    private readonly steps: Step[],
  ) {}

  /** End-to-end suites need a running product, so they run only where there is no other. */
  async test(sources: string[]): Promise<Pick<Evidence, "coverage" | "flaky" | "failures">> {
    const all = checksOf(this.projects).flatMap(({ line, command }) => (command ? [{ line, command }] : []));
    const quick = all.filter(({ command }) => command.suite !== "e2e");
    const runs: Measured[] = [];
    for (const { line, command } of quick.length > 0 ? quick : all) {
      const own = sources.filter((path) => nearest([command], path));
      runs.push(await this.#measure(line, command, own));
    }
    const reports = runs.flatMap(({ coverage }) => (coverage ? [coverage] : []));
    const rounds = runs.flatMap((run) => run.rounds).filter(({ length }) => length > 0);
    const lack = runs.find((run) => run.lack)?.lack ?? "found no test command";
    return {
      coverage: reports.length > 0 ? { value: mergeCoverage(reports), origin: "this run" } : { origin: lack },
      flaky:
        rounds.length > 0
          ? { value: runs.flatMap((run) => flakyAmong(run.rounds)), origin: "this run" }
          : { origin: "no test ran" },
      failures: runs.flatMap(({ failures }) => failures),
    };
  }

  async #measure(line: string, command: TestCommand, sources: string[]): Promise<Measured> {
    const { place, options, context } = this;
    context.progress(`Running ${line}`);
    const out = await temporaryFolder();
    const measured = await runWithCoverage(
      { command, place, options, sources, out: out.path },
      context.head.paths,
    ).finally(out.remove);
    const { run } = measured;
    const didRun = run.outcome === "passed" || run.outcome === "failed";
    // A second round tells a flaky failure from a steady one.
    const last = run.outcome === "failed" ? await runTests(command, place, { ...options, prepared: true }) : run;
    const faults = faultsOf(command, last, place.root).filter(({ test }) => !test || !isExcused(context.config, test));
    const failed = last.tests.filter(({ status }) => status === "failed").length;
    const reason = didRun ? `${plural(last.tests.length, "test")}, ${failed} failed` : run.reason;
    this.steps.push({
      name: `run ${line}`,
      status: didRun ? "ran" : run.outcome === "empty" ? "skipped" : "failed",
      reason,
    });
    return {
      coverage: didRun ? measured.coverage : undefined,
      lack: didRun ? (measured.coverage ? undefined : measured.lack) : run.reason,
      rounds: last === run ? [run.tests] : [run.tests, last.tests],
      failures: faults.map(({ failure }) => failure),
    };
  }

  async check(): Promise<Known<CheckRun[]>> {
    const checks = checksOf(this.projects).filter(({ kind }) => kind === "lint" || kind === "types");
    const runs: CheckRun[] = [];
    for (const check of checks) runs.push(...(await this.#checkWith(check)));
    if (runs.length > 0) return { value: runs, origin: runs.map(({ name }) => quote(name)).join(", ") };
    return { origin: checks.length > 0 ? "their commands did not run" : "found no lint or type command" };
  }

  async #checkWith(check: Check): Promise<CheckRun[]> {
    const { line: name, invocation } = check;
    this.context.progress(`Running ${name}`);
    const { outcome, reason, faults } = await runCheck(check, this.place, this.options, this.context.config);
    const didRun = outcome === "passed" || outcome === "failed";
    this.steps.push({ name: `run ${name}`, status: didRun ? "ran" : "failed", reason });
    if (!didRun) return [];
    const lines = faults.slice(0, PROBLEMS_SHOWN).map(({ failure: { path, line, message } }) => {
      const place = path ? `${path}${line ? `:${line}` : ""}: ` : "";
      return truncate(redact(place + message), 200);
    });
    const problems = outcome === "failed" ? Math.max(1, faults.length) : 0;
    return [
      {
        kind: check.kind === "types" ? "types" : "lint",
        name,
        path: invocation.folder || ".",
        problems,
        evidence: lines.join("\n"),
      },
    ];
  }
}

interface Measured {
  coverage?: Coverage;
  lack?: string;
  rounds: TestResult[][];
  failures: Failure[];
}
