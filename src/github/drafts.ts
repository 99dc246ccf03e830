import * as z from "zod";
import type { Commit } from "../report/report.ts";
import { moveBranch, patchIdOf, tipOf, writeCommits } from "./branches.ts";
import type { GitHub } from "./client.ts";
import { hasStatus, isForbidden, optional } from "./errors.ts";
import { marked, readMarker } from "./markers.ts";
import { isSameName } from "./people.ts";

const Draft = z.object({
  number: z.int(),
  state: z.string(),
  html_url: z.string(),
  merged_at: z.string().nullish(),
  body: z.string().nullish(),
  user: z.object({ login: z.string() }).nullish(),
  head: z.object({ ref: z.string() }),
});
export type Draft = z.infer<typeof Draft>;

export interface Proposal {
  /** The command that made the commits. It may replace its own draft, and only add to another command's. */
  command: string;
  branch: string;
  /** The branch that the pull request is against. */
  into: string;
  /** The commit that was asked about. */
  head: string;
  /** The commit that the first of `commits` stands on: `head`, or the tip of the branch. */
  base: string;
  commits: readonly Commit[];
  /** Whether it may go on top of someone else's commits, which it never replaces. */
  mayJoin: boolean;
  label: string;
  title: string;
  /** Markdown. */
  body: string;
}

export type Proposed =
  | { outcome: "opened" | "updated"; draft: Draft }
  /** The branch is written, and GitHub refused the pull request. */
  | { outcome: "branch-only"; why: "not-permitted" | "no-drafts" }
  | { outcome: "nothing"; why: "read-only" | "name-taken" | "theirs-now" | "other-work" | "unrelated" };

/** The pull requests from a branch of this repository, newest first. */
export async function pullsFrom({ octokit, repo }: GitHub, branch: string): Promise<Draft[]> {
  const { data } = await octokit.pulls.list({ ...repo, head: `${repo.owner}:${branch}`, state: "all", per_page: 100 });
  return z
    .array(Draft)
    .parse(data)
    .filter(({ head }) => head.ref === branch)
    .sort((a, b) => b.number - a.number);
}

export async function hasFile({ octokit, repo }: GitHub, ref: string, path: string): Promise<boolean> {
  try {
    await octokit.repos.getContent({ ...repo, ref, path });
    return true;
  } catch (error) {
    if (hasStatus(error, 404)) return false;
    throw error;
  }
}

function isOurDraft({ user, body }: Draft, identity: string): boolean {
  return isSameName(user?.login, identity) && readMarker(body ?? "", "draft") !== undefined;
}

/**
 * Offers commits as a draft pull request. The objects come first, then the branch, then the pull request with its whole
 * text, so whatever a crash leaves is whole, and doing it again finishes the rest.
 */
export async function propose(github: GitHub, identity: string, proposal: Proposal): Promise<Proposed> {
  const pulls = await pullsFrom(github, proposal.branch);
  const wasOurs = pulls.some((pull) => isOurDraft(pull, identity));
  const open = pulls.find(({ state }) => state === "open");
  const earlier = open && isOurDraft(open, identity) ? readMarker(open.body ?? "", "draft")?.command : undefined;
  const mayReplace = earlier === undefined || earlier === proposal.command;
  const why = await writeBranch(github, { ...proposal, mayJoin: proposal.mayJoin && wasOurs }, mayReplace);
  if (why === "taken") return { outcome: "nothing", why: wasOurs ? "theirs-now" : "name-taken" };
  if (why) return { outcome: "nothing", why };

  const { octokit, repo } = github;
  const text = { title: proposal.title, body: marked("draft", { command: proposal.command }, proposal.body) };
  if (open) {
    // Someone may have opened it from our compare link. Then its words are theirs.
    if (isOurDraft(open, identity)) await octokit.pulls.update({ ...repo, pull_number: open.number, ...text });
    await addLabel(github, open, proposal.label);
    return { outcome: "updated", draft: open };
  }
  try {
    const request = { ...repo, ...text, head: proposal.branch, base: proposal.into, draft: true };
    const draft = await github.createOnce(
      async () => Draft.parse((await octokit.pulls.create(request)).data),
      async () => (await pullsFrom(github, proposal.branch)).find(({ state }) => state === "open"),
    );
    await addLabel(github, draft, proposal.label);
    return { outcome: "opened", draft };
  } catch (error) {
    if (hasStatus(error, 422) && /draft/i.test(String(error))) return { outcome: "branch-only", why: "no-drafts" };
    if (hasStatus(error, 403, 422)) return { outcome: "branch-only", why: "not-permitted" };
    throw error;
  }
}

/** Gives nothing once the branch holds the commits, and otherwise why it does not. */
async function writeBranch(
  github: GitHub,
  proposal: Proposal,
  mayReplace: boolean,
): Promise<"taken" | "other-work" | "unrelated" | "read-only" | undefined> {
  const { branch, head, base, commits, mayJoin } = proposal;
  const tip = await tipOf(github, branch);
  if (tip?.patchId === patchIdOf(base, commits)) return undefined;
  const isOnTop = tip?.commit === base;
  const isShared = tip !== undefined && !tip.isOursAlone;
  if (isShared && !(isOnTop && mayJoin)) return "taken";
  if (!isOnTop && base !== head) return "unrelated";
  if (tip && !isOnTop && !mayReplace) return "other-work";
  try {
    const to = await writeCommits(github, { base, commits, isShared });
    const hasMoved = await moveBranch(github, branch, { from: tip?.commit, to, force: tip !== undefined && !isOnTop });
    return hasMoved ? undefined : "taken";
  } catch (error) {
    if (isForbidden(error)) return "read-only";
    throw error;
  }
}

async function addLabel(github: GitHub, { number }: Draft, label: string): Promise<void> {
  const add = () => github.octokit.issues.addLabels({ ...github.repo, issue_number: number, labels: [label] });
  await optional(github.createOnce(add, () => Promise.resolve(undefined)));
}
