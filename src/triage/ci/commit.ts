import pLimit from "p-limit";
import { thirdPartyChecksAt } from "../../github/ci/checks.ts";
import { type CiRun, ciRunsAt, hasFailed, hasPassed } from "../../github/ci/runs.ts";
import { AT_ONCE, type CiAccess } from "./access.ts";
import type { JobReading } from "./job-log.ts";
import { readRun, type RunReading } from "./run.ts";
import { readCheck } from "./third-party.ts";

const MAX_CHECKS = 20;

/** What CI says of one commit. */
export interface CiReading {
  /** The runs that have a failure. */
  failing: RunReading[];
  /** The failed checks of other services. */
  checks: JobReading[];
  /** All its runs, green ones too. */
  runs: CiRun[];
}

export const isRed = ({ failing, checks }: CiReading) => failing.length + checks.length > 0;

/** Reads all that has failed on a commit so far. */
export async function readCommit(access: CiAccess, head: string): Promise<CiReading> {
  const runs = await ciRunsAt(access.github, head);
  const open = runs.filter((run) => !hasPassed(run) && run.conclusion !== "skipped");
  const readings = await pLimit(AT_ONCE).map(open, (run) => readRun(access, run));
  const failed = (await thirdPartyChecksAt(access.github, head)).filter(hasFailed).slice(0, MAX_CHECKS);
  const checks = await pLimit(AT_ONCE).map(failed, (check) => readCheck(access, check));
  return { failing: readings.filter(hasOwnFailure), checks, runs };
}

/** A gate job goes red when the jobs that it waits for are cancelled. */
function hasOwnFailure({ run, jobs }: RunReading): boolean {
  if (run.conclusion !== "cancelled") return jobs.length > 0;
  return jobs.some(({ failures }) => failures.some(({ isConsequence }) => !isConsequence));
}
