import { uniqueBy } from "../support/collections.ts";
import { redact } from "../support/redact.ts";
import { BinaryLogError, blocksOf, type Chunks, decodeBlock } from "./log/blocks.ts";
import { outputOf } from "./log/output.ts";
import { type Job, type RawStep, StepSplitter } from "./log/steps.ts";
import { orderSteps } from "./order.ts";
import { readStep } from "./read-step.ts";
import type { JobResult, LogState } from "./types.ts";

/** Past this much text of failed steps in one log, only the end of each further one is read. */
const FULLY_READ_BYTES = 4 * 1024 * 1024;
const END_BYTES = 8 * 1024;
const MAX_FAILED_STEPS = 128;
const NOTICE_BYTES = 4096;

/** What GitHub, its storage and `gh` answer in place of a log that is gone. */
const EXPIRED =
  /logs? (?:for this \w+ )?ha(?:s|ve) expired|logs? (?:is |are )?no longer available|<Code>(?:BlobNotFound|AuthenticationFailed)<|Signed expiry time|"status": ?"?410|"message": ?"(?:Gone|Not Found)"|run log: (?:HTTP 410|log not found)|^(?:HTTP\S* )?410:? Gone|\(HTTP 410\)/im;
const MENTIONS_RETRY = /\d flaky|Flakes: [1-9]|\d rerun|\(retry x\d|\(re-run \d|RETRY ERRORS/;

/**
 * Reads a log as it streams in, in bounded memory. It gives one result a job: the log of a whole run has several.
 * `name` is for a log that does not name its job.
 */
export async function readLog(chunks: Chunks, { name }: { name?: string } = {}): Promise<JobResult[]> {
  const jobs = new Jobs();
  const splitter = new StepSplitter((step) => jobs.add(step));
  let start = "";
  try {
    for await (const block of blocksOf(chunks)) {
      if (start.length <= NOTICE_BYTES) start += block;
      splitter.add(block);
    }
  } catch (error) {
    if (error instanceof BinaryLogError) return [unreadJob("binary", name)];
    throw error;
  }
  if (start.length <= NOTICE_BYTES && !start.includes("##[")) {
    if (!decodeBlock(start).trim()) return [unreadJob("empty", name)];
    if (EXPIRED.test(start) && start.split("\n").length < 15) return [unreadJob("expired", name)];
  }
  splitter.finish();
  return jobs.results(name);
}

/** `readLog` for a tool's output or a check's summary that is already in memory. */
export function readLogText(text: string, options?: { name?: string }): Promise<JobResult[]> {
  return readLog([Buffer.from(text)], options);
}

export function unreadJob(state: LogState, name?: string): JobResult {
  return { name, state, failures: [], passedOnRetry: [], omitted: 0 };
}

type StepResult = ReturnType<typeof readStep>;

class Jobs {
  readonly #jobs = new Map<Job, { steps: StepResult[]; hasFailed: boolean; endsAbruptly: boolean; unread: number }>();
  #bytesRead = 0;
  #stepsRead = 0;

  add(step: RawStep): void {
    const job = this.#jobs.get(step.job) ?? { steps: [], hasFailed: false, endsAbruptly: false, unread: 0 };
    this.#jobs.set(step.job, job);
    const isOver = step.job.isFinished || job.hasFailed;
    const outcome = step.outcome === "unknown" && isOver ? "passed" : step.outcome;
    job.hasFailed ||= outcome === "failed";
    if (outcome === "passed" && !MENTIONS_RETRY.test(step.text.end(END_BYTES))) return;
    if (this.#stepsRead++ >= MAX_FAILED_STEPS) {
      if (outcome === "failed") job.unread++;
      return;
    }
    const text = this.#bytesRead < FULLY_READ_BYTES ? step.text.decode() : decodeBlock(step.text.end(END_BYTES));
    this.#bytesRead += text.length;
    const result = readStep(outputOf(text, step.columns), outcome, step.name && redact(step.name));
    job.steps.push(result);
    const isStamped = step.job.hasRunnerMarks || /^\ufeff?\d{4}-\d\d-\d\dT[\d:]{8}\.\d{7}Z /.test(text);
    job.endsAbruptly = outcome === "unknown" && !result.endsWithTally && (isStamped || result.stopsAmidTests);
  }

  results(fallbackName?: string): JobResult[] {
    return [...this.#jobs].map(([job, { steps, hasFailed, endsAbruptly, unread }]) => {
      const failures = orderSteps(steps.map((step) => step.failures));
      const state = endsAbruptly ? "cut-off" : hasFailed || failures.length > 0 ? "failed" : "passed";
      return {
        name: job.name === undefined ? fallbackName : redact(job.name),
        state,
        failures: uniqueBy(failures, ({ signature, path, line }) => `${signature} ${path ?? ""} ${line ?? 0}`),
        passedOnRetry: steps.flatMap((step) => step.passedOnRetry),
        omitted: steps.reduce((count, step) => count + step.omitted, unread),
      };
    });
  }
}
