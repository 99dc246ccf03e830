import type { Failure } from "../report/failure.ts";

export type Kind = Failure["kind"];

export interface Frame {
  path: string;
  line?: number;
}

/** A failure as a log or a JUnit report tells it, before anything is known of its cause. All its text is redacted. */
export interface LoggedFailure extends Omit<Failure, "cause" | "reasons" | "jobs"> {
  /** The file that holds the test. `path` is where it failed, which may be another. */
  testFile?: string;
  /** Where the tool ran, as far as the log shows. Relative paths start there. */
  folder?: string;
  /** The trace without installed packages and the runtime, innermost first. */
  frames: Frame[];
  /** Equal for the same failure in another run, and different for another failure of the same test. */
  signature: string;
  step?: string;
  /** It says only that something else went wrong: a gate job, or a job that was cancelled. */
  isConsequence?: boolean;
}

export interface RetriedTest {
  test: string;
  testFile?: string;
}

/** A log that is `cut-off` may still hold failures. */
export type LogState = "failed" | "passed" | "cut-off" | "empty" | "binary" | "expired";

export interface JobResult {
  name?: string;
  state: LogState;
  /** The root cause first. */
  failures: LoggedFailure[];
  passedOnRetry: RetriedTest[];
  /** How many more failures there were than are listed. */
  omitted: number;
}
