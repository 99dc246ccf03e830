import { pullsShowing } from "../../github/ci/checks.ts";
import { type CiRun, isBefore, isForkRun, isForPull, runsLike } from "../../github/ci/runs.ts";
import type { GitHub } from "../../github/client.ts";
import { getHome } from "../../github/pulls.ts";
import type { Baseline } from "./history.ts";

type Base = Omit<Baseline, "historyRuns">;

export function isRunOnBranch(github: GitHub, run: CiRun, branch: string): boolean {
  return run.head_branch === branch && !isForPull(run) && !isForkRun(github, run);
}

/** A pull request's run tests its merge with the base's tip; a run for a push tests the branch as it is. */
export function baseOfPull(pull: { base: { ref: string; sha: string } }, runs: CiRun[], mergeBase?: string): Base {
  const tip = runs.length === 0 || runs.some(isForPull) ? [pull.base.sha] : [];
  return { branch: pull.base.ref, commits: tip.length > 0 || !mergeBase ? tip : [mergeBase], isOnBranch: false };
}

/** On the default branch, the change is all that came since the workflow last ran there. */
export async function baseOfCommit(github: GitHub, branch: string, runs: CiRun[]): Promise<Base> {
  const run = runs.find((each) => isRunOnBranch(github, each, branch));
  const earlier = run && (await runsLike(github, run, branch)).filter((other) => isBefore(other, run));
  const previous = earlier?.find(({ conclusion }) => conclusion !== "cancelled");
  return { branch, commits: previous ? [previous.head_sha] : [], isOnBranch: run !== undefined };
}

/** For a run of which nothing else is known. */
export async function baseOfRun(github: GitHub, run: CiRun): Promise<Base> {
  const [pull] = await pullsShowing(github, run.head_sha);
  return pull ? baseOfPull(pull, [run]) : baseOfCommit(github, (await getHome(github)).default_branch, [run]);
}
