import type { Line } from "../log/output.ts";
import { either } from "../patterns.ts";

export const TESTS_START = either(
  /^\s*RUN {1,2}v\d/,
  /^=+ test session starts/,
  /^\s*[Rr]unning \d+ tests?\b/,
  /^\s*Starting \d+ tests? across/,
  /^=== RUN /,
  /^\s*(?:PASS|FAIL) +\S+\.[cm]?[jt]sx?\b/,
  /^(?:bun test v|TAP version )\d/,
  /^(?:\[INFO\])? +T E S T S$/,
  /^Starting test execution/,
);

/** The line with which a test runner sums up. */
export const TALLY = either(
  /^\s*Tests:? +\d+ (?:passed|failed|skipped)/,
  /^(?:=+ )?\d+ (?:passed|failed|errors?|skipped)\b.* in \d/,
  /^\s*test result: /,
  /^\s*Summary \[.{1,20}\] +\d+(?:\/\d+)? tests? run/,
  /^\s*\d+ (?:passing|failing|passed|failed|fail)(?: \(.{1,20}\))?$/,
  /^(?:ℹ|#) fail \d/,
  /^(?:ok|FAIL) *\t\S/,
  /^(?:\[\w+\] )?Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+(?:, Flakes: \d+)?$/,
  /^\d+ (?:examples?|runs?|specs?|tests?)(?: completed)?, .*\d+ fail/,
  /^(?:Passed|Failed)! +- Failed:/,
  /^(?:OK|FAILED)(?: \(.*\))?$|^(?:ok|FAILED) \| \d+ passed/,
  /^Tests: \d+, Assertions/,
  /^\s*Executed \d+ tests?, with/,
);

export const COUNTS_FAILURES = /[1-9]\d* (?:fail|error)|(?:Fail\w*|Errors): +[1-9]|fail [1-9]|^FAIL|FAILED/;

/**
 * The lines that no test printed, because tests that pass often print errors. A run that never sums up may have been
 * ended by something that it printed.
 */
export function outsideTestRuns(lines: readonly Line[], { keepUnfinished }: { keepUnfinished: boolean }): Line[] {
  const outside: Line[] = [];
  let inside: Line[] = [];
  for (const line of lines) {
    if (inside.length === 0 && !TESTS_START.test(line.text)) outside.push(line);
    else if (TALLY.test(line.text)) inside = [];
    else inside.push(line);
  }
  return keepUnfinished ? outside.concat(inside) : outside;
}
