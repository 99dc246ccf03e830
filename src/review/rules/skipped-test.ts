import type { CodeFile, Test } from "../../code/model.ts";
import type { Span } from "../../code/source.ts";
import { outrightSkip } from "../../code/suites.ts";
import { groupBy } from "../../support/collections.ts";
import type { TestPair } from "../pairing/pair-tests.ts";
import { newlySkippedCases } from "../pairing/skipped-cases.ts";
import { findSwitchedOff } from "../pairing/switched-off.ts";
import type { ChangeProblem, Rule } from "../rule.ts";
import { commentsAround, nameOf } from "../wording.ts";

const ISSUE_LINK = /https?:\/\/\S+|#\d+|\b(?!UTF|SHA|ISO)[A-Z][A-Z0-9]+-\d+\b|\b(issue|bug|gh|bpo)[ -]?\d+/;

interface Stopped {
  test: Test;
  file: CodeFile;
  at: Span;
  how: string;
  isNew?: boolean;
}

export const skippedTest: Rule = {
  id: "skipped-test",
  severity: "high",

  onChange({ pairing }) {
    const skipped = (test: Test, file: CodeFile): Stopped[] => {
      const skip = outrightSkip(test);
      return skip ? [{ test, file, at: skip.at, how: `is now ${skip.kind}` }] : [];
    };
    const inPart = (pair: TestPair): Stopped[] =>
      newlySkippedCases(pair).map(({ at, kind }) => ({ ...pair.after, at, how: `one of its cases is now ${kind}` }));
    const stopped: Stopped[] = [
      ...pairing.pairs
        .filter(({ before }) => !outrightSkip(before.test))
        .flatMap((pair) => (outrightSkip(pair.after.test) ? skipped(pair.after.test, pair.after.file) : inPart(pair))),
      ...pairing.removed.flatMap((gone) => {
        const remains = outrightSkip(gone.test) ? undefined : findSwitchedOff(gone, pairing);
        return remains ? [{ ...remains, test: gone.test }] : [];
      }),
      ...pairing.added
        .flatMap(({ test, file }) => (test.routine ? skipped(test, file) : []))
        .map((entry) => ({ ...entry, isNew: true })),
    ];
    // A skipped suite is one finding, however many tests it has.
    return [...groupBy(stopped, ({ at }) => at).values()].map(problemOf);
  },
};

function problemOf([{ test, file, at, how, isNew }, ...others]: [Stopped, ...Stopped[]]): ChangeProblem {
  if (isNew)
    return {
      file,
      test,
      at,
      severity: "low",
      message: `${nameOf(test)} is added but does not run. Switch it on when it can pass.`,
    };
  const { source } = file;
  const line = source.lineSpan(source.lineAt(at.start), source.lineAt(at.end));
  const isTracked = ISSUE_LINK.test(`${source.slice(line)}\n${commentsAround(file, at)}`);
  const rest =
    others.length > 0 ? `, as ${others.length === 1 ? "is one more test" : `are ${others.length} more tests`}` : "";
  const cure = isTracked
    ? "Switch it back on when the linked issue is done."
    : "Fix it, or link the issue that tracks it.";
  return {
    file,
    test,
    at,
    severity: isTracked ? "low" : undefined,
    message: `${nameOf(test)} ran before and ${how}${rest}, so what it covered can break unseen. ${cure}`,
  };
}
