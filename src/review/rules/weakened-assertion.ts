import { lastName, option } from "../../code/ast/chain.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf } from "../../code/ast/variables.ts";
import { contains, findAll } from "../../code/ast/walk.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";
import type { CodeFile, Test } from "../../code/model.ts";
import { outrightSkip } from "../../code/suites.ts";
import { lazy, memoizeWeakly } from "../../support/memo.ts";
import { quote } from "../../support/text.ts";
import { beforeAndAfter, excerpt } from "../findings.ts";
import { checkKey } from "../pairing/check-keys.ts";
import { mentionsWhatIsGone } from "../pairing/deletions.ts";
import { impactOn } from "../pairing/impact.ts";
import { type Loss, lossesBetween, without } from "../pairing/losses.ts";
import type { TestPair } from "../pairing/pair-tests.ts";
import { similarity } from "../pairing/similarity.ts";
import type { ChangeProblem, ChangeSubject, Rule } from "../rule.ts";
import { checkText, nameOf } from "../wording.ts";

/** A test under a new name that is less like its predecessor than this is a new test. */
const STILL_THE_SAME = 0.7;

export const weakenedAssertion: Rule = {
  id: "weakened-assertion",
  severity: "high",
  yieldsTo: ["no-assertion", "tautology", "dead-assertion", "swallowed-error", "unguarded-catch", "skipped-test"],

  async onChange(subject) {
    const { pairing, base, head } = subject;
    const moved = lazy(() => checksGained(subject));
    const problems: ChangeProblem[] = [];

    for (const pair of pairing.pairs.filter(mayHaveChanged)) {
      const { before, after } = pair;
      const [was, is] = await Promise.all([
        base.finder.all(before.test, before.file),
        head.finder.all(after.test, after.file),
      ]);
      const losses: Loss[] = [];
      for (const loss of lossesBetween(was, is)) {
        if (
          !isInputWrittenOut(loss, after.test) &&
          !(await moved()).some((check) => isSameCheck(check, loss.before, is)) &&
          !(await wentWithItsCode(loss, pair, subject))
        )
          losses.push(loss);
      }
      const [first] = losses.toSorted((a, b) => Number(!a.after) - Number(!b.after));
      if (first) problems.push(problemOf(first, losses.length - 1, pair));
    }
    return problems;
  },
};

function mayHaveChanged({ before, after, isEdited }: TestPair): boolean {
  if (outrightSkip(before.test) ?? outrightSkip(after.test)) return false;
  if (before.test.name !== after.test.name && similarity(before.test, after.test) < STILL_THE_SAME) return false;
  return isEdited || helpersKey(before.file) !== helpersKey(after.file);
}

const helpersKey = memoizeWeakly(({ routines, tests }: CodeFile) =>
  [...routines.values()]
    .flat()
    .filter((routine) => !tests.some(({ at }) => contains(at, routine)))
    .map(keyOf)
    .join("\n"),
);

/** The checks that new and edited tests have now and did not have before. */
async function checksGained({ pairing, base, head }: ChangeSubject): Promise<FoundCheck[]> {
  const inNew = pairing.added.map(({ test, file }) => head.finder.all(test, file));
  const inEdited = pairing.pairs
    .filter(({ isEdited }) => isEdited)
    .map(async ({ before, after }) =>
      without(await head.finder.all(after.test, after.file), await base.finder.all(before.test, before.file)),
    );
  return (await Promise.all([...inNew, ...inEdited])).flat();
}

function isSameCheck(candidate: FoundCheck, lost: FoundCheck, own: FoundCheck[]): boolean {
  if (own.some(({ at }) => at === candidate.at)) return false;
  const asksTheSame =
    candidate.kind === lost.kind && lost.expected !== undefined && keyOf(candidate.expected) === keyOf(lost.expected);
  return (
    checkKey(candidate) === checkKey(lost) ||
    keyOf(candidate.at) === keyOf(lost.at) ||
    (asksTheSame && lastName(candidate.subject) === lastName(lost.subject))
  );
}

/** The check made sure of a field of the test's input, and the test now writes that input out with the same value. */
function isInputWrittenOut({ before: { subject, expected }, after }: Loss, { routine }: Test): boolean {
  if (after || !routine || subject?.kind !== "member" || originOf(subject.object).kind !== "call") return false;
  const inputs = findAll(routine, "call").flatMap(({ args }) =>
    args.filter((arg) => keyOf(arg) === keyOf(subject.object)),
  );
  return inputs.some((input) => {
    const written = option([originOf(input)], subject.name);
    return written !== undefined && keyOf(written) === keyOf(expected);
  });
}

async function wentWithItsCode({ before, after }: Loss, pair: TestPair, subject: ChangeSubject): Promise<boolean> {
  if (after) return false;
  return (
    (await mentionsWhatIsGone(before.via ?? before.at, subject)) ||
    (await impactOn(pair.before, subject)) === "cut down"
  );
}

function problemOf({ before, after, how }: Loss, more: number, pair: TestPair): ChangeProblem {
  const { test, file } = pair.after;
  const text = (check: FoundCheck) => quote(checkText(check.file, check), 80);
  const lines = (check: FoundCheck) => excerpt(check.file.source, check.at);
  const detail = after ? `${text(before)} became ${text(after)}` : `${text(before)} is gone`;
  const at = after && after.file === file ? after.at : (after?.via ?? test.title);
  return {
    file,
    test,
    at,
    evidence: beforeAndAfter(lines(before), after && lines(after)),
    message: `${nameOf(test)} ${how}: ${detail}${more > 0 ? `, and ${more} more like it` : ""}. Restore it, with the new expected value if the behaviour has changed.`,
  };
}
