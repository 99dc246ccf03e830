// The commands that change code, where the config sets them to `auto`.
import { COMMANDS } from "../commands/table.ts";
import { modeOf } from "../config/patch.ts";
import { pullsFrom } from "../github/drafts.ts";
import { canWrite } from "../github/people.ts";
import { isFromFork } from "../github/pulls.ts";
import { isFixable } from "../report/markdown/failures.ts";
import type { Report } from "../report/report.ts";
import { answer, isLeftToApp } from "./deliver.ts";
import { dispatch } from "./dispatch.ts";
import { draftBranch, isOwnDraft } from "./draft-branch.ts";
import type { Outcome, Session } from "./session.ts";
import { issueSubject, triggerOf } from "./subject.ts";
import type { TaskOf } from "./task.ts";
import { withWorkspace, type Workspace } from "./workspace.ts";

export async function afterTriage(workspace: Workspace, { failures }: Report): Promise<Outcome> {
  return failures.some(isFixable) ? startIfAuto(workspace, "fix") : {};
}

export async function afterReview(workspace: Workspace, { findings }: Report): Promise<Outcome> {
  return findings.some(({ rule }) => rule === "untested-change") ? startIfAuto(workspace, "generate") : {};
}

/** An issue form lets anyone set the label, so it counts only from someone who could have asked. */
export async function onBugReport({ number, login }: TaskOf<"bug-report">, session: Session): Promise<Outcome> {
  if (!(await canWrite(session.github, login))) return {};
  const outcome = await withWorkspace(session, await issueSubject(session, number), (workspace) =>
    startIfAuto(workspace, "reproduce"),
  );
  const [setback] = outcome.deliveries ?? [];
  if (setback) await answer(session, number, { kind: "automatic", id: "reproduce" }, setback.answer);
  return outcome;
}

async function startIfAuto(workspace: Workspace, name: string): ReturnType<typeof dispatch> {
  const { session, subject, config } = workspace;
  const { pull, target } = subject;
  const command = COMMANDS.find((each) => each.name === name);
  if (!command || modeOf(config, name) !== "auto" || isOwnDraft(subject)) return {};
  if ((pull && isFromFork(session.github, pull)) || (await isLeftToApp(session, target))) return {};
  // Once for each commit, and never again where someone has closed the draft.
  if (target && (await target.checks.state(name)) === "done") return {};
  if (session.door === "action" && target && (await target.checks.state(name)) === "pending") return {};
  const [latest] = (pull ?? subject.issue) ? await pullsFrom(session.github, draftBranch(subject, name)) : [];
  if (latest?.state === "closed" && !latest.merged_at) return {};
  return dispatch(workspace, { command, words: [], trigger: triggerOf(subject) });
}
