import type { ModelError } from "../../model/error.ts";
import { visibleFiles } from "../../model/files.ts";
import { Memory } from "../../model/memory.ts";
import { type ModelAccess, openModel } from "../../model/open.ts";
import { usageParts } from "../../model/usage.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Finding } from "../../report/finding.ts";
import type { Step } from "../../report/report.ts";
import type { ReportParts } from "../../report/verdict.ts";
import type { Cache } from "../../support/cache.ts";
import { sum, uniqueBy } from "../../support/collections.ts";
import { matchPaths } from "../../support/globs.ts";
import { plural } from "../../support/text.ts";
import { checkClaims, describeChecks } from "./checks/check.ts";
import { withDismissals } from "./dismissals.ts";
import { estimateCost } from "./estimate.ts";
import { planWork, type Review, runReviewers } from "./reviewer.ts";
import { readStandards } from "./standards.ts";
import { type Gap, isSource, readSubjects, type Scope } from "./subjects.ts";
import { swarmResults } from "./swarm/results.ts";
import { swarmReviewers } from "./swarm/reviewers.ts";
import type { Specialist } from "./swarm/specialists.ts";
import { type Grounds, testReviewer } from "./test-reviewer.ts";

export interface ModelReviewRequest {
  scope: Scope;
  ruleFindings: readonly Finding[];
  /** Specialists in place of the test review. Naming none means all that the code calls for. */
  swarm?: { specialists: readonly string[]; focus?: string };
}

export interface ModelReviewContext extends ModelAccess {
  trusted: () => Promise<Snapshot>;
  pullRequest?: { title: string; body: string };
  /** Why the team dismissed earlier findings. */
  dismissals?: readonly string[];
  cache: Cache;
  progress: (message: string) => void;
}

const STEP = "model review";

/** The model's parts of a review's report. Whatever the model does, this returns. */
export async function reviewWithModel(request: ModelReviewRequest, context: ModelReviewContext): Promise<ReportParts> {
  const specialists = await specialistsFor(request, context);
  const model = await openModel(context);
  if ("reason" in model) return { steps: [{ name: STEP, ...model }] };

  const { grounds, memory, workloads, gaps } = await prepare(request, specialists, context);
  if (workloads.length === 0) {
    return { steps: [{ name: STEP, status: "skipped", reason: "no source code to review" }], notReviewed: gaps };
  }
  const desk = { model, memory, files: grounds.files };
  context.progress(`Asking Claude about ${plural(grounds.subjects.length, "file")}`);
  const reviews = await runReviewers(workloads, desk);
  context.progress("Checking what Claude claims");
  const { kept, counts, errors } = await checkClaims(reviews, grounds, desk, context.config);

  const { usage, sections } = usageParts(model, describeChecks(counts));
  const swarm = specialists && progressOf(reviews).done > 0 ? swarmResults(reviews, kept) : undefined;
  return {
    findings: kept.map(({ finding }) => finding),
    steps: [reviewStep(reviews), ...(errors[0] ? [uncheckedStep(errors[0], errors.length)] : [])],
    notReviewed: [...gaps, ...unfinished(reviews)],
    sections: [...(swarm?.sections ?? []), ...sections],
    workItems: swarm?.workItems,
    modelChecks: counts,
    usage,
  };
}

/** What `reviewWithModel` should cost. It needs no key and calls nothing. */
export async function estimateReview(request: ModelReviewRequest, context: ModelReviewContext): Promise<ReportParts> {
  const { workloads } = await prepare(request, await specialistsFor(request, context), context);
  return {
    steps: [{ name: STEP, status: "skipped", reason: "--estimate was given" }],
    ...estimateCost(workloads, context.config.model),
  };
}

async function specialistsFor({ swarm }: ModelReviewRequest, context: ModelReviewContext) {
  if (!swarm) return undefined;
  const { loadSpecialists } = await import("./swarm/specialists.ts");
  return loadSpecialists(await context.trusted(), swarm.specialists);
}

async function prepare(
  { scope, ruleFindings, swarm }: ModelReviewRequest,
  specialists: Specialist[] | undefined,
  { config, cache, pullRequest, trusted, dismissals = [] }: ModelReviewContext,
) {
  const files = visibleFiles(scope.head, config);
  const isTagged = matchPaths(specialists?.flatMap(({ paths }) => paths) ?? []);
  const { subjects, gaps } = await readSubjects(scope, files, config, (path) => isSource(path) || isTagged(path));
  const paths = subjects.map(({ path }) => path);
  const standards = await readStandards(visibleFiles(await trusted(), config), config.model.standards, paths);
  const grounds: Grounds = { files, subjects, standards, ruleFindings, pullRequest };

  const reviewers = specialists ? swarmReviewers(specialists, subjects, swarm?.focus) : [await testReviewer(grounds)];
  const busy = reviewers
    .filter(({ assignments }) => assignments.length > 0)
    .map((reviewer) => withDismissals(reviewer, dismissals));
  const memory = new Memory(cache, files);
  const workloads = await Promise.all(busy.map((reviewer) => planWork(reviewer, memory, config.model)));
  return { grounds, memory, workloads, gaps };
}

function progressOf(reviews: Review[]) {
  const all = sum(reviews.map(({ reviewer }) => reviewer.assignments.length));
  return { all, done: all - sum(reviews.map(({ failed }) => failed.length)) };
}

function reviewStep(reviews: Review[]): Step {
  const causes = [...new Set(reviews.flatMap(({ failed }) => failed.map(({ error }) => error.message)))];
  if (causes.length === 0) return { name: STEP, status: "ran" };
  const { all, done } = progressOf(reviews);
  const behind = reviews.filter(({ failed }) => failed.length > 0).map(({ reviewer }) => reviewer.name);
  const extent = reviews.length > 1 ? `Unfinished: ${behind.join(", ")}.` : `${done} of ${all} files were reviewed.`;
  return { name: STEP, status: "failed", reason: [...causes.slice(0, 2), ...(done > 0 ? [extent] : [])].join(" ") };
}

function uncheckedStep({ message }: ModelError, count: number): Step {
  const reason = `${message} Left as suspected: ${plural(count, "finding")}.`;
  return { name: "model second opinion", status: "failed", reason };
}

/** Where nothing at all was done, the step says so and a list of every file would add nothing. */
function unfinished(reviews: Review[]): Gap[] {
  if (progressOf(reviews).done === 0) return [];
  const gaps = reviews.flatMap(({ failed }) =>
    failed.map(({ path, error }) => ({
      path,
      reason: `The model's review is unfinished: ${error.fault === "budget" ? "the budget ran out" : "a call failed"}.`,
    })),
  );
  return uniqueBy(gaps, ({ path }) => path);
}
