import { commitAt } from "../github/branches.ts";
import { GitHub } from "../github/client.ts";
import { hasFile } from "../github/drafts.ts";
import { optional } from "../github/errors.ts";
import { canWrite } from "../github/people.ts";
import { getHome, isFromFork } from "../github/pulls.ts";
import { isCurrent } from "../github/target.ts";
import type { Report } from "../report/report.ts";
import { quote } from "../support/text.ts";
import { branchAtFault, draftBranch, isOwnDraft, type Patch } from "./draft-branch.ts";
import { type Origin, parseRepoName } from "./task.ts";
import type { Workspace } from "./workspace.ts";

/** Where a patch's draft goes. */
export interface Destination {
  github: GitHub;
  /** The repository's page. */
  url?: string;
  branch: string;
  into: string;
  head: string;
  base: string;
}

/** Gives the reason, as plain text, where there can be no draft. */
export async function destinationOf(
  workspace: Workspace,
  { command, draft }: Report,
  patch: Patch,
  origin?: Origin,
): Promise<Destination | string> {
  const { session, subject, config, head } = workspace;
  const hindrance = draft?.dryRun ? "This was a dry run." : await hindranceOf(workspace, origin);
  if (hindrance) return hindrance;
  // Test ids are edits of the application, which belong where its code is.
  const addsTestIds = patch.commits.some((commit) => commit.subject.startsWith("qa(test-ids): "));
  const elsewhere = command === "generate" && !addsTestIds && config.patch["tests-repository"];
  if (elsewhere) return inTestsRepository(workspace, elsewhere, patch, origin);
  const branches = { branch: draftBranch(subject, command), into: branchAtFault(subject) };
  return { github: session.github, url: subject.home.html_url, ...branches, head, base: patch.base };
}

async function hindranceOf({ session: { github }, subject, head }: Workspace, origin?: Origin) {
  const { pull, target } = subject;
  if (pull && isFromFork(github, pull)) return "Assay does not push to forks.";
  if (!origin && isOwnDraft(subject)) return "This branch is Assay's own, and it does not patch its patches unasked.";
  // An issue's draft is against the default branch, and loses nothing when that moves on.
  if (!target) return undefined;
  const isStill = pull ? await isCurrent(target) : (await commitAt(github, branchAtFault(subject))) === head;
  if (!isStill) return `It was proven on ${quote(head.slice(0, 7))}, and the branch has moved since. Ask again.`;
  return pull && pull.state !== "open" ? "The pull request has been closed." : undefined;
}

async function inTestsRepository(
  { session, subject }: Workspace,
  name: string,
  { commits }: Patch,
  origin?: Origin,
): Promise<Destination | string> {
  const github = new GitHub(session.github.connection, parseRepoName(name));
  const home = await optional(getHome(github));
  const tip = home && (await optional(commitAt(github, home.default_branch)));
  if (!tip) return `Assay cannot reach ${quote(name)}, or it is empty. Give Assay a token that can write there.`;
  // The App's token reaches all of its installation, so one repository's config is no licence to write in another.
  if (session.door === "app" && !(origin?.login && (await canWrite(github, origin.login)))) {
    return `Tests go to ${quote(name)} only when someone with write access there asks for them.`;
  }
  for (const path of new Set(commits.flatMap(({ files }) => files.map((file) => file.path)))) {
    if (await hasFile(github, tip, path))
      return `${quote(name)} has ${quote(path)} already, and Assay only adds files there.`;
  }
  const branch = draftBranch(subject, "generate").replace("/", `/${session.github.repo.repo.replaceAll(".", "-")}-`);
  return { github, url: home.html_url, branch, into: home.default_branch, head: tip, base: tip };
}
