import { findDispatchedRun, getRun, type Run } from "../github/workflows.ts";
import { link } from "../report/markdown/escape.ts";
import { UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import { conclude, giveUp } from "./carry-out.ts";
import { answer, type Answered, noteOnCheck, setback } from "./deliver.ts";
import { pollLater } from "./dispatch.ts";
import { ARTIFACT_NAME, reportOfRun } from "./intake.ts";
import { isSideQuestion } from "./order.ts";
import { type DispatchRecord, loadRecord, recordOfRun, type Request, saveRecord, subjectOf } from "./request.ts";
import type { Outcome, Session } from "./session.ts";
import { targetOf } from "./subject.ts";
import type { TaskOf } from "./task.ts";
import { withWorkspace } from "./workspace.ts";

/** How long to wait for a run to appear, to get a runner, and to end. GitHub ends any job after six hours. */
const PATIENCE_MINUTES = { toAppear: 10, toStart: 60, toEnd: 7 * 60 };
const MAX_POLL_SECONDS = 600;

export async function onRunEnded({ runId, title }: TaskOf<"run-ended">, session: Session): Promise<Outcome> {
  const record = await recordOfRun(session, runId, title);
  return record && record.state !== "done" ? pollLater(session, record.request, 0) : {};
}

export async function onCollect({ requestId }: TaskOf<"collect">, session: Session): Promise<Outcome> {
  const record = await loadRecord(session, requestId);
  if (!record || record.state === "done") return {};
  const { request, runId } = record;
  const run = await (runId
    ? getRun(session.github, runId)
    : findDispatchedRun(session.github, { ...record, id: request.id }));

  let delivery: Answered;
  if (run?.status === "completed") {
    delivery = await publishRun(session, request, run);
  } else {
    const seconds = (Date.now() - record.sentAt) / 1000;
    const reason = whyOverdue(record, run);
    if (!reason) return pollLater(session, request, Math.round(Math.min(30 + seconds / 4, MAX_POLL_SECONDS)));
    delivery = await abandon(session, request, reason, run);
  }
  await saveRecord(session, { ...record, state: "done" });
  return { deliveries: [delivery] };
}

export function whyOverdue({ workflow, sentAt }: DispatchRecord, run: Run | undefined): string | undefined {
  const minutes = (Date.now() - sentAt) / 60_000;
  const { toAppear, toStart, toEnd } = PATIENCE_MINUTES;
  if (run?.status === "in_progress")
    return minutes > toEnd ? "The workflow run never ended. Cancel it and ask again." : undefined;
  if (minutes <= (run ? toStart : toAppear)) return undefined;
  return `The workflow ${quote(workflow)} never started. Check that Actions is enabled and that a runner is free.`;
}

/** Publishes what a run uploaded at the place that our own request names, and answers whoever asked. */
export async function publishRun(
  session: Session,
  request: Request,
  run: Pick<Run, "id" | "conclusion" | "html_url">,
): Promise<Answered> {
  let delivery: Answered;
  try {
    delivery = await withWorkspace(session, await subjectOf(session, request), async (workspace) => {
      const report = await reportOfRun(session.github, run.id);
      if (report?.command === request.command) return conclude(workspace, request, { report, runUrl: run.html_url });
      const ended = `The workflow run ended${run.conclusion ? ` with ${quote(run.conclusion)}` : ""}`;
      const reason = report
        ? `The workflow run reported on ${quote(report.command)}, which was not asked for.`
        : `${ended} and left no report. See its log, and check that it uploads the artifact \`${ARTIFACT_NAME}\`.`;
      return giveUp(workspace, request, { command: request.command, reason, more: linkTo(run) });
    });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return abandon(session, request, error.message, run);
  }
  if (request.origin) await answer(session, request.number, request.origin, delivery.answer);
  return delivery;
}

/** Says that a request will have no result. */
export async function abandon(session: Session, request: Request, reason: string, run?: Pick<Run, "html_url">) {
  const { command, on, number, head, origin } = request;
  const note = setback({ command, reason, more: linkTo(run) });
  if (on !== "issue" && !isSideQuestion(request)) {
    await noteOnCheck(targetOf(session, number, head), note, { asked: origin !== undefined });
  }
  if (origin) await answer(session, number, origin, note.answer);
  return note;
}

function linkTo(run?: Pick<Run, "html_url">): string | undefined {
  return run?.html_url && link("The workflow run", run.html_url);
}
