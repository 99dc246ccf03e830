import type { Change } from "../../repo/change.ts";
import type { Failure } from "../../report/failure.ts";
import type { Finding } from "../../report/finding.ts";
import type { Cache } from "../../support/cache.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { plural } from "../../support/text.ts";
import { type CheckResult, isRed } from "../checks.ts";
import type { Idle } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { type Brief, isEnvironmental, VULNERABLE } from "./brief.ts";
import { dependencyChecks } from "./dependencies.ts";
import { isGone, isWanted, reviewNow, touchedTestsPass } from "./findings.ts";
import { findFlakes, type Flake } from "./flakes.ts";
import { isMended, reproduces, type Target, targetsOf } from "./targets.ts";

export type Mendable = Target | Finding | Flake;

/** What one `fix` has found out and done. Its stages share it. */
export class Case {
  targets: Target[] = [];
  findings: Finding[] = [];
  flakes: Flake[] = [];
  /** What the logs show and no check here does. */
  unreproduced: Failure[] = [];
  /** Tests that began to fail once a finding was mended. */
  readonly revealed: Target[] = [];
  /** The flakes that a commit is meant to steady. */
  readonly steadied: Flake[] = [];
  /** The files whose expectations may differ: by a tool, on request, or for a reason that was checked. */
  readonly licensed = new Set<string>();
  /** What the patch was shown to mend. */
  readonly proven = new Set<Mendable>();
  /** Sentences for the reader. */
  readonly notes = { causes: [] as string[], expectations: [] as string[], prevention: [] as string[] };
  attemptsMade = 0;
  /** The test that reproduces an issue's bug was shown to pass. */
  mendsReproduction = false;

  #reviewed: Finding[] = [];
  #scope: PathMatcher = () => false;

  constructor(
    readonly brief: Brief,
    readonly cache: Cache,
  ) {}

  get isEmpty(): boolean {
    return this.targets.length + this.findings.length + this.flakes.length === 0;
  }

  /** Runs the checks and the review, to see for itself what is wrong. */
  async reproduce(workshop: Workshop): Promise<Idle> {
    const { reported, keepsToLogs, finding, flaky } = this.brief;
    this.unreproduced = reported;
    const credible = reported.filter((failure) => !isEnvironmental(failure));
    if (keepsToLogs && credible.length === 0) {
      return reported.length > 0
        ? { status: "failed", reason: "the environment failed, not the code, so nothing is patched: run the job again" }
        : { status: "skipped", reason: "the log shows no failure" };
    }
    workshop.extraChecks.push(...(await dependencyChecks(workshop, finding.includes(VULNERABLE))));
    const results = await workshop.survey();
    const red = targetsOf(results);
    const isAsked = (target: Target) => {
      if (keepsToLogs) return credible.some((failure) => reproduces(target, failure, results));
      if (finding.length + flaky.length === 0) return true;
      return finding.includes(VULNERABLE) && target.check.kind === "dependencies";
    };
    const { steady, unsteady } = await confirm(workshop, red.filter(isAsked));
    this.targets = steady;
    this.flakes = await findFlakes(workshop, results, { ...this.brief, reported: credible, unsteady });
    this.unreproduced = reported.filter(
      (failure) => isEnvironmental(failure) || !red.some((target) => reproduces(target, failure, results)),
    );
    if (flaky.length === 0) await this.#review(workshop);
    return this.#account(results);
  }

  license({ files }: Change): void {
    for (const { path } of files) this.licensed.add(path);
  }

  /** The targets that these results do not show to be mended. */
  open(results: readonly CheckResult[]): Target[] {
    return this.targets.filter((target) => !isMended(target, results));
  }

  /** The findings as they stand in the files now, which earlier stages may have moved. */
  async standingFindings(workshop: Workshop): Promise<Finding[]> {
    if (this.findings.length === 0) return [];
    const now = workshop.tip === workshop.start ? this.#reviewed : await reviewNow(workshop, this.brief, this.#scope);
    return now.filter(({ fingerprint }) => this.findings.some((finding) => finding.fingerprint === fingerprint));
  }

  /** The findings that are gone from the files now, and whose tests pass. */
  async settledFindings(workshop: Workshop, results: readonly CheckResult[]): Promise<Finding[]> {
    if (this.findings.length === 0) return [];
    const now = await reviewNow(workshop, this.brief, this.#scope);
    return this.findings.filter(
      (finding) => isGone(finding, this.#reviewed, now) && touchedTestsPass(finding, results),
    );
  }

  async #review(workshop: Workshop): Promise<void> {
    const { all, baseCommit, keepsToLogs } = this.brief;
    if (keepsToLogs && this.targets.length === 0) return;
    const failing = new Set(this.targets.map(({ fault }) => fault.file ?? fault.failure.path));
    // On the default branch there is no change to keep to.
    const isWhole = all || (baseCommit ?? workshop.head) === workshop.head;
    this.#scope = (path) => isWhole || failing.has(path);
    this.#reviewed = await reviewNow(workshop, this.brief, this.#scope);
    this.findings = this.#reviewed.filter(
      (one) => isWanted(one, this.brief) && (!keepsToLogs || failing.has(one.path)),
    );
  }

  #account(results: readonly CheckResult[]): Idle {
    const ran = results.filter((result) => isRed(result) || result.outcome === "passed");
    const found = [
      [this.targets.length, "failure"],
      [this.findings.length, "finding"],
      [this.flakes.length, "flaky test"],
    ] as const;
    const counts = found.flatMap(([count, what]) => (count > 0 ? plural(count, what) : []));
    if (ran.length === 0) {
      const cure = results[0]?.reason ?? "name a test command under tests.commands in .github/qa.yml";
      return { status: "failed", reason: `no check can run here, so no patch could be proven: ${cure}` };
    }
    if (counts.length > 0) return { status: "ran", reason: counts.join(", ") };
    if (this.unreproduced.length > 0)
      return { status: "failed", reason: "what failed in CI does not fail here, so nothing is patched" };
    const stuck = results.find(({ check, outcome }) => check.command && outcome === "unavailable");
    if (stuck) return { status: "failed", reason: `the tests cannot run here: ${stuck.reason ?? ""}` };
    const state = ran.some(isRed)
      ? "nothing of what was asked for"
      : `${plural(ran.length, "check passes", "checks pass")}, and there is nothing`;
    return { status: "ran", reason: `${state} to fix` };
  }
}

/** Runs failed tests once more. Any edit at all would seem to mend one that fails by chance. */
async function confirm(workshop: Workshop, targets: Target[]): Promise<{ steady: Target[]; unsteady: Target[] }> {
  const tests = targets.filter(({ fault }) => fault.test);
  const again: CheckResult[] = [];
  for (const { check } of uniqueBy(tests, (target) => target.check)) {
    // With all of its files, since a test may fail only after another.
    again.push(await workshop.run(check));
  }
  const unsteady = tests.filter((target) => isMended(target, again));
  return { steady: targets.filter((target) => !unsteady.includes(target)), unsteady };
}
