import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { afterReview } from "./auto-patch.ts";
import { carryOut } from "./carry-out.ts";
import { isLeftToApp, noteOnCheck, setback } from "./deliver.ts";
import { dispatch, FORK_REFUSAL } from "./dispatch.ts";
import { isOwnDraft } from "./draft-branch.ts";
import { type Order, orderFor } from "./order.ts";
import { combined, type Outcome, type Session } from "./session.ts";
import { type PullSubject, pullSubject, type Subject, triggerOf } from "./subject.ts";
import type { TaskOf } from "./task.ts";
import { withWorkspace, type Workspace } from "./workspace.ts";

const INSIDERS = ["OWNER", "MEMBER", "COLLABORATOR"];
const AUTOMATIC_WORDS: Partial<Record<string, string[]>> = { prove: ["--depth", "auto"] };

/** What holds for any command that runs on a pull request unasked. A stranger must not spend the owner's money. */
export function unasked(subject: PullSubject): Pick<Order, "trigger" | "modelRefusal"> {
  const { isFork, pull } = subject;
  const isOutsider = isFork && !INSIDERS.includes(pull.author_association);
  return {
    trigger: triggerOf(subject),
    modelRefusal: isOutsider ? "the pull request is from outside; a maintainer can ask with `/qa review`" : undefined,
  };
}

export async function onNewCode(task: TaskOf<"pull-request">, session: Session): Promise<Outcome> {
  // The App's events come late, twice and in any order, so it takes the newest commit. A job belongs to its own.
  const isApp = session.door === "app";
  const subject = await pullSubject(session, task.number, isApp ? undefined : task.head);
  const key = `last commit of ${session.github.fullName}#${task.number}`;
  // A late push can take the place of a waiting task that says `again`, so all that such an event changes counts too.
  const { base, state, draft } = subject.pull;
  const seen = `${base.sha}...${subject.head} ${state}${draft ? " draft" : ""}`;
  if (isApp && !task.again && (await session.cache.get(key, z.string())) === seen) return {};

  const outcome = await runConfigured(session, subject);
  const isUnfinished = outcome.deliveries?.some(({ problem, isOvertaken }) => problem ?? isOvertaken);
  if (isApp) await session.cache.set(key, isUnfinished || outcome.followUps?.length ? "" : seen);
  return outcome;
}

/** Runs what the config asks for on every push. */
export async function runConfigured(session: Session, subject: PullSubject): Promise<Outcome> {
  if (subject.pull.state !== "open") return {};
  return withOwnWorkspace(session, subject, "review", async (workspace) => {
    const { automatic, drafts } = workspace.config.github;
    const outcomes: Outcome[] = [];
    for (const name of subject.pull.draft && !drafts ? [] : new Set(automatic)) {
      const order = { ...orderFor([name]), words: AUTOMATIC_WORDS[name] ?? [], ...unasked(subject) };
      outcomes.push(await runOrDispatch(workspace, subject, order));
    }
    return combined(outcomes);
  });
}

async function runOrDispatch(workspace: Workspace, { target, isFork }: PullSubject, order: Order): Promise<Outcome> {
  const { session } = workspace;
  const { name, runsCode } = order.command;
  if (!runsCode) {
    const isFirst = session.door === "app" && (await target.checks.state(name)) === "none";
    if (isFirst) await target.checks.start(name);
    const delivery = await carryOut(workspace, order);
    return combined([{ deliveries: [delivery] }, await afterReview(workspace, delivery.report)]);
  }
  // A draft of ours may hold code that a model wrote, which nobody has read yet.
  if (isOwnDraft(workspace.subject)) return {};
  if (await isLeftToApp(session, target)) return {};
  if (!isFork) return dispatch(workspace, order);
  await noteOnCheck(target, setback({ command: name, reason: FORK_REFUSAL }));
  return {};
}

/** For work that nobody asked for, where a wrong config has no reply to show in, and so shows on the check run. */
export async function withOwnWorkspace(
  session: Session,
  subject: Subject,
  command: string,
  work: (workspace: Workspace) => Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await withWorkspace(session, subject, work);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const note = setback({ command, reason: error.message });
    if (subject.target && !(await isLeftToApp(session, subject.target))) await noteOnCheck(subject.target, note);
    return { deliveries: [note] };
  }
}
