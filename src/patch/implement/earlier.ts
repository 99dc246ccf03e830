// The branch is all that one call leaves for the next, so any clone that has it can go on.
import { posix } from "node:path";
import type { Repository } from "../../repo/repository.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { PatchContext } from "../job.ts";

/** What the work is, as its first commit records it. */
export interface Identity {
  kind: "feature" | "findings";
  /** The folder of its documents. Its last part is the topic. */
  folder: string;
  /** The `features.json` that it comes from, whose statuses it updates. */
  features?: string;
}

export interface Earlier extends Identity {
  branch: string;
  commit: string;
  /** The commit that the work began on. */
  since: string;
}

type Place = Pick<PatchContext, "repository" | "head" | "github"> & { draft?: { branch: string; commit: string } };

const TRAILER = /^Assay-Work: (\d+) (\w+) (.+)$/m;
const FEATURES = /^Assay-Features: (.+)$/m;
const OUR_BRANCH = /(^|\/)qa[/-](implement|issue)-/;

export const trailerOf = ({ kind, folder, features }: Identity) =>
  `Assay-Work: 1 ${kind} ${folder}${features ? `\nAssay-Features: ${features}` : ""}`;
export const topicOf = ({ folder }: Identity) => posix.basename(folder);

/** The branch that holds the work on a topic. With none, the branch that is checked out, or else the only one. */
export async function findEarlier(place: Place, topic?: string): Promise<Earlier | undefined> {
  const { repository, draft, github, head } = place;
  if (github) return draft && readBranch(repository, draft, head.commit);

  const current = await repository.git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"]);
  const branches = await ourBranches(repository);
  const at = await repository.findCommit("HEAD");
  const isOnOurs = branches.some(({ branch, commit }) => (current ? branch === current : commit === at));
  const outside = isOnOurs ? await repository.defaultBranch().catch(() => undefined) : at;
  const found = (await Promise.all(branches.map((one) => readBranch(repository, one, outside)))).flatMap(
    (one) => one ?? [],
  );
  const here = isOnOurs ? found.find(({ commit }) => commit === at) : undefined;
  const wanted = topic ?? (here && topicOf(here));
  const latest = await furthest(
    repository,
    found.filter((one) => wanted === undefined || topicOf(one) === wanted),
  );
  if (latest && here?.folder === latest.folder) await refuseUncommitted(repository, latest);
  return latest;
}

async function ourBranches({ git }: Repository): Promise<{ branch: string; commit: string }[]> {
  const format = "--format=%(objectname) %(refname:lstrip=2)";
  const lines = (await git.text(["for-each-ref", format, "refs/heads", "refs/remotes"])).split("\n");
  return lines
    .map((line) => line.split(" "))
    .flatMap(([commit = "", branch = ""]) => (OUR_BRANCH.test(branch) ? [{ branch, commit }] : []));
}

/** Nothing if the branch holds no work of `implement` that `outside` lacks. */
async function readBranch(
  repository: Repository,
  { branch, commit }: { branch: string; commit: string },
  outside: string | undefined,
): Promise<Earlier | undefined> {
  const { git } = repository;
  const log = ["log", "-1", "--first-parent", "--no-show-signature", "--format=%P%n%b", "--grep=^Assay-Work: "];
  const record = await git.text([...log, commit, ...(outside ? ["--not", outside] : []), "--"]);
  const [, version, kind, folder] = TRAILER.exec(record) ?? [];
  const [began] = record.split(/\s/, 1);
  if (!folder || !began) return undefined;
  if (version !== "1") throw new UsageError(`${quote(branch)} was written by a later release`, "Update Assay");
  // Someone may have merged the default branch into it since.
  const fork = outside && (await git.ask(["merge-base", outside, commit]));
  const since = fork && (await holds(repository, fork, began)) ? fork : began;
  const features = FEATURES.exec(record)?.[1];
  return { branch, commit, since, folder, features, kind: kind === "findings" ? kind : "feature" };
}

async function furthest(repository: Repository, branches: readonly Earlier[]): Promise<Earlier | undefined> {
  for (const one of branches) {
    const held = await Promise.all(branches.map(({ commit }) => holds(repository, one.commit, commit)));
    if (held.every(Boolean)) return one;
  }
  if (branches.length === 0) return undefined;
  const names = branches.map(({ branch }) => quote(branch)).join(", ");
  throw new Set(branches.map(topicOf)).size > 1
    ? new UsageError(`There is work on several branches: ${names}`, "Check out the one to go on with")
    : new UsageError(`The branches ${names} have diverged`, "Merge them, or delete the one that is out of date");
}

async function holds({ git }: Repository, commit: string, ancestor: string): Promise<boolean> {
  return (await git.ask(["merge-base", "--is-ancestor", ancestor, commit])) !== undefined;
}

async function refuseUncommitted({ git }: Repository, { branch }: Earlier): Promise<void> {
  const [edited] = await git.records(["diff", "--name-only", "-z", "HEAD", "--"]);
  if (!edited) return;
  throw new UsageError(
    `The work goes on from the commits of ${quote(branch)}, and ${quote(edited)} has uncommitted edits`,
    "Commit or stash them",
  );
}
