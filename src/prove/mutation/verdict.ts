/** What became of a mutant. Of the verdicts of several test commands, the earliest here stands. */
export const MUTANT_STATUSES = [
  /** A test failed, or the tests never ended. */
  "killed",
  /** It does not compile. */
  "invalid",
  /** The time budget ran out first. */
  "left",
  /** There is no proof either way. */
  "inconclusive",
  /** Tests ran against it, and all passed. */
  "survived",
  /** The tests load its file, and never run its line. */
  "unreached",
  /** No test loads its file. */
  "unloaded",
  /** Its line already has a survivor. */
  "spared",
] as const;
export type MutantStatus = (typeof MUTANT_STATUSES)[number];

export interface Verdict {
  status: MutantStatus;
  /** Of a survivor, how many tests passed. Zero for a command that only has an exit code. */
  tests?: number;
  /** Of a kill, the test that failed, or `endless loop`. */
  by?: string;
}

export const ENDLESS: Verdict = { status: "killed", by: "endless loop" };

/** A mutant is taken to loop for ever when its tests take this much longer than they do without it. */
export const PATIENCE = { factor: 3, slackMs: 5000 };
