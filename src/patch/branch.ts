import { languageOf } from "../code/languages.ts";
import type { Git } from "../repo/git.ts";
import type { Commit } from "../report/report.ts";
import { UsageError } from "../support/errors.ts";
import { AUTHOR, commitsBetween, importCommits } from "./commits.ts";
import type { PatchContext } from "./job.ts";
import type { Workshop } from "./workshop.ts";

/** The name of a command's branch. It is the same each time for one subject, so that asking again updates it. */
export async function branchName(command: string, context: PatchContext, topic?: string): Promise<string> {
  const { repository, pullRequest, issue } = context;
  const subject =
    topic ??
    (pullRequest ?? issue)?.number.toString() ??
    (await repository.git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"])) ??
    (await repository.git.text(["rev-parse", "--short", "HEAD"]));
  const slug = slugOf(subject);
  return `qa/${command}${slug && `-${slug}`}`;
}

export function slugOf(subject: string): string {
  return subject
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 50)
    .replace(/^-|-$/g, "");
}

/** Puts a patch on a local branch. It takes another name rather than move a branch that holds someone's work. */
export async function writeBranch(
  workshop: Workshop,
  name: string,
  commits: Commit[],
): Promise<{ branch: string; base: string }> {
  const { job, context, head, base } = workshop;
  const { git } = job.into ?? context.repository;
  const parent = job.into ? await job.into.findCommit("HEAD") : (job.onTopOf?.commit ?? head);
  if (!parent) throw new UsageError(`${git.folder} has no commit to put the patch on`, "Make a first commit there");
  const branch = await freeName(git, name, parent);
  const isNeeded = !job.into && parent !== base && (await restsOnUncommitted(workshop, commits));
  const uncommitted = isNeeded ? await commitsBetween(workshop.repository.git, parent, base) : [];
  await importCommits(git, `refs/heads/${branch}`, parent, [...uncommitted, ...commits]);
  return { branch, base: await git.text(["rev-parse", `refs/heads/${branch}~${commits.length}`]) };
}

/** A stray log or note beside the code is no reason to put it on the branch. */
async function restsOnUncommitted({ repository, head, base }: Workshop, commits: Commit[]): Promise<boolean> {
  const patched = new Set(commits.flatMap(({ files }) => files.map(({ path }) => path)));
  const isStray = (path: string) => !languageOf(path) && /\.(log|txt|md|out|zip|xml)$/.test(path) && !patched.has(path);
  const { files } = await repository.commitChange(head, base);
  return files.some(({ status, path }) => status !== "added" || !isStray(path));
}

async function freeName(git: Git, wanted: string, parent: string): Promise<string> {
  const listing = await git.text(["for-each-ref", "--format=%(refname:lstrip=2) %(worktreepath)", "refs/heads/qa"]);
  const branches = new Map(listing.split("\n").map((line) => [line.split(" ", 1)[0] ?? "", !line.endsWith(" ")]));
  // A branch named `qa` leaves no room for a folder of that name.
  const stem = branches.has("qa") ? wanted.replace("/", "-") : wanted;

  async function isFree(name: string): Promise<boolean> {
    if (branches.get(name) || [...branches.keys()].some((other) => other.startsWith(`${name}/`))) return false;
    const keptElsewhere = ["--exclude=qa[/-]*", "--branches", "HEAD", parent];
    const log = ["log", "--no-show-signature", "--format=%ce", `refs/heads/${name}`, "--not", ...keptElsewhere, "--"];
    const committers = await git.ask(log);
    return !committers || committers.split("\n").every((email) => email === AUTHOR.email);
  }

  for (let count = 1; ; count++) {
    const name = count === 1 ? stem : `${stem}-${count}`;
    if (await isFree(name)) return name;
  }
}
