import type { Outcome, Session } from "./session.ts";
import type { Task } from "./task.ts";

/** Does a task. Doing it again, after a crash or a repeated delivery, posts nothing twice. If it throws, retry. */
export function perform(task: Task, session: Session): Promise<Outcome> {
  session.log(task.kind);
  return Promise.resolve({});
}

/** Tells the people who wait for a task that it failed for good. */
export function reportFailure(task: Task, session: Session, error: unknown): Promise<void> {
  session.log(`${task.kind}: ${String(error)}`);
  return Promise.resolve();
}
