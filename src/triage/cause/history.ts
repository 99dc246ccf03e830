// What other runs say of a failure. Only the same failure counts: a test can fail twice for two reasons.
import * as z from "zod";
import { groupBy } from "../../support/collections.ts";
import { digest, truncate } from "../../support/text.ts";
import { steady } from "../detail/identity.ts";
import type { JobResult, LoggedFailure } from "../types.ts";

export const JobRecord = z.object({
  name: z.string(),
  attempt: z.int(),
  passed: z.boolean(),
  failures: z.array(z.object({ id: z.string(), test: z.string().optional(), message: z.string() })),
  /** The tests that failed and then passed within the job. */
  retried: z.array(z.string()),
  /** It failed for its tests alone, and all of those are listed. */
  listsAllTests: z.boolean(),
});
export type JobRecord = z.infer<typeof JobRecord>;

export interface RunRecord {
  commit: string;
  url: string;
  /** Of all attempts. */
  jobs: JobRecord[];
}

export interface History {
  /** The failed run itself. */
  own: RunRecord;
  branch: string;
  /** The base branch's runs of the workflow, newest first. */
  runs: RunRecord[];
  /** Those of them that may stand for the code without the change, the closest first. */
  baselines: RunRecord[];
  /** Runs on other branches that passed when they were repeated. */
  repeated: RunRecord[];
}

/** A failure to look for, and the jobs that have it now. */
export interface Sought {
  id: string;
  test?: string;
  jobs: string[];
}

export interface Observation {
  run: RunRecord;
  /** `narrower`: it fails the same way, but not in all the jobs that fail now. */
  outcome: "passed" | "same" | "narrower" | "different";
  /** How it failed, where that is different. */
  message?: string;
}

/** What other runs show of one failure. */
export interface Past {
  branch: string;
  /** The attempt in which the same commit passed. */
  passedInAttempt?: number;
  /** How many attempts of the commit failed this way. */
  failedAttempts: number;
  base?: Observation;
  /** The unbroken series of failures on the base branch that this one belongs to. */
  streak?: { latest: RunRecord; first: RunRecord; lastGood?: RunRecord };
  /** The runs in which the same failure came and went. */
  flakes: RunRecord[];
  /** Whether the test has been seen to come and go in any way. */
  isUnsteady: boolean;
  /** The base branch's runs that tell anything, newest first. */
  observations: Observation[];
}

/** Equal for the same failure in another run. An unknown tool's last words say little, so its excerpt counts too. */
export function identityOf({ signature, test, kind, step = "", excerpt }: LoggedFailure): string {
  return test ? signature : digest(signature, step, kind === "other" || kind === "test" ? steady(excerpt) : "");
}

export function recordOf(name: string, attempt: number, result: JobResult | "passed"): JobRecord {
  if (result === "passed") return { name, attempt, passed: true, failures: [], retried: [], listsAllTests: true };
  const roots = result.failures.filter(({ isConsequence }) => !isConsequence);
  return {
    name,
    attempt,
    passed: false,
    failures: roots.map((each) => ({ id: identityOf(each), test: each.test, message: truncate(each.message, 120) })),
    retried: result.passedOnRetry.map(({ test }) => test),
    listsAllTests: result.state === "failed" && !result.omitted && roots.length > 0 && roots.every(({ test }) => test),
  };
}

/** Of each name, the jobs of the last attempt that has any. */
export function lastAttempts<Job extends { name: string }>(jobs: Job[], attemptOf: (job: Job) => number): Job[] {
  return [...groupBy(jobs, ({ name }) => name).values()].flatMap((named) => {
    const last = Math.max(...named.map(attemptOf));
    return named.filter((job) => attemptOf(job) === last);
  });
}

