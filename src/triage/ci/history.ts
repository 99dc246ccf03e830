// Each test's history is derived from earlier runs, by the same rules behind every door. The cache only saves calls.
import pLimit from "p-limit";
import * as z from "zod";
import { type CiJob, type CiRun, hasFailed, hasPassed, isBefore, isForPull, runsLike } from "../../github/ci/runs.ts";
import { uniqueBy } from "../../support/collections.ts";
import { redact } from "../../support/redact.ts";
import { type History, JobRecord, recordOf, type RunRecord } from "../cause/history.ts";
import { AT_ONCE, type CiAccess, cacheKey } from "./access.ts";
import { withReports } from "./artifacts.ts";
import type { Baseline } from "./baseline.ts";
import { readFailedJob } from "./job-log.ts";
import { endedJobs, type RunReading } from "./run.ts";

const MAX_REPEATED_RUNS = 5;
const MAX_LOGS_A_RUN = 6;
const STALE_MS = 30 * 24 * 60 * 60 * 1000;

export async function historyOf(
  access: CiAccess,
  reading: RunReading,
  { branch, start, tip }: Baseline,
  historyRuns: number,
): Promise<History> {
  const { run } = reading;
  const [onBranch, everywhere] = await Promise.all([
    runsLike(access.github, run, branch),
    runsLike(access.github, run),
  ]);
  // Unless the change is an open pull request, a later run of the branch may hold it.
  const usable = onBranch.filter((other) => other.id !== run.id && (tip !== undefined || isBefore(other, run)));
  const exact = [start, tip].flatMap((commit) => usable.find((other) => other.head_sha === commit) ?? []);
  const wanted = new Set([...usable.slice(0, historyRuns), ...exact]);
  const chosen = usable.filter((other) => wanted.has(other));
  const repeated = everywhere
    .filter((other) => other.run_attempt > 1 && hasPassed(other) && !onBranch.some(({ id }) => id === other.id))
    // The change's own earlier pushes may be what made a test unsteady.
    .filter((other) => other.head_branch !== run.head_branch)
    .slice(0, MAX_REPEATED_RUNS);

  const names = reading.jobs.map(({ name }) => name);
  const records = await pLimit(AT_ONCE).map([...chosen, ...repeated], (other) => recordRun(access, other, names));
  const isRecent = (other: CiRun) => !(Date.parse(run.created_at) - Date.parse(other.created_at) > STALE_MS);
  const earlier = chosen.filter((other) => isBefore(other, run));
  // A pull request's run tests its merge with the base of that moment. A push's run tests the branch as it is.
  const closest = isForPull(run) ? [...earlier, ...exact.toReversed()] : [...exact, ...earlier];
  const closestFirst = [...closest, ...chosen.toReversed()].filter(isRecent);
  return {
    own: await ownRecord(access, reading),
    branch,
    runs: records.slice(0, chosen.length),
    baselines: uniqueBy(closestFirst, ({ id }) => id).flatMap((other) => records[chosen.indexOf(other)] ?? []),
    repeated: records.slice(chosen.length),
  };
}

async function ownRecord(access: CiAccess, { run, ended, failed, jobs }: RunReading): Promise<RunRecord> {
  const names = jobs.map(({ name }) => name);
  const others = ended.filter((job) => !failed.includes(job) && names.includes(redact(job.name)));
  const now = jobs.map((job, at) => recordOf(job.name, failed[at]?.run_attempt ?? run.run_attempt, job));
  const { records } = await recordJobs(access, others, names);
  return { commit: run.head_sha, url: run.html_url, jobs: [...now, ...records] };
}

const Stored = z.object({ records: z.array(JobRecord), unread: z.array(z.string()) });

async function recordRun(access: CiAccess, run: CiRun, names: string[]): Promise<RunRecord> {
  const key = cacheKey(access, `run ${run.id} attempt ${run.run_attempt}`);
  let stored = await access.cache.get(key, Stored);
  if (!stored || stored.unread.some((name) => names.includes(name))) {
    stored = await recordJobs(access, await endedJobs(access, run.id), names);
    if (run.status === "completed") await access.cache.set(key, stored);
  }
  return { commit: run.head_sha, url: run.html_url, jobs: stored.records };
}

/** Of the failed jobs, those with the given names are read first. */
async function recordJobs(access: CiAccess, jobs: CiJob[], names: string[]): Promise<z.infer<typeof Stored>> {
  const isNamed = (job: CiJob) => Number(names.includes(redact(job.name)));
  const failed = jobs.filter(hasFailed).sort((a, b) => isNamed(b) - isNamed(a) || b.run_attempt - a.run_attempt);
  const read = failed.slice(0, Math.max(MAX_LOGS_A_RUN, names.length));
  const logs = await pLimit(AT_ONCE).map(read, (job) => readFailedJob(access, job));
  const isVague = logs.some(({ failures }) => failures.every(({ test, path }) => !test && !path));
  const results = isVague ? (await withReports(access, read, logs)).jobs : logs;
  const records = jobs.flatMap((job) => {
    const result = hasPassed(job) ? "passed" : results[read.indexOf(job)];
    return result ? recordOf(redact(job.name), job.run_attempt, result) : [];
  });
  const unread = failed.filter((_, at) => !logs[at] || logs[at].problem).map(({ name }) => redact(name));
  return { records, unread };
}
