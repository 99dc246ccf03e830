import { hasOpenTriage, pullsShowing, tipOf } from "../../github/ci/checks.ts";
import { ownComments } from "../../github/comments.ts";
import { getHome, type Pull } from "../../github/pulls.ts";
import { baseOfCommit, baseOfPull } from "../../triage/ci/baseline.ts";
import { type CiReading, readCommit } from "../../triage/ci/commit.ts";
import { readJobLog } from "../../triage/ci/job-log.ts";
import { endedJobs, failedNow, readLogs } from "../../triage/ci/run.ts";
import { unasked, withOwnWorkspace } from "../automatic.ts";
import { combined, type Outcome, type Session } from "../session.ts";
import { commitSubject, conversationOf, pullSubject } from "../subject.ts";
import { closeRecovered } from "./issues.ts";
import type { CiEnded, CiLog } from "./tasks.ts";
import { tell } from "./tell.ts";

export async function onCiLog({ jobId, name, ...task }: CiLog, session: Session): Promise<Outcome> {
  await readJobLog(session, { id: jobId, name }, { isFresh: true });
  const next = { ...task, kind: "ci-ended", outcome: "failed" } as const;
  return onCiEnded(next, session);
}

export async function onCiEnded(task: CiEnded, session: Session): Promise<Outcome> {
  const { github } = session;
  const { head, runId, outcome } = task;
  const isGreen = outcome === "job-passed" || outcome === "run-passed";
  if (!isGreen && runId) {
    const failed = failedNow(await endedJobs(session, runId));
    if (outcome === "cancelled" && !failed.some(({ conclusion }) => conclusion === "timed_out")) return {};
    await readLogs(session, failed);
  }

  const { default_branch: defaultBranch } = session.home ?? (await getHome(github));
  const isOnDefault = task.branch === defaultBranch;
  const isOpen = isGreen && (await hasOpenTriage(github, head));
  if (outcome === "job-passed" && !isOpen) return {};
  const pulls = await pullsShowing(github, head);
  // A fork's branch may bear the default branch's name. Any other commit has been replaced by a push, or is private work.
  const isMainline =
    isOnDefault && !pulls.some((pull) => pull.head.ref === defaultBranch && pull.base.ref === defaultBranch);
  if (isGreen && !isOpen) {
    if (isMainline) await closeRecovered(session, defaultBranch, head);
    if (!(await isAnyOutdated(session, pulls))) return {};
  }
  if (pulls.length === 0 && !isMainline) return {};

  const ci = await readCommit(session, head);
  if (!isGreen && ci.failing.length + ci.checks.length === 0) return {};
  const outcomes: Outcome[] = [];
  for (const { number } of pulls) outcomes.push(await tellPull(session, ci, { number, head }));
  if (isMainline) outcomes.push(await tellCommit(session, ci, { head }));
  return combined(outcomes);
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

/** Whether a summary still speaks of an earlier commit, as it does where nothing reviews each push. */
async function isAnyOutdated(session: Session, pulls: Pull[]): Promise<boolean> {
  for (const { number, head } of pulls) {
    const [summary] = await ownComments(conversationOf(session, number), "summary", "conversation");
    if (summary && summary.fields.head !== head.sha) return true;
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
    const base = baseOfPull(subject.pull, ci.runs, (await workspace.context.change()).base.commit);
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
  const from = base.isOnBranch ? (base.commits[0] ?? given) : await tipOf(session.github, base.branch);
  return withOwnWorkspace(session, { ...subject, base: from }, "triage", (workspace) =>
    tell(workspace, ci, base, { asked }),
  );
}
