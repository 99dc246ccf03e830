import { pullsShowing } from "../../github/ci/checks.ts";
import { type CiRun, isBefore, isForkRun, isForPull, runsLike } from "../../github/ci/runs.ts";
import type { GitHub } from "../../github/client.ts";
import { getHome, mergeBaseOf, type Pull } from "../../github/pulls.ts";

/** What a failed commit is compared with. */
export interface Baseline {
  branch: string;
  /** The commit of the branch that the change was built on. */
  start?: string;
  /** For an open pull request, the commit of the branch that it is to be merged with. */
  tip?: string;
  /** The failed commit is itself on the branch. */
  isOnBranch: boolean;
}

export function isRunOnBranch(github: GitHub, run: CiRun, branch: string): boolean {
  return run.head_branch === branch && !isForPull(run) && !isForkRun(github, run);
}

export function baseOfPull({ base }: Pull, mergeBase?: string): Baseline {
  return { branch: base.ref, start: mergeBase, tip: base.sha, isOnBranch: false };
}

/** On the default branch, the change is all that came since the workflow last ran there. */
export async function baseOfCommit(github: GitHub, branch: string, runs: CiRun[]): Promise<Baseline> {
  const run = runs.find((each) => isRunOnBranch(github, each, branch));
  const earlier = run && (await runsLike(github, run, branch)).filter((other) => isBefore(other, run));
  const previous = earlier?.find(({ conclusion }) => conclusion !== "cancelled");
  return { branch, start: previous?.head_sha, isOnBranch: run !== undefined };
}

/** For a run of which nothing else is known. */
export async function baseOfRun(github: GitHub, run: CiRun): Promise<Baseline> {
  const [pull] = await pullsShowing(github, run.head_sha);
  if (pull) return baseOfPull(pull, await mergeBaseOf(github, pull.base.sha, run.head_sha));
  return baseOfCommit(github, (await getHome(github)).default_branch, [run]);
}
