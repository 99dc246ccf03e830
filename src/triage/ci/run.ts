import pLimit from "p-limit";
import { type CiJob, type CiRun, hasFailed, hasPassed, jobsOf } from "../../github/ci/runs.ts";
import type { Step } from "../../report/report.ts";
import { plural, quote } from "../../support/text.ts";
import { lastAttempts } from "../cause/history.ts";
import { readingStep } from "../inputs.ts";
import { unreadJob } from "../read-log.ts";
import type { RetriedTest } from "../types.ts";
import { AT_ONCE, type CiAccess } from "./access.ts";
import { withReports } from "./artifacts.ts";
import { type JobReading, ranOutOfTime, readFailedJob } from "./job-log.ts";
import { statedFailure } from "./stated.ts";

const MAX_LOGS = 30;
const MAX_CANCELLED = 10;

export interface RunReading {
  run: CiRun;
  /** The jobs of all attempts that passed or failed. */
  ended: CiJob[];
  /** The jobs that count as failed now. */
  failed: CiJob[];
  /** What each of those says, in the same order. */
  jobs: JobReading[];
  /** The tests that its JUnit reports show to have passed on a retry. */
  retried: RetriedTest[];
  steps: Step[];
}

/** Narrows a run to what a URL names. */
export interface Focus {
  attempt?: number;
  jobId?: number;
}

/** The jobs that passed or failed. Those that were stopped or skipped say nothing of the code. */
export async function endedJobs(access: CiAccess, runId: number): Promise<CiJob[]> {
  const jobs = await jobsOf(access.github, runId);
  const cancelled = jobs.filter(({ conclusion }) => conclusion === "cancelled").slice(-MAX_CANCELLED);
  const timedOut = await pLimit(AT_ONCE).map(cancelled, async (job) =>
    (await ranOutOfTime(access, job)) ? { ...job, conclusion: "timed_out" } : [],
  );
  return [...jobs.filter((job) => hasFailed(job) || hasPassed(job)), ...timedOut.flat()];
}

/** A failure stands while its job is rerun, until the job ends again. */
export function failedNow(ended: CiJob[], { attempt, jobId }: Focus = {}): CiJob[] {
  if (jobId) return ended.filter((job) => job.id === jobId && hasFailed(job));
  const upTo = ended.filter((job) => job.run_attempt <= (attempt ?? Infinity));
  return lastAttempts(upTo, (job) => job.run_attempt).filter(hasFailed);
}

/** Reads the log of each failed job, whether or not the run has ended. */
export function readLogs(access: CiAccess, failed: readonly CiJob[]): Promise<JobReading[]> {
  return pLimit(AT_ONCE).map(failed.slice(0, MAX_LOGS), (job) => readFailedJob(access, job, { isFresh: true }));
}

export async function readRun(access: CiAccess, run: CiRun, focus?: Focus): Promise<RunReading> {
  const ended = await endedJobs(access, run.id);
  const failed = failedNow(ended, focus);
  const name = run.name ?? run.path;
  if (ended.length === 0 && hasFailed(run)) {
    const message = `The workflow ${run.path} failed before any job started. GitHub shows why on the run's page`;
    const failure = { ...statedFailure("configuration", message, "", "github actions"), path: run.path };
    return {
      run,
      ended,
      failed,
      jobs: [{ ...unreadJob("failed"), name, failures: [failure] }],
      retried: [],
      steps: [],
    };
  }

  const logs = await readLogs(access, failed);
  const { jobs, retried, steps } = await withReports(access, failed, logs);
  const unread = failed.length - logs.length;
  if (unread > 0) {
    const reason = `only the first ${MAX_LOGS} logs of a run are read`;
    steps.push({ name: `read ${plural(unread, "more job")} of ${quote(name)}`, status: "failed", reason });
  }
  return { run, ended, failed, jobs, retried, steps: [...logs.map(stepOf), ...steps] };
}

function stepOf(job: JobReading): Step {
  const step = readingStep(`the job ${quote(job.name)}`, [job]);
  return job.problem ? { ...step, status: "failed", reason: job.problem } : step;
}
