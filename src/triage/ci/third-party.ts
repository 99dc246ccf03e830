import { annotationsOf, type CheckRun, thirdPartyChecksAt } from "../../github/ci/checks.ts";
import { hasFailed, hasPassed } from "../../github/ci/runs.ts";
import { redact } from "../../support/redact.ts";
import { type History, recordOf, type RunRecord } from "../cause/history.ts";
import { unreadJob } from "../read-log.ts";
import type { CiAccess } from "./access.ts";
import type { Baseline } from "./baseline.ts";
import type { JobReading } from "./job-log.ts";
import { kindNamedBy, readAnnotations, recognised, statedFailure } from "./stated.ts";

/** Another service's check has no log: what it says is in its output and its annotations. */
export async function readCheck({ github }: CiAccess, check: CheckRun): Promise<JobReading> {
  const { title, summary, text } = check.output ?? {};
  const name = redact(check.name);
  const output = [summary, text]
    .filter(Boolean)
    .join("\n")
    .replace(/^\s*```.*\n?/gm, "");
  const quoted = await recognised(output);
  const namesCode = quoted.some(({ test, path }) => test ?? path);
  const annotated = namesCode ? [] : await readAnnotations(await annotationsOf(github, check.id), name);
  const kind = check.conclusion === "timed_out" ? "timeout" : kindNamedBy(name);
  const stated = [statedFailure(kind, title || "The check gives no reason", output, name)];
  const failures = [annotated, quoted].find(({ length }) => length > 0) ?? stated;
  return { ...unreadJob("failed"), name, failures };
}

/** The same checks on the commit that the change was built on. */
export async function historyOfChecks(
  access: CiAccess,
  jobs: JobReading[],
  { branch, start, tip }: Baseline,
): Promise<History> {
  const runs: RunRecord[] = [];
  for (const commit of new Set([start, tip].filter((each) => each !== undefined))) {
    const checks = (await thirdPartyChecksAt(access.github, commit))
      .filter((check) => jobs.some(({ name }) => name === redact(check.name)))
      .filter((check) => hasPassed(check) || hasFailed(check));
    const records = checks.map(async (check) =>
      recordOf(redact(check.name), 1, hasPassed(check) ? "passed" : await readCheck(access, check)),
    );
    runs.push({ commit, url: checks.find(hasFailed)?.html_url ?? "", jobs: await Promise.all(records) });
  }
  const own = { commit: "", url: "", jobs: jobs.map((job) => recordOf(job.name, 1, job)) };
  return { own, branch, runs: runs.toReversed(), baselines: runs, repeated: [] };
}
