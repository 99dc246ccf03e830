import * as z from "zod";
import { uniqueBy } from "../../support/collections.ts";
import { UsageError } from "../../support/errors.ts";
import type { GitHub } from "../client.ts";
import { hasStatus, optional } from "../errors.ts";
import { isSameName } from "../people.ts";
import { CommitId } from "../pulls.ts";

export const CiRun = z.object({
  id: z.int(),
  name: z.string().nullish(),
  path: z.string().default(""),
  workflow_id: z.int().default(0),
  event: z.string().default(""),
  head_sha: CommitId,
  head_branch: z.string().nullish(),
  head_repository: z.object({ full_name: z.string() }).nullish(),
  run_attempt: z.int().default(1),
  status: z.string().nullish(),
  conclusion: z.string().nullish(),
  created_at: z.string().default(""),
  html_url: z.string().default(""),
});
export type CiRun = z.infer<typeof CiRun>;

export const CiJob = z.object({
  id: z.int(),
  run_id: z.int(),
  name: z.string(),
  run_attempt: z.int().default(1),
  conclusion: z.string().nullish(),
  started_at: z.string().nullish(),
});
export type CiJob = z.infer<typeof CiJob>;

interface Concluded {
  conclusion?: string | null;
}

export const hasFailed = ({ conclusion }: Concluded) =>
  ["failure", "timed_out", "startup_failure"].includes(conclusion ?? "");
export const hasPassed = ({ conclusion }: Concluded) => conclusion === "success";

/** Runs for these events are filed under the default branch's tip, which they do not test. */
const REACTIONS = ["workflow_run", "check_run", "issues", "issue_comment", "pull_request_review_comment"];

export const isOwnName = (name: string | null | undefined) => /^assay(?:$|[ :])/i.test(name ?? "");

/** Whether a run tests its commit, and is not Assay's own. */
export function isCi({ name, path, event }: CiRun): boolean {
  return !isOwnName(name) && !/\/assay(?:-(?:app|forks|ci))?\.ya?ml$/.test(path) && !REACTIONS.includes(event);
}

export const isForPull = ({ event }: CiRun) => event.startsWith("pull_request");

export function isForkRun({ fullName }: GitHub, { head_repository: source }: CiRun): boolean {
  return Boolean(source) && !isSameName(source?.full_name, fullName);
}

export async function getCiRun({ octokit, repo, fullName }: GitHub, runId: number): Promise<CiRun> {
  const call = octokit.actions.getWorkflowRun({ ...repo, run_id: runId });
  return CiRun.parse((await call.catch(unreadable(`run ${runId} of ${fullName}`))).data);
}

export async function getJob({ octokit, repo, fullName }: GitHub, jobId: number): Promise<CiJob> {
  const call = octokit.actions.getJobForWorkflowRun({ ...repo, job_id: jobId });
  return CiJob.parse((await call.catch(unreadable(`job ${jobId} of ${fullName}`))).data);
}

/** The jobs of all of a run's attempts. */
export async function jobsOf({ octokit, repo, fullName }: GitHub, runId: number): Promise<CiJob[]> {
  const query = { ...repo, run_id: runId, filter: "all", per_page: 100 } as const;
  const call = octokit.paginate(octokit.actions.listJobsForWorkflowRun, query);
  const jobs = z.array(CiJob).parse(await call.catch(unreadable(`run ${runId} of ${fullName}`)));
  return jobs.filter(({ name }) => !isOwnName(name));
}

/** The newest run of each workflow and event on a commit. */
export async function ciRunsAt({ octokit, repo, fullName }: GitHub, head: string): Promise<CiRun[]> {
  const call = octokit.paginate(octokit.actions.listWorkflowRunsForRepo, { ...repo, head_sha: head, per_page: 100 });
  const runs = newestFirst(await call.catch(unreadable(`the workflow runs of ${fullName}`))).filter(isCi);
  return uniqueBy(runs, (run) => `${run.workflow_id} ${run.event} ${run.head_branch ?? ""}`);
}

/** The last hundred runs of a run's workflow, newest first. A fork's are left out: it writes its own logs. */
export async function runsLike(github: GitHub, { workflow_id }: CiRun, branch?: string): Promise<CiRun[]> {
  const { octokit, repo } = github;
  const answer = await optional(octokit.actions.listWorkflowRuns({ ...repo, workflow_id, branch, per_page: 100 }));
  const runs = newestFirst(answer?.data.workflow_runs ?? []).filter((run) => !isForkRun(github, run));
  return branch ? runs.filter((run) => isCi(run) && !isForPull(run)) : runs;
}

export function isBefore(run: CiRun, other: CiRun): boolean {
  return (Date.parse(run.created_at) - Date.parse(other.created_at) || run.id - other.id) < 0;
}

function newestFirst(runs: unknown): CiRun[] {
  return z
    .array(CiRun)
    .parse(runs)
    .sort((a, b) => (isBefore(a, b) ? 1 : -1));
}

function unreadable(what: string) {
  return (error: unknown): never => {
    if (!hasStatus(error, 401, 403, 404)) throw error;
    throw new UsageError(`Cannot read ${what}`, "Check that it exists, and that the token has `actions: read`");
  };
}
