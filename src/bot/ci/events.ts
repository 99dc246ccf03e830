import * as z from "zod";
import { CheckRun, isJobCheck, isOwnCheck } from "../../github/ci/checks.ts";
import { CiJob, CiRun, hasFailed, hasPassed, isCi, isOwnName } from "../../github/ci/runs.ts";
import { CommitId } from "../../github/pulls.ts";
import type { CiEnded, CiLog } from "./tasks.ts";

const Ended = z.object({ action: z.literal("completed") });
const CheckEvent = Ended.extend({ check_run: CheckRun });
const RunEvent = Ended.extend({ workflow_run: CiRun });
const JobEvent = Ended.extend({
  workflow_job: CiJob.extend({
    head_sha: CommitId,
    head_branch: z.string().nullish(),
    workflow_name: z.string().nullish(),
  }),
});

type CiTask = CiLog | CiEnded;

/** The triage that an event asks for. */
export function ciTasksFor(event: string, payload: unknown): CiTask[] {
  if (event === "check_run") return checkEnded(payload);
  if (event === "workflow_job") return jobEnded(payload);
  return event === "workflow_run" ? runEnded(payload) : [];
}

function checkEnded(payload: unknown): CiTask[] {
  const check = CheckEvent.safeParse(payload).data?.check_run;
  if (!check || isOwnCheck(check) || isOwnName(check.name)) return [];
  const where = { head: check.head_sha, branch: check.check_suite?.head_branch ?? undefined };
  if (hasPassed(check)) return [{ ...where, kind: "ci-ended", outcome: "job-passed" }];
  if (!hasFailed(check)) return [];
  return isJobCheck(check)
    ? [{ ...where, kind: "ci-log", jobId: check.id, name: check.name }]
    : [{ ...where, kind: "ci-ended", outcome: "failed" }];
}

function jobEnded(payload: unknown): CiTask[] {
  const job = JobEvent.safeParse(payload).data?.workflow_job;
  if (!job || isOwnName(job.name) || isOwnName(job.workflow_name)) return [];
  const where = { head: job.head_sha, branch: job.head_branch ?? undefined, runId: job.run_id };
  if (hasPassed(job)) return [{ ...where, kind: "ci-ended", outcome: "job-passed" }];
  return hasFailed(job) ? [{ ...where, kind: "ci-log", jobId: job.id, name: job.name }] : [];
}

function runEnded(payload: unknown): CiTask[] {
  const run = RunEvent.safeParse(payload).data?.workflow_run;
  if (!run || !isCi(run)) return [];
  const task = { kind: "ci-ended", head: run.head_sha, branch: run.head_branch ?? undefined, runId: run.id } as const;
  if (hasFailed(run)) return [{ ...task, outcome: "failed" }];
  if (hasPassed(run)) return [{ ...task, outcome: "run-passed" }];
  return run.conclusion === "cancelled" ? [{ ...task, outcome: "cancelled" }] : [];
}
