import { getCiRun, getJob } from "../../github/ci/runs.ts";
import { GitHub } from "../../github/client.ts";
import { isSameName } from "../../github/people.ts";
import { getHome, getPull } from "../../github/pulls.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { connectionFor, type RunAddress } from "./address.ts";
import { baseOfCommit, baseOfPull, baseOfRun } from "./baseline.ts";
import { caseOf } from "./case.ts";
import { readCommit } from "./commit.ts";
import type { Case } from "./explain.ts";
import { readRun } from "./run.ts";
import type { TriageContext } from "./triage.ts";

/** A case, and the commits that it is about. */
export interface RunCase extends Case {
  head: string;
  /** What the head is to be compared with, the best first. */
  bases: string[];
}

export async function caseOfRun(address: RunAddress, context: TriageContext): Promise<RunCase> {
  const { owner, repo } = address.repo;
  if (context.github && !isSameName(`${owner}/${repo}`, context.github.fullName)) {
    throw new UsageError(`${quote(`${owner}/${repo}`)} is another repository`, "Give a run of this one");
  }
  const github = context.github ?? new GitHub(connectionFor(address, context.env), address.repo);
  const access = { github, cache: context.cache };
  const run = await getCiRun(github, address.runId ?? (await getJob(github, address.jobId ?? 0)).run_id);
  const reading = await readRun(access, run, address);
  const base = await baseOfRun(github, run);
  const ci = { failing: reading.jobs.length > 0 ? [reading] : [], checks: [], runs: [run] };
  const found = await caseOf(access, ci, base, context.config.triage["history-runs"]);
  const refs = base.isOnBranch ? [] : [`origin/${base.branch}`, base.branch];
  return { ...found, head: run.head_sha, bases: [...(base.start ? [base.start] : []), ...refs] };
}

/** All that has failed on the commit that a command was given on. */
export async function caseOfHead(github: GitHub, context: TriageContext): Promise<Case> {
  const access = { github, cache: context.cache };
  const { base: before, head } = await context.change();
  const ci = await readCommit(access, head.commit ?? "");
  const base = context.pullRequest
    ? baseOfPull(await getPull(github, context.pullRequest.number), before.commit)
    : await baseOfCommit(github, (await getHome(github)).default_branch, ci.runs);
  return caseOf(access, ci, base, context.config.triage["history-runs"]);
}
