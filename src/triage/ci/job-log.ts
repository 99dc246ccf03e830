import * as z from "zod";
import { annotationsOf } from "../../github/ci/checks.ts";
import { openJobLog } from "../../github/ci/downloads.ts";
import type { CiJob } from "../../github/ci/runs.ts";
import { Failure } from "../../report/failure.ts";
import { redact } from "../../support/redact.ts";
import { readLog, unreadJob } from "../read-log.ts";
import type { JobResult } from "../types.ts";
import { type CiAccess, cacheKey } from "./access.ts";
import { readAnnotations, statedFailure } from "./stated.ts";

const Stored = z.object({
  state: z.enum(["failed", "passed", "cut-off", "empty", "binary", "expired"]),
  failures: z.array(
    Failure.omit({ cause: true, reasons: true, jobs: true }).extend({
      testFile: z.string().optional(),
      folder: z.string().optional(),
      frames: z.array(z.object({ path: z.string(), line: z.int().optional() })),
      signature: z.string(),
      isConsequence: z.boolean().optional(),
    }),
  ),
  passedOnRetry: z.array(z.object({ test: z.string(), testFile: z.string().optional() })),
  omitted: z.int(),
}) satisfies z.ZodType<JobResult>;

const NO_LOG = {
  missing: "GitHub has no log for it",
  forbidden: "GitHub refuses its log; it needs a token with `actions: read`",
};
const RAN_OUT_OF_TIME = /exceeded the maximum execution time/;

export type JobReading = JobResult & { name: string; problem?: string };

/** What a job's log says. Each log is downloaded once, and only what was read from it is kept. */
export async function readJobLog(
  access: CiAccess,
  job: Pick<CiJob, "id" | "name">,
  options?: { isFresh?: boolean },
): Promise<JobReading> {
  const name = redact(job.name);
  const key = cacheKey(access, `job ${job.id}`);
  const known = await access.cache.get(key, Stored);
  if (known) return { ...known, name };

  const log = await openJobLog(access.github, job.id, options);
  if (log === "missing" || log === "forbidden") return { ...unreadJob("failed"), name, problem: NO_LOG[log] };
  const [result = unreadJob("empty")] = log === "expired" ? [unreadJob("expired")] : await readLog(log);
  // A log that is still being stored may be longer next time.
  if (result.state !== "cut-off" && result.state !== "empty") await access.cache.set(key, result);
  return { ...result, name };
}

/** A job that GitHub calls failed. Where its log names no cause, its annotations may: a runner that is lost logs nothing. */
export async function readFailedJob(
  access: CiAccess,
  job: CiJob,
  options?: { isFresh?: boolean },
): Promise<JobReading> {
  const read = await readJobLog(access, job, options);
  if (read.failures.some(({ isConsequence }) => !isConsequence)) return read;

  const state = read.state === "passed" ? "failed" : read.state;
  if (job.conclusion === "timed_out") {
    const timeout = statedFailure("timeout", "The job reached its time limit", read.failures[0]?.excerpt);
    return { ...read, state, failures: [timeout] };
  }
  if (read.failures.length > 0) return read;
  const failures = await readAnnotations(await annotationsOf(access.github, job.id));
  const isUnexplained = failures.length === 0 && read.state === "passed";
  return { ...read, state, failures: isUnexplained ? [statedFailure("other", "Its log does not say why")] : failures };
}

/** GitHub calls a job that reaches its time limit cancelled, and only an annotation tells the two apart. */
export async function ranOutOfTime({ github }: CiAccess, job: CiJob): Promise<boolean> {
  return (await annotationsOf(github, job.id)).some(({ message }) => RAN_OUT_OF_TIME.test(message ?? ""));
}
