import { subjectOf } from "../../code/imports/locations.ts";
import type { TracedCriterion } from "../../report/details/audit.ts";
import { groupBy } from "../../support/collections.ts";
import { lazy } from "../../support/memo.ts";
import { redact } from "../../support/redact.ts";
import type { Criterion } from "../requirements/criterion.ts";
import { type TestFacts, vouches } from "../tests.ts";
import { bindSteps, type StepDefinition } from "./steps.ts";
import { idPattern, isNegative, spaced, stemsOf } from "./words.ts";

const TESTS_LISTED = 5;

export type Match = Pick<TracedCriterion, "status" | "matchedBy" | "note" | "tests">;

interface Entry {
  test: TestFacts;
  /** Of its own name, and of that with its suites and its file. */
  title: Set<string>;
  context: Set<string>;
  /** Where an id may stand: its name, comments, tags and decorators. */
  label: () => string;
}

export interface TraceOptions {
  definitions?: StepDefinition[];
  /** Whether a test was written for these criteria. Every issue has an `AC-1`, so elsewhere an id alone is not enough. */
  isOwn?: (test: TestFacts) => boolean;
}

/** Traces each criterion by its id, then by its words. */
export function trace(
  criteria: Criterion[],
  tests: TestFacts[],
  { definitions = [], isOwn = () => true }: TraceOptions = {},
): TracedCriterion[] {
  const entries = tests.map(entryOf);
  const withWord = groupBy(
    entries.flatMap((entry) => [...entry.context].map((word) => ({ word, entry }))),
    ({ word }) => word,
  );
  const byId = groupBy(criteria, ({ id }) => id?.toLowerCase());

  return criteria.map((criterion) => {
    const { id, text, source, line } = criterion;
    const words = stemsOf(text);
    const isShared = (byId.get(id?.toLowerCase())?.length ?? 0) > 1;
    const alike = new Set([...words].flatMap((word) => withWord.get(word) ?? []).map(({ entry }) => entry));
    const parent = idPattern(criterion.parentId ?? "");
    const isOfParent = (entry: Entry) => parent?.test(entry.label()) === true;
    const isMeant = (entry: Entry) =>
      (!isShared && isOwn(entry.test)) || isOfParent(entry) || common(words, entry.context) >= Math.min(2, words.size);

    const pattern = idPattern(id ?? "");
    const named = pattern ? entries.filter((entry) => pattern.test(entry.label()) && isMeant(entry)) : [];
    const matches = [
      () => matchOf(named, "id"),
      () => byName(criterion, words, [...alike]),
      () => bindSteps(criterion, definitions),
      () =>
        matchOf(
          parent ? entries.filter(isOfParent) : [],
          "id",
          `a test names ${criterion.parentId ?? ""}, but none this criterion of it`,
        ),
    ];
    return { id, text: redact(text), source, line, ...best(matches) };
  });
}

/** The first that covers it, else the first that partly does. */
function best(matches: (() => Match | undefined)[]): Match {
  let partial: Match | undefined;
  for (const attempt of matches) {
    const match = attempt();
    if (match?.status === "covered") return match;
    partial ??= match;
  }
  return partial ?? { status: "missing", tests: [] };
}

function entryOf(test: TestFacts): Entry {
  const notes = () => test.text.match(/(\/\/|\/\*|^\s*\*|#|@|"""|\btags?:).*/gm) ?? [];
  return {
    test,
    title: stemsOf(test.title),
    context: stemsOf(`${subjectOf(test.path)} ${test.name}`),
    label: lazy(() => spaced([test.name, ...notes()].join("\n"))),
  };
}

function common(words: Set<string>, others: Set<string>): number {
  return [...words].filter((word) => others.has(word)).length;
}

function byName({ text }: Criterion, words: Set<string>, entries: Entry[]): Match | undefined {
  const numbers = new Set([...words].filter((word) => /^\d/.test(word)));
  const rated = entries.map((entry) => {
    const [shared, own] = [common(words, entry.context), common(words, entry.title)];
    const [recall, precision] = [shared / words.size, own / (entry.title.size || 1)];
    const otherNumber =
      numbers.size > 0 && [...entry.title].some((word) => /^\d/.test(word)) && common(numbers, entry.title) === 0;
    const agrees = !otherNumber && isNegative(text) === isNegative(entry.test.name);
    const isEnough = own > 0 && shared >= Math.min(2, words.size);
    // Where each has a word that the other lacks, as with "valid" and "expired", they may be different cases.
    const isWhole = agrees && (recall >= 0.8 || (recall >= 0.6 && precision === 1));
    return {
      entry,
      recall,
      level: !isEnough ? 0 : isWhole ? 2 : Number(recall > 0.5 || (recall >= 0.4 && precision === 1)),
    };
  });
  const at = (level: number) =>
    rated
      .filter((one) => one.level === level)
      .sort((a, b) => b.recall - a.recall)
      .map(({ entry }) => entry);
  return matchOf(at(2), "name") ?? matchOf(at(1), "name", "a test's name says only part of it");
}

function matchOf(entries: Entry[], matchedBy: Match["matchedBy"], doubt?: string): Match | undefined {
  const tests = entries.map(({ test }) => test);
  const sound = tests.filter(vouches);
  const [first] = tests;
  if (!first) return undefined;
  const note = sound.length > 0 ? doubt : first.isSkipped ? "its test is skipped" : "its test checks nothing";
  return {
    status: note ? "partial" : "covered",
    matchedBy,
    note,
    tests: (sound.length > 0 ? sound : tests).slice(0, TESTS_LISTED).map(placeOf),
  };
}

export function placeOf({ name, path, line }: TestFacts): Match["tests"][number] {
  return { test: redact(name), path, line };
}
