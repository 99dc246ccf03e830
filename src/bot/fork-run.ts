import { COMMANDS } from "../commands/table.ts";
import { openPullsAt } from "../github/pulls.ts";
import type { Report } from "../report/report.ts";
import { UsageError } from "../support/errors.ts";
import { runConfigured, withOwnWorkspace } from "./automatic.ts";
import { type Answered, deliver } from "./deliver.ts";
import { reportOfRun } from "./intake.ts";
import { combined, type Outcome, type Session } from "./session.ts";
import { pullSubject } from "./subject.ts";
import type { TaskOf } from "./task.ts";
import type { Workspace } from "./workspace.ts";

/** Gives a fork's pull request what its own run could not post. The review is computed here, from the files alone. */
export async function onForkRun({ runId, head, fork }: TaskOf<"fork-run">, session: Session): Promise<Outcome> {
  const report = await usableReport(session, runId);
  // The App has reviewed the pull request on its own event.
  const needsReview = session.door !== "app";
  if (!report && !needsReview) return {};

  const outcomes: Outcome[] = [];
  for (const { number } of await openPullsAt(session.github, head, fork)) {
    const subject = await pullSubject(session, number, head);
    if (needsReview) outcomes.push(await runConfigured(session, subject));
    if (!report) continue;
    const publish = async (workspace: Workspace) => ({ deliveries: [await deliverAdvisory(workspace, report)] });
    outcomes.push(await withOwnWorkspace(session, subject, "review", publish));
  }
  return combined(outcomes);
}

/** Only what we cannot compute ourselves is taken from a fork. */
async function usableReport({ github, log }: Session, runId: number): Promise<Report | undefined> {
  try {
    const report = await reportOfRun(github, runId);
    return COMMANDS.some(({ name, runsCode }) => runsCode && name === report?.command) ? report : undefined;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    log(`The fork's artifact is left out. ${error.message}`);
    return undefined;
  }
}

/** A fork's report stands beside ours under its own name: it replaces nothing, closes no thread and has no patch. */
export function deliverAdvisory(workspace: Workspace, report: Report): Promise<Answered> {
  return deliver(workspace, { report: { ...report, patch: undefined }, advisory: true }, `${report.command}-fork`);
}
