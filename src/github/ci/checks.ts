import * as z from "zod";
import { parseExternalId } from "../check-id.ts";
import type { GitHub } from "../client.ts";
import { optional } from "../errors.ts";
import { type Results, readMarker, unpackResults } from "../markers.ts";
import { CommitId, Pull } from "../pulls.ts";

const Text = z.string().nullish();

export const CheckRun = z.object({
  id: z.int(),
  name: z.string(),
  head_sha: CommitId,
  conclusion: Text,
  external_id: Text,
  html_url: Text,
  app: z.object({ slug: Text }).nullish(),
  check_suite: z.object({ head_branch: Text }).nullish(),
  output: z.object({ title: Text, summary: Text, text: Text }).nullish(),
});
export type CheckRun = z.infer<typeof CheckRun>;

const Annotation = z.object({
  path: z.string(),
  start_line: z.int().nullish(),
  annotation_level: Text,
  title: Text,
  message: Text,
  raw_details: Text,
});
export type Annotation = z.infer<typeof Annotation>;

export const isOwnCheck = (check: CheckRun) => parseExternalId(check.external_id) !== undefined;
export const isJobCheck = (check: CheckRun) => check.app?.slug === "github-actions";

/** The latest check run of each name on a commit. */
async function checksAt({ octokit, repo }: GitHub, ref: string): Promise<CheckRun[]> {
  const checks = await optional(octokit.paginate(octokit.checks.listForRef, { ...repo, ref, per_page: 100 }));
  return z.array(CheckRun).parse(checks ?? []);
}

/** The checks of other services than Actions and Assay. */
export async function thirdPartyChecksAt(github: GitHub, ref: string): Promise<CheckRun[]> {
  return (await checksAt(github, ref)).filter((check) => !isOwnCheck(check) && !isJobCheck(check));
}

/** Whether the last word of triage on a commit is anything but "all is well". */
export async function hasOpenTriage(github: GitHub, ref: string): Promise<boolean> {
  const own = (await checksAt(github, ref)).filter(
    (check) => parseExternalId(check.external_id)?.producer === "triage",
  );
  return own.some((check) => !isClean(unpackResults(readMarker(check.output?.text ?? "", "result")?.results)));
}

const isClean = ({ triage }: Results) => triage?.report.verdict === "pass" && triage.report.failures.length === 0;

/** The first hundred annotations of a check run. A job is a check run of the same id. */
export async function annotationsOf({ octokit, repo }: GitHub, checkId: number): Promise<Annotation[]> {
  const answer = await optional(octokit.checks.listAnnotations({ ...repo, check_run_id: checkId, per_page: 100 }));
  return z.array(Annotation).parse(answer?.data ?? []);
}

/** The open pull requests that show a commit's checks, forks' too. */
export async function pullsShowing({ octokit, repo }: GitHub, head: string): Promise<Pull[]> {
  const open = await optional(octokit.paginate(octokit.pulls.list, { ...repo, state: "open", per_page: 100 }));
  return z.array(Pull).parse((open ?? []).filter((pull) => pull.head.sha === head));
}

export async function tipOf({ octokit, repo }: GitHub, branch: string): Promise<string | undefined> {
  return (await optional(octokit.repos.getBranch({ ...repo, branch })))?.data.commit.sha;
}