export function pastOf(sought: Sought, { own, branch, runs, baselines, repeated }: History): Past {
  const observations = runs.flatMap((run) => observe(run, sought) ?? []);
  const base = baselines.flatMap((run) => observations.find((each) => each.run === run) ?? [])[0];
  const isSame = ({ id }: { id: string }) => id === sought.id;
  const all = [...runs, ...repeated];
  const blips = blipsIn(observations);
  return {
    branch,
    passedInAttempt: attemptThatPassed(own, sought),
    failedAttempts: new Set(own.jobs.filter((job) => job.failures.some(isSame)).map(({ attempt }) => attempt)).size,
    base,
    streak: streakOf(observations, base),
    flakes: [...new Set([...all.filter((run) => wentAway(run, isSame)), ...(blips.length > 1 ? blips : [])])],
    isUnsteady: all.some((run) => wasUnsteady(run, sought.test)),
    observations,
  };
}

function observe(run: RunRecord, { id, test, jobs: names }: Sought): Observation | undefined {
  const jobs = lastAttempts(run.jobs, ({ attempt }) => attempt);
  const own = jobs.filter(({ name }) => names.includes(name));
  const same = jobs.filter(({ failures }) => failures.some((failure) => failure.id === id));
  // Counted, not matched by name: a test may move from one shard to another.
  if (same.length > 0) {
    const hasSpread = same.length < names.length && own.some((job) => !same.includes(job));
    return { run, outcome: hasSpread ? "narrower" : "same" };
  }
  const other = own.flatMap(({ failures }) => failures).find((failure) => failure.test === test);
  if (other) return { run, outcome: "different", message: other.message };
  const isSpared = (job: JobRecord) => job.passed || (test !== undefined && job.listsAllTests);
  return own.length > 0 && own.every(isSpared) ? { run, outcome: "passed" } : undefined;
}

/** Each job that fails now must have passed. A passing neighbour in the matrix shows nothing. */
function attemptThatPassed({ jobs }: RunRecord, { test, jobs: names }: Sought): number | undefined {
  const attempts = names.map((name) => {
    const byAttempt = groupBy(
      jobs.filter((job) => job.name === name),
      ({ attempt }) => attempt,
    );
    const isGreen = (job: JobRecord) => job.passed || (test !== undefined && job.retried.includes(test));
    return [...byAttempt].find(([, named]) => named.every(isGreen))?.[0];
  });
  return attempts.includes(undefined) ? undefined : attempts[0];
}

function wentAway({ jobs }: RunRecord, picks: (failure: JobRecord["failures"][number]) => boolean): boolean {
  return jobs.some(
    ({ name, attempt, failures }) =>
      failures.some(picks) && jobs.some((job) => job.name === name && job.attempt !== attempt && job.passed),
  );
}

function wasUnsteady(run: RunRecord, test: string | undefined): boolean {
  if (test === undefined) return false;
  return wentAway(run, (failure) => failure.test === test) || run.jobs.some(({ retried }) => retried.includes(test));
}

/** Single failures that the next run did not repeat. One may be a breakage and its repair; several are not. */
function blipsIn(observations: Observation[]): RunRecord[] {
  const isPass = (at: number) => observations[at]?.outcome === "passed";
  const isBlip = ({ outcome }: Observation, at: number) =>
    outcome === "same" && isPass(at - 1) && (isPass(at + 1) || at === observations.length - 1);
  return observations.filter(isBlip).map(({ run }) => run);
}

/** The base may also have begun to fail after the commit that the change started from. */
function streakOf(observations: Observation[], base: Observation | undefined): Past["streak"] {
  const start = base?.outcome === "same" ? observations.indexOf(base) : 0;
  const rest = observations.slice(start);
  const end = rest.findIndex(({ outcome }) => outcome !== "same");
  const [latest, first] = [rest[0], end < 0 ? rest.at(-1) : rest[end - 1]];
  if (!base || !latest || !first) return undefined;
  const lastGood = rest.find(({ outcome }) => outcome === "passed")?.run;
  return { latest: latest.run, first: first.run, lastGood };
}
