import { chainsIn } from "../../code/ast/chain.ts";
import type { Literal } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { ancestors, contains, findAll, isOperation, isStatement } from "../../code/ast/walk.ts";
import { importGraph } from "../../code/imports/graph.ts";
import { subjectOf } from "../../code/imports/locations.ts";
import type { CodeFile, Suite, Test } from "../../code/model.ts";
import { isTestCode } from "../../code/paths.ts";
import { hooksOf, outrightSkip, suitesOf } from "../../code/suites.ts";
import { groupBy } from "../../support/collections.ts";
import { lazy } from "../../support/memo.ts";
import { beforeAndAfter, excerpt } from "../findings.ts";
import { isProduct, mentionsWhatIsGone } from "../pairing/deletions.ts";
import { impactOn } from "../pairing/impact.ts";
import { wasRedundant } from "../pairing/redundant.ts";
import { bodyKey, doesAllOf, keepsItsName } from "../pairing/similarity.ts";
import { findSwitchedOff } from "../pairing/switched-off.ts";
import type { ChangeProblem, ChangeSubject, Rule, TestInFile } from "../rule.ts";
import { nameOf, wordsOf } from "../wording.ts";

/** The share of a test's literals that must turn up in new test code for it to count as folded in there. */
const FOLDED = 0.75;
/** More removed tests than this in one file are one finding. */
const LISTED_APART = 3;

const OF_A_WHOLE_APP = /(^|\/)(system|integration|e2e|features|functional)\//;

export const removedTest: Rule = {
  id: "removed-test",
  severity: "high",

  async onChange(subject) {
    const { pairing } = subject;
    const newText = lazy(() => newTestText(subject));
    const lost: TestInFile[] = [];
    for (const gone of pairing.removed) {
      if (!didRun(gone) || findSwitchedOff(gone, pairing) || hasTwin(gone, subject) || becameASuite(gone, subject))
        continue;
      if (isFoldedInto(await newText(), gone) || (await wentWithItsCode(gone, subject))) continue;
      if (!(await wasReplaced(gone, subject)) && !(await wasRedundant(gone, subject))) lost.push(gone);
    }
    const outermost = lost.filter(
      ({ test }) => !lost.some((other) => other.test !== test && other.test.at === test.suite.at),
    );
    const problems: ChangeProblem[] = [];
    for (const tests of groupBy(outermost, ({ file }) => file).values()) {
      const isUnsure = await mayHaveGoneWithItsBehaviour(tests, subject);
      if (tests.length > LISTED_APART) problems.push(problemOf(tests[0], tests.length - 1, isUnsure));
      else problems.push(...tests.map((gone) => problemOf(gone, 0, isUnsure)));
    }
    return problems;
  },
};

function didRun({ test }: TestInFile): boolean {
  return test.routine !== undefined && !outrightSkip(test) && bodyKey(test) !== "";
}

/** Another test has the same set-up, and the same body or under much the same name a body that does more. */
function hasTwin({ test }: TestInFile, { pairing }: ChangeSubject): boolean {
  const setUp = (some: Test) =>
    hooksOf(some)
      .map(({ body }) => keyOf(body))
      .join();
  // In RSpec and in test classes, more than hooks can differ from one suite to the next.
  const isAlike = ({ test: other, file }: TestInFile) =>
    other.suite.name === test.suite.name || (file.language === "javascript" && setUp(other) === setUp(test));
  const covers = (other: Test) =>
    bodyKey(other) === bodyKey(test) || (keepsItsName(test, other) && doesAllOf(other, test));
  return pairing.pairs.some(({ after }) => covers(after.test) && isAlike(after));
}

/** "serves static files" is now a new suite, "static files", with several tests. */
function becameASuite({ test, file }: TestInFile, { pairing }: ChangeSubject): boolean {
  const successor = pairing.files.find(({ before }) => before === file)?.after;
  const isNewSuite = ({ name }: Suite) => !file.tests.some((old) => suitesOf(old).some((suite) => suite.name === name));
  const heirs = pairing.added.filter(
    ({ test: { suite }, file: home }) =>
      home === successor && ` ${wordsOf(test.name)} `.includes(` ${wordsOf(suite.name)} `) && isNewSuite(suite),
  );
  return heirs.length > 1;
}

/** The lines that the change adds to tests and their data, and the whole of each test that it edits. */
async function newTestText({ change, pairing }: ChangeSubject): Promise<string> {
  const files = change.files.filter(
    (file) => isTestCode(file.path) || pairing.files.some(({ changed, after }) => changed === file && after),
  );
  const addedLines = files.map(async (file) => {
    const [text = "", { added }] = await Promise.all([change.head.text(file.path), change.lines(file)]);
    return text.split("\n").filter((_, index) => added.has(index + 1));
  });
  const edited = pairing.pairs
    .filter(({ isEdited, after }) => isEdited || after.test.cases)
    .map(({ after }) => after.file.source.slice(after.test.at));
  const lines = (await Promise.all(addedLines)).flat();
  return lines.length > 0 ? [...lines, ...edited].join("\n") : "";
}

