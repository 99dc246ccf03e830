import { pullsShowing } from "../github/ci/checks.ts";
import { reactWithEyes } from "../github/comments.ts";
import { describeError, UsageError } from "../support/errors.ts";
import { onCommand } from "./asked.ts";
import { onBugReport } from "./auto-patch.ts";
import { onNewCode } from "./automatic.ts";
import { onCiEnded, onCiLog } from "./ci/perform.ts";
import { abandon, onCollect, onRunEnded } from "./collect.ts";
import { onSchedule } from "./dashboard/update.ts";
import { answer, noteOnCheck, setback } from "./deliver.ts";
import { onForkRun } from "./fork-run.ts";
import { noteOverdueRuns } from "./overdue.ts";
import { loadRecord, saveRecord } from "./request.ts";
import type { Outcome, Session } from "./session.ts";
import { pullSubject, targetOf } from "./subject.ts";
import type { Task } from "./task.ts";

/** Does a task. Doing it again, after a crash or a repeated delivery, posts nothing twice. If it throws, retry. */
export async function perform(task: Task, lent: Session): Promise<Outcome> {
  const session = { ...lent, home: task.home ?? lent.home };
  switch (task.kind) {
    case "pull-request":
      return onNewCode(task, session);
    case "acknowledge":
      await reactWithEyes(session.github, task.origin);
      return {};
    case "command":
      if (session.door === "action" && task.on === "pull-request") await noteOverdueRuns(session, task.number);
      return onCommand(task, session);
    case "bug-report":
      return onBugReport(task, session);
    case "run-ended":
      return onRunEnded(task, session);
    case "collect":
      return onCollect(task, session);
    case "ci-log":
      return onCiLog(task, session);
    case "ci-ended":
      return onCiEnded(task, session);
    case "dashboard":
      return onSchedule(session);
    case "fork-run":
      return onForkRun(task, session);
  }
}

/** Tells the people who wait for a task that it failed for good. */
export async function reportFailure(task: Task, session: Session, error: unknown): Promise<void> {
  const reason =
    error instanceof UsageError ? error.message : `Assay failed (${describeError(error)}). Ask again with \`/qa\`.`;
  if (task.kind === "pull-request") {
    const latest = session.door === "app" ? await pullSubject(session, task.number).catch(() => undefined) : undefined;
    await noteOnCheck(
      latest?.target ?? targetOf(session, task.number, task.head),
      setback({ command: "review", reason }),
    );
  } else if (task.kind === "command") {
    await answer(session, task.number, task.origin, setback({ command: task.line, reason }).answer);
    if (task.on === "pull-request") {
      const { target } = await pullSubject(session, task.number);
      await noteOnCheck(target, setback({ command: task.line.trim().toLowerCase(), reason }), { asked: true });
    }
  } else if (task.kind === "ci-log" || task.kind === "ci-ended") {
    // After a passing job, nobody waits for an explanation.
    if (task.kind === "ci-ended" && task.outcome !== "failed") return;
    for (const { number } of await pullsShowing(session.github, task.head)) {
      await noteOnCheck(targetOf(session, number, task.head), setback({ command: "triage", reason }));
    }
  } else if (task.kind === "collect") {
    const record = await loadRecord(session, task.requestId);
    if (!record || record.state === "done") return;
    await abandon(session, record.request, reason);
    await saveRecord(session, { ...record, state: "done" });
  }
}
