import { hasOpenTriage, pullsShowing, tipOf } from "../../github/ci/checks.ts";
import { ownComments } from "../../github/comments.ts";
import { getHome, type Pull } from "../../github/pulls.ts";
import { baseOfCommit, baseOfPull, isRunOnBranch } from "../../triage/ci/baseline.ts";
import { type CiReading, isRed, readCommit } from "../../triage/ci/commit.ts";
import { readJobLog } from "../../triage/ci/job-log.ts";
import { endedJobs, failedNow, readLogs } from "../../triage/ci/run.ts";
import { unasked, withOwnWorkspace } from "../automatic.ts";
import { combined, type Outcome, type Session } from "../session.ts";
import { commitSubject, conversationOf, pullSubject } from "../subject.ts";
import type { TaskOf } from "../task.ts";
import { closeRecovered } from "./issues.ts";
import type { CiEnded } from "./tasks.ts";
import { tell } from "./tell.ts";

export async function onCiLog({ jobId, name, ...task }: TaskOf<"ci-log">, session: Session): Promise<Outcome> {
  await readJobLog(session, { id: jobId, name }, { isFresh: true });
  const next = { ...task, kind: "ci-ended", outcome: "failed" } as const;
  // Only the App has a queue.
  return session.door === "app" ? { followUps: [{ task: next, delaySeconds: 0 }] } : onCiEnded(next, session);
}

export async function onCiEnded(task: CiEnded, session: Session): Promise<Outcome> {
  const { github } = session;
  const { head, outcome } = task;
  const isGreen = outcome === "job-passed" || outcome === "run-passed";
  if (!isGreen && !(await secureLogs(session, task))) return {};
  const isOpen = isGreen && (await hasOpenTriage(github, head));
  if (outcome === "job-passed" && !isOpen) return {};

  const { default_branch: branch } = session.home ?? (await getHome(github));
  const pulls = await pullsShowing(github, head);
  if (isGreen && !isOpen) {
    if (task.branch === branch) await closeRecovered(session, branch, head);
    if (!(await showsEarlierFailure(session, pulls))) return {};
  }
  // Any other commit has been replaced by a push, or is not yet up for review.
  if (pulls.length === 0 && task.branch !== branch) return {};

  const ci = await readCommit(session, head);
  if (!isGreen && !isRed(ci)) return {};
  const outcomes: Outcome[] = [];
  for (const { number } of pulls) outcomes.push(await tellPull(session, ci, { number, head }));
  // A fork's branch may bear the default branch's name.
  const isMainline =
    ci.runs.length === 0 ? pulls.length === 0 : ci.runs.some((run) => isRunOnBranch(github, run, branch));
  if (isMainline && task.branch === branch) outcomes.push(await tellCommit(session, ci, { head }));
  return combined(outcomes);
}

/** Reads the logs of the run that ended, before all else. False for a run that was merely cancelled. */
async function secureLogs(session: Session, { runId, outcome }: CiEnded): Promise<boolean> {
  const failed = runId ? failedNow(await endedJobs(session, runId)) : [];
  if (outcome === "cancelled" && !failed.some(({ conclusion }) => conclusion === "timed_out")) return false;
  await readLogs(session, failed);
  return true;
}

/** For `command: triage` in a job of the run that failed. */
export async function triageInJob(
  session: Session,
  { head, number, base }: { head: string; number?: number; base?: string },
): Promise<Outcome> {
  const ci = await readCommit(session, head);
  return number
    ? tellPull(session, ci, { number, head, asked: true })
    : tellCommit(session, ci, { head, base, asked: true });
}

/** Whether a summary still shows an earlier commit's failure, as it does where nothing reviews each push. */
async function showsEarlierFailure(session: Session, pulls: Pull[]): Promise<boolean> {
  for (const { number, head } of pulls) {
    const [summary] = await ownComments(conversationOf(session, number), "summary", "conversation");
    const shown = summary?.fields.head;
    if (shown && shown !== head.sha && (await hasOpenTriage(session.github, shown))) return true;
  }
  return false;
}

async function tellPull(
  session: Session,
  ci: CiReading,
  { number, head, asked = false }: { number: number; head: string; asked?: boolean },
): Promise<Outcome> {
  const subject = await pullSubject(session, number, head);
  return withOwnWorkspace(session, subject, "triage", async (workspace) => {
    const base = baseOfPull(subject.pull, (await workspace.context.change()).base.commit);
    return tell(workspace, ci, base, { asked, modelRefusal: unasked(subject).modelRefusal });
  });
}

async function tellCommit(
  session: Session,
  ci: CiReading,
  { head, base: given, asked = false }: { head: string; base?: string; asked?: boolean },
): Promise<Outcome> {
  const subject = await commitSubject(session, head);
  const runs = [...ci.failing.map(({ run }) => run), ...ci.runs];
  const base = await baseOfCommit(session.github, subject.home.default_branch, runs);
  // Off the default branch, a commit is compared with that branch, not with its own last push.
  const from = base.isOnBranch ? (base.start ?? given) : await tipOf(session.github, base.branch);
  return withOwnWorkspace(session, { ...subject, base: from }, "triage", (workspace) =>
    tell(workspace, ci, base, { asked }),
  );
}
