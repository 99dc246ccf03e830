import { redact } from "../support/redact.ts";
import { failuresOf } from "./detail/failures.ts";
import { explain } from "./explain.ts";
import type { Output } from "./log/output.ts";
import type { RawStep } from "./log/steps.ts";
import { normalizePath } from "./paths.ts";
import { above } from "./readers/reader.ts";
import { packageOf, sight } from "./readers/sight.ts";
import { TEST_READERS } from "./readers/table.ts";
import { TALLY, TESTS_START } from "./readers/test-runs.ts";
import type { LoggedFailure, RetriedTest } from "./types.ts";

/** Lines in which a tool says where it runs. */
const FOLDER =
  /^\s*(?:RUN {1,2}v[\d.]+\S* |rootdir: |> \S+@\S* \S+ (?=\/|[A-Z]:)|make\S* Entering directory ')(?<folder>[^\s,']+)/;

interface StepResult {
  failures: LoggedFailure[];
  passedOnRetry: RetriedTest[];
  omitted: number;
  endsWithTally: boolean;
  stopsAmidTests: boolean;
}

/** The failures in one step's output, the root cause first. */
export function readStep(output: Output, outcome: RawStep["outcome"], step?: string): StepResult {
  const { lines } = output;
  const tests = sight(TEST_READERS, lines);
  const failed = tests.filter(({ passedOnRetry }) => !passedOnRetry);
  const { shown, omitted } =
    outcome === "passed" ? { shown: [], omitted: 0 } : explain(output, failed, outcome === "failed", step);
  const folderAt = above(shown.length > 0 ? lines : [], FOLDER);
  const placed = shown.map((sighting) => {
    const [head] = sighting.lines;
    return { ...sighting, folder: sighting.folder ?? (head && (packageOf(head) ?? folderAt(head).folder)) };
  });
  const lastTally = lines.findLastIndex(({ text }) => TALLY.test(text));
  return {
    failures: failuresOf(placed).map((failure) => ({ ...failure, step })),
    passedOnRetry: tests.flatMap(({ passedOnRetry, test, testFile }) =>
      passedOnRetry && test ? { test: redact(test), testFile: testFile && normalizePath(testFile) } : [],
    ),
    omitted,
    endsWithTally: lastTally >= 0 && lastTally >= lines.length - 12,
    stopsAmidTests: shown.length === 0 && lines.slice(lastTally + 1).some(({ text }) => TESTS_START.test(text)),
  };
}
