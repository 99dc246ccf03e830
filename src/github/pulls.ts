import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import type { GitHub } from "./client.ts";
import { hasStatus, optional } from "./errors.ts";
import { isSameName } from "./people.ts";

export const CommitId = z.string().regex(/^[0-9a-f]{40}$/, "expected the 40 characters of a commit id");

/** Where a repository is, as events and the API both describe it. */
export const Home = z.object({ clone_url: z.string(), html_url: z.string().optional(), default_branch: z.string() });
export type Home = z.infer<typeof Home>;

const Issue = z.object({
  number: z.int(),
  title: z.string().default(""),
  body: z
    .string()
    .nullish()
    .transform((body) => body ?? ""),
});
export type Issue = z.infer<typeof Issue>;

export const Pull = Issue.extend({
  state: z.string().default("open"),
  draft: z.boolean().default(false),
  author_association: z.string().default("NONE"),
  head: z.object({
    sha: CommitId,
    ref: z.string(),
    /** Null once a fork is deleted. */
    repo: z.object({ full_name: z.string(), pushed_at: z.string().nullish().catch(undefined) }).nullish(),
  }),
  base: z.object({ sha: CommitId, ref: z.string(), repo: Home.optional().catch(undefined) }),
});
export type Pull = z.infer<typeof Pull>;

export async function getPull(github: GitHub, number: number): Promise<Pull> {
  try {
    return Pull.parse((await github.octokit.pulls.get({ ...github.repo, pull_number: number })).data);
  } catch (error) {
    if (!hasStatus(error, 401, 403, 404)) throw error;
    throw new UsageError(
      `Cannot read pull request ${number} of ${github.fullName}`,
      "Check the number, and that the token is valid and has the permission `pull-requests`",
    );
  }
}

export async function getIssue({ octokit, repo }: GitHub, number: number): Promise<Issue> {
  return Issue.parse((await octokit.issues.get({ ...repo, issue_number: number })).data);
}

export async function getHome({ octokit, repo }: GitHub): Promise<Home> {
  return Home.parse((await octokit.repos.get({ ...repo })).data);
}

/** The open pull requests whose head is a commit. Events name none for a fork, and at times unrelated ones. */
export async function openPullsAt({ octokit, repo }: GitHub, head: string, source: string): Promise<Pull[]> {
  const open = z
    .array(Pull)
    .parse(await octokit.paginate(octokit.pulls.list, { ...repo, state: "open", per_page: 100 }));
  return open.filter((pull) => pull.head.sha === head && isSameName(pull.head.repo?.full_name, source));
}

export function isFromFork(github: GitHub, pull: Pull): boolean {
  return !isSameName(pull.head.repo?.full_name, github.fullName);
}

/** Where `head` left `base`, if GitHub can tell. git finds it too, only more slowly. */
export async function mergeBaseOf({ octokit, repo }: GitHub, base: string, head: string): Promise<string | undefined> {
  const answer = await octokit.repos
    .compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 })
    .catch(() => undefined);
  return z.object({ merge_base_commit: z.object({ sha: CommitId }) }).safeParse(answer?.data).data?.merge_base_commit
    .sha;
}

const Activities = z.array(z.object({ after: z.string(), timestamp: z.string() }));
const DatedCommit = z.object({ commit: z.object({ committer: z.object({ date: z.string() }) }) });

/** Whether the head may have become what it is after `time`. */
export async function wasPushedAfter({ octokit, repo }: GitHub, { head }: Pull, time: string): Promise<boolean> {
  const isLater = (other: string) => Date.parse(other) > Date.parse(time);
  const [owner, name] = head.repo?.full_name.split("/") ?? [];
  if (owner && name) {
    const ref = `refs/heads/${head.ref}`;
    const log = await optional(octokit.repos.listActivities({ owner, repo: name, ref, per_page: 1 }));
    const push = Activities.safeParse(log?.data).data?.[0];
    if (push?.after === head.sha) return isLater(push.timestamp);
  }
  // Without the branch's own log, the last push to any branch is an upper bound. A commit's date is its author's word,
  // so it can only add to the doubt.
  const commit = await optional(octokit.repos.getCommit({ ...repo, ref: head.sha, per_page: 1 }));
  const committedAt = DatedCommit.safeParse(commit?.data).data?.commit.committer.date;
  return [head.repo?.pushed_at, committedAt].some((other) => other && isLater(other));
}
