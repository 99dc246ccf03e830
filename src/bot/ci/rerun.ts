import { hasFailed } from "../../github/ci/runs.ts";
import type { GitHub } from "../../github/client.ts";
import { hasStatus } from "../../github/errors.ts";
import { rerunFailedJobs } from "../../github/workflows.ts";
import type { Step } from "../../report/report.ts";
import { describeError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { type Judged, judgedIn } from "../../triage/cause/causes.ts";
import type { RunReading } from "../../triage/ci/run.ts";

/** Reruns each run whose every failure is flaky or environmental. Only a first attempt is rerun, so this cannot loop. */
export async function rerunExcused(github: GitHub, failing: RunReading[], judged: Judged[]): Promise<Step[]> {
  const steps: Step[] = [];
  for (const { run } of failing.filter((reading) => isExcused(reading, judged))) {
    const name = `rerun the failed jobs of ${quote(run.name ?? run.path)}`;
    try {
      await rerunFailedJobs(github, run.id);
      steps.push({ name, status: "ran", reason: "every cause is flaky or environmental" });
    } catch (error) {
      if (!hasStatus(error, 403, 409, 422)) throw error;
      steps.push({ name, status: "failed", reason: `${describeError(error)}; it needs \`actions: write\`` });
    }
  }
  return steps;
}

function isExcused({ run, jobs, steps }: RunReading, judged: Judged[]): boolean {
  const isWhole = steps.every(({ status }) => status !== "failed") && jobs.every(({ omitted }) => omitted === 0);
  const roots = judgedIn(jobs, judged).filter(({ logged }) => !logged.isConsequence);
  const isChance = ({ failure: { cause } }: Judged) => cause === "flaky" || cause === "environment";
  return hasFailed(run) && run.run_attempt === 1 && isWhole && roots.length > 0 && roots.every(isChance);
}