function isFoldedInto(text: string, { test, file }: TestInFile): boolean {
  if (!test.routine || text === "") return false;
  const words = new Set(text.match(/[\w.]+/g)?.flatMap((word) => [word, ...word.split(".")]));
  const isThere = (value: string) => (/^[\w.]+$/.test(value) ? words.has(value) : text.includes(value));
  const literals = findAll(test.routine.body, "literal").filter((literal) => isPartOfTheCase(literal, file));
  const calls = chainsIn(test.routine.body).flatMap(({ links }) =>
    links.flatMap(({ name, call }) => (call ? [name.replace("!", "")] : [])),
  );
  const marks = new Set(literals.length > 0 ? literals.map(({ value }) => value) : calls);
  return [...marks].filter(isThere).length >= FOLDED * marks.size;
}

/** A failure message or a docstring is not. */
function isPartOfTheCase(literal: Literal, { language }: CodeFile): boolean {
  const isMessage = ancestors(literal).some(
    (outer) => isOperation(outer, "assert") && contains(outer.operands[1], literal),
  );
  const isFormat = language === "go" && /%[a-z+#]/.test(literal.value);
  return literal.type !== "null" && !isMessage && !isFormat && !isStatement(literal);
}

async function wentWithItsCode(gone: TestInFile, subject: ChangeSubject): Promise<boolean> {
  const { test, file } = gone;
  const { change } = subject;
  for (const code of [test.routine ?? file.root, ...hooksOf(test).map(({ body }) => body)]) {
    if (await mentionsWhatIsGone(code, subject)) return true;
  }
  const deleted = change.files.filter((changed) => changed.status === "deleted" && isProduct(changed));
  const imports =
    deleted.length > 0 && !change.head.has(file.path) ? await importGraph(change.base).importsOf(file.path) : [];
  if (deleted.some(({ path }) => imports.includes(path) || subjectOf(path) === subjectOf(file.path))) return true;
  return (await impactOn(gone, subject)) === "cut down";
}

/** The behaviour changed, and new or longer tests stand where the old one stood. */
async function wasReplaced(gone: TestInFile, subject: ChangeSubject): Promise<boolean> {
  const { files, added, pairs } = subject.pairing;
  const grown = pairs
    .filter(({ before, after }) => bodyKey(after.test).length > bodyKey(before.test).length)
    .map(({ after }) => after);
  const successor = files.find(({ before }) => before === gone.file)?.after;
  return [...added, ...grown].some(({ file }) => file === successor) && (await impactOn(gone, subject)) === "edited";
}

/**
 * Syntax cannot tell whether a behaviour is gone. It is likely where the code that the tests exercise has changed, and the
 * change writes other tests or drops a whole group, as a revert does. One test that goes with a lone edit is suspect.
 */
async function mayHaveGoneWithItsBehaviour(
  tests: [TestInFile, ...TestInFile[]],
  subject: ChangeSubject,
): Promise<boolean> {
  const { change, pairing } = subject;
  const edited = change.files.filter((file) => isProduct(file) && file.status !== "added");
  const writesTests = pairing.added.length > 0 || pairing.pairs.some(({ isEdited }) => isEdited);
  if (edited.length === 0 || !(writesTests || tests.length > LISTED_APART || edited.length > 1)) return false;
  if ((await impactOn(tests[0], subject)) !== "untouched") return true;
  // A test of a whole application loads it in ways that imports do not show.
  const { path } = tests[0].file;
  const reached = await importGraph(change.base).reachedFrom(path);
  return (
    (OF_A_WHOLE_APP.test(path) || [...reached].every(isTestCode)) && edited.some(({ oldPath }) => oldPath !== path)
  );
}

function problemOf({ test, file }: TestInFile, more: number, isUnsure: boolean): ChangeProblem {
  const subject =
    more > 0
      ? `${nameOf(test)} and ${more} more tests in this file are deleted, but the code that they`
      : `${nameOf(test)} is deleted, but the code that it`;
  const cure = isUnsure
    ? "That code has changed too. Unless the behaviour went with it, restore what was deleted."
    : "Restore what was deleted, or say what covers that code now.";
  return {
    file,
    side: "base",
    test,
    at: test.title,
    severity: isUnsure ? "low" : undefined,
    evidence: beforeAndAfter(excerpt(file.source, test.at)),
    message: `${subject} exercised is still here. ${cure}`,
  };
}
