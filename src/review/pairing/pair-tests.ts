import { keyOf } from "../../code/ast/print.ts";
import type { CodeFile, Test } from "../../code/model.ts";
import { fullName, outrightSkip } from "../../code/suites.ts";
import type { ChangedFile } from "../../repo/change.ts";
import { groupBy } from "../../support/collections.ts";
import type { TestInFile } from "../rule.ts";
import { wordsOf } from "../wording.ts";
import { bodyKey, keepsItsName, similarity } from "./similarity.ts";

export interface FilePair {
  changed: ChangedFile;
  before?: CodeFile;
  after?: CodeFile;
}

export interface TestPair {
  before: TestInFile;
  after: TestInFile;
  /** More than its name, its place or its layout has changed. */
  isEdited: boolean;
}

export interface Pairing {
  files: FilePair[];
  pairs: TestPair[];
  added: TestInFile[];
  removed: TestInFile[];
  /** Takes a test as it is after the change. */
  pairOf(test: Test): TestPair | undefined;
}

interface Entry extends TestInFile {
  /** The same before and after a rename of the file. */
  home: FilePair;
}

/** Tests are the same if these agree, the surest first. A key that is undefined matches nothing. */
const KEYS: ((entry: Entry) => string | undefined)[] = [
  ({ home, test }) => [home.changed.path, fullName(test), bodyKey(test)].join("\0"),
  ({ home, test }) => [home.changed.path, fullName(test)].join("\0"),
  ({ test }) => [wordsOf(test.name), bodyKey(test)].join("\0"),
  ({ test }) => bodyKey(test) || undefined,
  ({ test }) => (test.suite.name ? fullName(test) : undefined),
  ({ home, test }) => [home.changed.path, test.name].join("\0"),
];

const SIMILAR_ENOUGH = 0.6;
const SIMILAR_ENOUGH_ELSEWHERE = 0.7;
/** Comparing all with all is quadratic. Past this many comparisons, only tests of one file are compared. */
const MAX_COMPARISONS = 250_000;

/** Matches each test before a change with what it became, through renames, moves and reformatting. */
export function pairTests(files: FilePair[]): Pairing {
  const entriesOf = (side: "before" | "after") =>
    new Set(
      files.flatMap(
        (home) => home[side]?.tests.map((test): Entry => ({ test, file: home[side] as CodeFile, home })) ?? [],
      ),
    );
  const [removed, added] = [entriesOf("before"), entriesOf("after")];
  const pairs = new Map<Test, TestPair>();

  function match(before: Entry, after: Entry | undefined) {
    if (!after || !removed.has(before) || !added.has(after)) return;
    removed.delete(before);
    added.delete(after);
    pairs.set(after.test, { before, after, isEdited: versionKey(before.test) !== versionKey(after.test) });
  }

  for (const keyFor of KEYS) {
    const candidates = groupBy(added, keyFor);
    candidates.delete(undefined);
    for (const before of removed) match(before, candidates.get(keyFor(before))?.shift());
  }
  for (const { before, after } of likelyPairs([...removed], [...added])) match(before, after);

  return {
    files,
    pairs: [...pairs.values()],
    added: [...added],
    removed: [...removed],
    pairOf: (test) => pairs.get(test),
  };
}

function likelyPairs(removed: Entry[], added: Entry[]) {
  const isFew = removed.length * added.length <= MAX_COMPARISONS;
  const byHome = groupBy(added, ({ home }) => home);
  return removed
    .flatMap((before) =>
      (isFew ? added : (byHome.get(before.home) ?? [])).flatMap((after) => {
        const isMoved = before.home !== after.home;
        const floor = !isMoved && keepsItsName(before.test, after.test) ? SIMILAR_ENOUGH : 0;
        const score = Math.max(floor, similarity(before.test, after.test));
        const isNamesake = wordsOf(before.test.name) === wordsOf(after.test.name);
        return score >= (isMoved && !isNamesake ? SIMILAR_ENOUGH_ELSEWHERE : SIMILAR_ENOUGH)
          ? [{ before, after, score }]
          : [];
      }),
    )
    .sort((a, b) => b.score - a.score);
}

/** A test that is switched back on counts as edited: its faults matter again. */
function versionKey(test: Test): string {
  return [
    bodyKey(test),
    ...(test.declaredChecks ?? []).map(({ at }) => keyOf(at)),
    outrightSkip(test) !== undefined,
  ].join("\0");
}
