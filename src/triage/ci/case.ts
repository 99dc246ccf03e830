import { openJobLog } from "../../github/ci/downloads.ts";
import { isForkRun } from "../../github/ci/runs.ts";
import { RateLimitError } from "../../github/errors.ts";
import type { Step } from "../../report/report.ts";
import { describeError } from "../../support/errors.ts";
import { plural, quote } from "../../support/text.ts";
import type { History } from "../cause/history.ts";
import { unreadJob } from "../read-log.ts";
import type { CiAccess } from "./access.ts";
import type { Baseline } from "./baseline.ts";
import type { CiReading } from "./commit.ts";
import { type Case, emptyCase } from "./explain.ts";
import { historyOf } from "./history.ts";
import { historyOfChecks } from "./third-party.ts";

/** Puts what has failed beside what other runs show. */
export async function caseOf(
  access: CiAccess,
  { failing, checks, runs }: CiReading,
  baseline: Baseline,
  historyRuns: number,
): Promise<Case> {
  const found = emptyCase();
  for (const reading of failing) {
    const { run, jobs, retried, failed, steps } = reading;
    const { history, step } = await compare(
      run.name ?? run.path,
      baseline,
      historyOf(access, reading, baseline, historyRuns),
    );
    found.sources.push({
      jobs: [...jobs, { ...unreadJob("passed"), passedOnRetry: retried }],
      history,
      isFork: isForkRun(access.github, run),
    });
    found.steps.push(...steps, step);
    found.logs.push(...failed.map(({ id, name }) => ({ name, open: () => streamOf(access, id) })));
  }
  if (checks.length > 0) {
    const { history, step } = await compare("other checks", baseline, historyOfChecks(access, checks, baseline));
    found.sources.push({ jobs: checks, history });
    found.steps.push(
      ...checks.map(({ name }): Step => ({ name: `read the check ${quote(name)}`, status: "ran" })),
      step,
    );
  }
  if (found.sources.length === 0) {
    const reason = runs.some(({ status }) => status !== "completed") ? "no job has failed so far" : "no job has failed";
    found.steps.push({ name: "look for failed jobs", status: "ran", reason });
  }
  return found;
}

/** A failure is still worth telling when its history cannot be had. */
async function compare(what: string, { branch }: Baseline, search: Promise<History>) {
  const name = `compare ${quote(what)} with ${quote(branch)}`;
  try {
    const history = await search;
    const count = history.runs.filter(({ jobs }) => jobs.length > 0).length;
    const step: Step =
      count > 0
        ? { name, status: "ran", reason: plural(count, "run") }
        : { name, status: "skipped", reason: "it has not run there" };
    return { history, step };
  } catch (error) {
    if (error instanceof RateLimitError) throw error;
    return { step: { name, status: "failed", reason: describeError(error) } satisfies Step };
  }
}

async function streamOf({ github }: CiAccess, jobId: number) {
  const log = await openJobLog(github, jobId);
  return typeof log === "string" ? [] : log;
}
