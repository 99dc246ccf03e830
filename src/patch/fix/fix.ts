import type { NoModel } from "../../model/open.ts";
import type { Failure } from "../../report/failure.ts";
import type { Report, Step } from "../../report/report.ts";
import type { ReportParts } from "../../report/verdict.ts";
import type { Cache } from "../../support/cache.ts";
import type { CheckResult } from "../checks.ts";
import { stagesBetween } from "../commits.ts";
import { readNewTests } from "../generate/new-tests.ts";
import { type Trial, trialOf } from "../generate/trials.ts";
import type { Evidence, Job, PatchContext, PatchOptions, Proof } from "../job.ts";
import { runPipeline } from "../pipeline.ts";
import { listSection } from "../sections.ts";
import type { Workshop } from "../workshop.ts";
import type { Brief } from "./brief.ts";
import { Case, type Mendable } from "./case.ts";
import { nameOfFinding } from "./findings.ts";
import { describeFlake, isSteady, quarantineSections, roundsFor } from "./flakes.ts";
import { shortcuts } from "./honesty.ts";
import { importsStage, snapshotsStage, suggestionsStage, toolStage } from "./mechanical.ts";
import { changedExpectations } from "./model/expectations.ts";
import { findingsStage, flakesStage, modelStage } from "./model/stages.ts";
import { isFailing, isMended, reproduces, type Target } from "./targets.ts";

export interface FixContext extends PatchContext {
  noModel?: NoModel;
  cache: Cache;
  /** Our earlier branch for this issue or pull request. */
  draft?: { commit: string };
}

const isEndToEnd = ({ check }: Target) => check.command?.suite === "e2e";

/** Mends what is red, the most basic first, since one fix often clears many failures. */
export async function fixRepository(brief: Brief, options: PatchOptions, context: FixContext): Promise<Report> {
  const { issue, pullRequest, draft } = context;
  const fix = new Case(brief, context.cache);
  const job: Job = {
    command: "fix",
    // On a bug report, the fix follows the test that reproduces the bug.
    onTopOf: issue && !pullRequest ? draft : undefined,
    stages: [
      { name: "reproduce", run: (workshop) => fix.reproduce(workshop) },
      toolStage("dependencies", "dependencies", fix),
      toolStage("format", "format", fix),
      toolStage("lint", "lint", fix),
      importsStage(fix),
      modelStage("types", fix, ({ check }) => check.kind === "lint" || check.kind === "types"),
      suggestionsStage(fix),
      snapshotsStage(fix),
      modelStage("tests", fix, (target) => target.check.kind === "test" && !isEndToEnd(target)),
      modelStage("e2e", fix, isEndToEnd),
      findingsStage(fix),
      flakesStage(fix),
    ],
    prove: (evidence) => proveFix(fix, evidence),
    parts: ({ isAccepted }) => partsOf(fix, isAccepted, context),
  };
  const report = await runPipeline(job, options, context);
  return report.draft && fix.mendsReproduction ? { ...report, draft: { ...report.draft, closesIssue: true } } : report;
}

/** A target failed before and passes after, or a finding is gone and its test passes, and by no shortcut. */
export async function proveFix(fix: Case, { workshop, change, before, after }: Evidence): Promise<Proof> {
  const shown = new Map<Mendable, string>();
  for (const target of fix.targets) {
    if (isFailing(target, before) && isMended(target, after))
      shown.set(target, `${target.name} failed before and passes after.`);
  }
  for (const finding of await fix.settledFindings(workshop, after)) {
    shown.set(finding, `${nameOfFinding(finding)} is gone, and its test passes.`);
  }
  for (const flake of fix.steadied) {
    if (await isSteady(workshop, flake))
      shown.set(flake, `${describeFlake(flake)} before, and passes ${roundsFor(flake)} in a row after.`);
  }
  for (const mended of shown.keys()) fix.proven.add(mended);
  fix.mendsReproduction = await mendsReproduction(workshop, before, after);
  const unproven = shown.size === 0 ? ["Nothing that failed before passes after it."] : [];
  const unexplained = (await changedExpectations(change, { except: fix.licensed })).map(
    (what) => `It changes an expectation for no reason that was given. ${what}`,
  );
  return { shown: [...shown.values()], objections: [...unproven, ...unexplained, ...(await shortcuts(change, fix))] };
}

/** Whether the patch stands on the test that `reproduce` wrote for an issue, and turns it green. */
async function mendsReproduction(workshop: Workshop, before: CheckResult[], after: CheckResult[]): Promise<boolean> {
  const { job, repository, start } = workshop;
  if (!job.onTopOf || !(await stagesBetween(repository.git, `${start}^`, start)).has("reproduce")) return false;
  const { tests } = await readNewTests(await repository.commitChange(`${start}^`, start));
  const has = (results: CheckResult[], status: Trial["status"]) =>
    tests.some((test) => results.some((result) => trialOf(test, result).status === status));
  return has(before, "failed") && has(after, "passed");
}

function partsOf(fix: Case, isAccepted: boolean, context: FixContext): ReportParts {
  const left = <Item extends Mendable>(items: Item[]) => items.filter((item) => !isAccepted || !fix.proven.has(item));
  const [targets, findings, flakes] = [left(fix.targets), left(fix.findings), left(fix.flakes)];
  const { causes, expectations, prevention } = fix.notes;
  const forAPerson = [
    ...targets.map(({ name, fault }) => `${name}: ${fault.failure.message}`),
    ...findings.map((finding) => `${nameOfFinding(finding)}: ${finding.message}`),
    ...(fix.isEmpty && context.issue && !context.draft
      ? ["No test shows this bug yet. `/qa reproduce` writes one."]
      : []),
  ];
  const hasLeftovers = targets.length + findings.length + flakes.length > 0;
  const steps: Step[] = [
    ...fix.brief.steps,
    ...(hasLeftovers && context.noModel ? [{ name: "model", ...context.noModel }] : []),
    ...(hasLeftovers && !isAccepted
      ? [{ name: "patch", status: "failed", reason: "no patch could be proven" } as const]
      : []),
  ];
  return {
    steps,
    failures: [...targets.map((target) => failureOf(target, fix)), ...fix.unreproduced],
    sections: [
      ...(isAccepted
        ? [...listSection("Cause", causes), ...listSection("Changed expectations: check these", expectations)]
        : []),
      ...listSection("How to prevent it", prevention),
      ...listSection("For a person to look at", forAPerson),
      ...quarantineSections(flakes),
    ],
  };
}

/** With the cause that CI's history gave it, where a log shows it. */
function failureOf(target: Target, { brief }: Case): Failure {
  const { failure } = target.fault;
  const logged = brief.reported.find((reported) => reproduces(target, reported, []));
  const { cause, reasons } = logged ?? failure;
  return { ...failure, cause, reasons: ["It fails here.", ...reasons] };
}
