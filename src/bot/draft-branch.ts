import type { Context } from "../commands/context.ts";
import { BRANCH_PREFIX, tipOf } from "../github/branches.ts";
import type { GitHub } from "../github/client.ts";
import { pullsFrom } from "../github/drafts.ts";
import { readMarker } from "../github/markers.ts";
import type { Report } from "../report/report.ts";
import type { Subject } from "./subject.ts";

export type Patch = NonNullable<Report["patch"]>;

/** The branch that a subject's draft is against. */
export function branchAtFault({ pull, branch, home }: Subject): string {
  return pull?.head.ref ?? branch ?? home.default_branch;
}

/** Where a command's commits go. All commands on one issue share a branch, so that each can build on the last. */
export function draftBranch(subject: Subject, command: string): string {
  const { issue, pull } = subject;
  return BRANCH_PREFIX + (issue ? `issue-${issue.number}` : `${command}-${pull?.number ?? branchAtFault(subject)}`);
}

/** The issue that a pull request is our draft for. */
export function issueOfDraft({ pull }: Subject): number | undefined {
  const number = pull?.head.ref.startsWith(BRANCH_PREFIX) && /^[^/]+\/issue-(\d{1,9})$/.exec(pull.head.ref)?.[1];
  return number ? Number(number) : undefined;
}

/** Whether the subject is itself a draft of ours, on which nothing runs or is fixed unasked. */
export function isOwnDraft(subject: Subject): boolean {
  return branchAtFault(subject).startsWith(BRANCH_PREFIX);
}

/** Our earlier work on the branch, unless it has been merged or turned down. */
export async function earlierDraft(github: GitHub, branch: string): Promise<Context["draft"]> {
  const tip = await tipOf(github, branch);
  if (!tip) return undefined;
  const [latest] = await pullsFrom(github, branch);
  const isOurs = tip.patchId !== undefined || readMarker(latest?.body ?? "", "draft") !== undefined;
  return isOurs && latest?.state !== "closed" ? { branch, commit: tip.commit } : undefined;
}
