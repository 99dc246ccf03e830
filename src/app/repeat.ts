import { pauseAskedBy } from "../github/errors.ts";
import { describeError } from "../support/errors.ts";
import type { Log } from "./log.ts";

export interface Repeating {
  /** Brings the next run forward, unless the chore is backing off. */
  within: (ms: number) => void;
  /** Waits for a run under way. There is none after it. */
  stop: () => Promise<void>;
}

/** Runs a chore now and then again after each pause, never twice at once. After a failure it comes back sooner. */
export function repeat(name: string, pauseMs: number, chore: () => Promise<unknown>, log: Log): Repeating {
  let dueAt = Infinity;
  let failures = 0;
  let isStopped = false;
  let running: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;

  function schedule(ms: number): void {
    dueAt = Math.min(dueAt, performance.now() + ms);
    clearTimeout(timer);
    if (!running && !isStopped) timer = setTimeout(start, Math.max(dueAt - performance.now(), 0));
  }

  function start(): void {
    dueAt = Infinity;
    running = Promise.resolve()
      .then(chore)
      .then(succeeded, failed)
      .then((ms) => {
        running = undefined;
        schedule(ms);
      });
  }

  function succeeded(): number {
    failures = 0;
    return pauseMs;
  }

  function failed(error: unknown): number {
    if (!isStopped) log("error", `Could not ${name}`, { error: describeError(error) });
    dueAt = Infinity;
    return Math.max(Math.min(1000 * 2 ** failures++, Math.max(pauseMs, 1000)), (pauseAskedBy(error) ?? 0) * 1000);
  }

  start();
  return {
    within(ms) {
      if (running || failures === 0) schedule(ms);
    },
    async stop() {
      isStopped = true;
      clearTimeout(timer);
      await running;
    },
  };
}
