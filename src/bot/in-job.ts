// What a workflow step does when its inputs, and not its event, say what to run.
import { isFromFork } from "../github/pulls.ts";
import { UsageError } from "../support/errors.ts";
import { unasked, withOwnWorkspace } from "./automatic.ts";
import { carryOut, runCommand } from "./carry-out.ts";
import { setback, withhold } from "./deliver.ts";
import { type Order, orderFor } from "./order.ts";
import { type Request, subjectOf } from "./request.ts";
import type { Delivery, Outcome, Session } from "./session.ts";
import { pullSubject, type Subject } from "./subject.ts";
import { withWorkspace } from "./workspace.ts";

const forkRefused = () =>
  new UsageError("A fork's code runs only under the event `pull_request`", "Run this command in such a workflow");

export async function runOnPull(
  session: Session,
  order: Order,
  { number, head, hasSecrets }: { number: number; head: string; hasSecrets: boolean },
): Promise<Outcome> {
  const subject = await pullSubject(session, number, head);
  if (order.command.runsCode && subject.isFork && hasSecrets) throw forkRefused();
  return runOn(session, subject, { ...order, ...unasked(subject) });
}

export function runOn(session: Session, subject: Subject, order: Order): Promise<Outcome> {
  return withOwnWorkspace(session, subject, order.command.name, async (workspace) => ({
    deliveries: [await carryOut(workspace, order)],
  }));
}

/** The read-only job's part: it runs the command and publishes nothing. Even a refusal is a report to upload. */
export async function runRequest(session: Session, request: Request): Promise<Delivery> {
  try {
    const order = { ...orderFor([request.command, ...request.words]), trigger: request.trigger };
    const subject = await subjectOf(session, request);
    if (subject.pull && isFromFork(session.github, subject.pull)) throw forkRefused();
    return await withWorkspace(session, subject, async (workspace) => {
      const { report } = withhold(workspace, { report: await runCommand(workspace, order) });
      return { report, fails: false };
    });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return setback({ command: request.command, reason: error.message });
  }
}
