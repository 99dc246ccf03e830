import type { Commit } from "../report/report.ts";
import { redact } from "../support/redact.ts";
import { digest } from "../support/text.ts";
import { type GitHub, NOT_REPEATED } from "./client.ts";
import { hasStatus } from "./errors.ts";

export const BRANCH_PREFIX = "qa/";

export interface Tip {
  commit: string;
  /** Names the patch that the branch ends with, if we wrote its last commit. */
  patchId?: string;
  /** Nobody else has committed on the branch. */
  isOursAlone: boolean;
}

// Our commits end with a seal over their tree and parent. An amended, rebased or copied one keeps the words, which then
// no longer fit, so the tip alone tells whether the branch is still as we left it.
const TRAILER = /^Assay-Patch: 1 (\w+) (alone|shared) (\w+)$/m;
const sealOf = (tree: string, parents: readonly string[]) => digest(tree, ...parents);

export function patchIdOf(base: string, commits: readonly Commit[]): string {
  return digest(base, JSON.stringify(commits));
}

export async function commitAt({ octokit, repo }: GitHub, branch: string): Promise<string | undefined> {
  try {
    return (await octokit.git.getRef({ ...repo, ref: `heads/${branch}` })).data.object.sha;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}

export async function tipOf(github: GitHub, branch: string): Promise<Tip | undefined> {
  const commit = await commitAt(github, branch);
  if (!commit) return undefined;
  const { data } = await github.octokit.git.getCommit({ ...github.repo, commit_sha: commit });
  const [, patchId, company, seal] = TRAILER.exec(data.message.trimEnd().split("\n").at(-1) ?? "") ?? [];
  const isSealed =
    seal ===
    sealOf(
      data.tree.sha,
      data.parents.map(({ sha }) => sha),
    );
  return isSealed ? { commit, patchId, isOursAlone: company === "alone" } : { commit, isOursAlone: false };
}

/** Writes the commits, which no branch holds yet, and gives the last. With no author given, GitHub signs them. */
export async function writeCommits(
  github: GitHub,
  { base, commits, isShared }: { base: string; commits: readonly Commit[]; isShared: boolean },
): Promise<string> {
  const { octokit, repo } = github;
  // An object that is written twice does no harm.
  const write = async (create: () => Promise<{ data: { sha: string } }>) =>
    (await github.createOnce(create, () => Promise.resolve(undefined))).data.sha;
  const trailer = `Assay-Patch: 1 ${patchIdOf(base, commits)} ${isShared ? "shared" : "alone"}`;

  let parent = base;
  let tree = (await octokit.git.getCommit({ ...repo, commit_sha: base })).data.tree.sha;
  for (const { subject, body, files } of commits) {
    const entries: { path: string; mode: "100644" | "100755"; type: "blob"; sha: string | null }[] = [];
    for (const { path, mode, base64: content } of files) {
      const sha =
        content === null ? null : await write(() => octokit.git.createBlob({ ...repo, content, encoding: "base64" }));
      entries.push({ path, mode: mode === "100755" ? mode : "100644", type: "blob", sha });
    }
    tree = await write(() => octokit.git.createTree({ ...repo, base_tree: tree, tree: entries }));
    const message = [redact(subject), redact(body).trim(), `${trailer} ${sealOf(tree, [parent])}`]
      .filter(Boolean)
      .join("\n\n");
    parent = await write(() => octokit.git.createCommit({ ...repo, message, tree, parents: [parent] }));
  }
  return parent;
}

/** Moves one of our branches from `from` to `to`, or creates it. Gives false if it is not where it was, or cannot be. */
export async function moveBranch(
  github: GitHub,
  branch: string,
  { from, to, force }: { from?: string; to: string; force: boolean },
): Promise<boolean> {
  if (!branch.startsWith(BRANCH_PREFIX)) throw new Error(`Assay writes only to branches under ${BRANCH_PREFIX}`);
  const { octokit, repo } = github;
  const isThere = async () => (await commitAt(github, branch)) === to || undefined;
  // GitHub has no compare-and-swap for this, so the comparison stands as close before it as it can.
  if (force && (await commitAt(github, branch)) !== from) return false;
  try {
    await github.createOnce<unknown>(
      () =>
        from
          ? octokit.git.updateRef({ ...repo, ref: `heads/${branch}`, sha: to, force, request: NOT_REPEATED })
          : octokit.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha: to }),
      isThere,
    );
    return true;
  } catch (error) {
    if (hasStatus(error, 409, 422)) return false;
    throw error;
  }
}
