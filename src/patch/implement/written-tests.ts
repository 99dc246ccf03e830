import { idPattern, spaced } from "../../audit/tracing/words.ts";
import type { CodeFile, Test } from "../../code/model.ts";
import { fullName } from "../../code/suites.ts";
import type { Change } from "../../repo/change.ts";
import { groupBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { withoutStyle } from "../gate/markers.ts";
import { type NewTest, type Problem, readVersions, wholeTests } from "../generate/new-tests.ts";
import type { Wanted } from "./criteria.ts";

/** A test that a change adds or rewrites. */
export interface WrittenTest extends NewTest {
  /** A test of its name stood there before. */
  isRewritten: boolean;
}

const COMMENTS_AT_END = /(?:^[ \t]*(?:\/\/|#|\/?\*).*\n)+[ \t]*$(?![^])/m;
const COMMENT_REACH = 500;

/** New behaviour may contradict an old test, so to rewrite one is no problem here. */
export async function readWrittenTests(change: Change): Promise<{ tests: WrittenTest[]; problems: Problem[] }> {
  const tests: WrittenTest[] = [];
  const { versions, problems } = await readVersions(change);
  for (const { path, before, file } of versions) {
    const old = groupBy(before ? wholeTests(before) : [], fullName);
    const oldTexts = new Set(before && wholeTests(before).map((test) => textOf(test, before)));
    for (const [name, namesakes] of groupBy(wholeTests(file), fullName)) {
      const test = namesakes.find((one) => !oldTexts.has(textOf(one, file)));
      if (namesakes.length > (old.get(name)?.length ?? 1)) {
        problems.push({ path, text: `Two tests in ${quote(path)} are named ${quote(name)}.` });
      } else if (test) {
        tests.push({ path, name, test, file, isRewritten: old.has(name) });
      }
    }
  }
  return { tests, problems };
}

/** The criteria whose id stands in the test's name, or in a comment just above it. */
export function criteriaOf({ name, test, file }: NewTest, criteria: readonly Wanted[]): Wanted[] {
  const above = file.source.text.slice(Math.max(0, test.at.start - COMMENT_REACH), test.at.start);
  let label = spaced(`${name}\n${COMMENTS_AT_END.exec(above)?.[0] ?? ""}`);
  // The longest first, since `F-1-AC-2` holds the id `AC-2` and does not mean it.
  return criteria
    .toSorted((a, b) => b.id.length - a.id.length)
    .filter(({ id }) => {
      const pattern = idPattern(spaced(id));
      const rest = pattern ? label.split(pattern) : [label];
      label = rest.join("\n");
      return rest.length > 1;
    });
}

export function testsOf<One extends NewTest>(criterion: Wanted, tests: readonly One[], all: readonly Wanted[]): One[] {
  return tests.filter((test) => criteriaOf(test, all).some(({ id }) => id === criterion.id));
}

function textOf(test: Test, { source }: CodeFile): string {
  return `${fullName(test)}\0${withoutStyle(source.slice(test.at))}`;
}
