import { groupBy, uniqueBy } from "../support/collections.ts";
import type { Line, Output } from "./log/output.ts";
import { rankOf } from "./order.ts";
import { showsFailure } from "./readers/alarm.ts";
import { readEnding } from "./readers/ending.ts";
import { findSign, readGeneral } from "./readers/general.ts";
import { listedTests } from "./readers/listed-tests.ts";
import { matching, type Sighting } from "./readers/reader.ts";
import { sight } from "./readers/sight.ts";
import { COVERAGE } from "./readers/signs/builds.ts";
import { EXHAUSTION } from "./readers/signs/machine.ts";
import { CHECK_READERS } from "./readers/table.ts";
import { COUNTS_FAILURES, outsideTestRuns, TALLY } from "./readers/test-runs.ts";

export const MAX_TESTS = 500;
const MAX_DIAGNOSTICS = 30;

const COUNTS_PROBLEMS =
  /^\s*(?:Found [1-9]\d* errors?|error: could not compile|[1-9]\d* issues?\b)|\d offenses? detected/;

/** What to show for a step, given its failed tests: the root cause first. */
export function explain(output: Output, tests: Sighting[], hasFailed: boolean, step?: string) {
  const claimed = new Set(tests.flatMap(({ lines }) => lines));
  const rest = outsideTestRuns(output.lines, { keepUnfinished: hasFailed }).filter((line) => !claimed.has(line));
  const checks = lastToolFirst(innermost(sight(CHECK_READERS, rest)), output.lines);
  const found = [...checks.slice(0, MAX_DIAGNOSTICS), ...tests.slice(0, MAX_TESTS)];
  const omitted = checks.length + tests.length - found.length;
  const named = withTally(tests.length > 0 ? rootsFirst(found) : found, output.lines);

  const ending = readEnding(output.lines);
  if (ending) return { shown: ending.isConsequence ? [...named, ending] : [ending, ...named], omitted };
  const unnamed = named.length > 0 ? laterTrouble(rest, named) : unexplained(output.lines, rest, hasFailed);
  if (!unnamed) return { shown: named, omitted };
  const general = readGeneral({ ...output, lines: unnamed }, step);
  return { shown: [general, ...(general.kind === "test" && !general.tool ? listedTests(unnamed) : named)], omitted };
}

/** What follows the last named failure, if the machine gave out there. */
function laterTrouble(lines: Line[], named: Sighting[]): Line[] | undefined {
  const last = named.reduce((index, sighting) => Math.max(index, sighting.lines.at(-1)?.index ?? 0), 0);
  const later = lines.filter(({ index }) => index > last);
  return findSign(later, [EXHAUSTION]) && later;
}

/** The lines in which to look for a failure that no reader knows. */
function unexplained(all: Line[], outside: Line[], hasFailed: boolean): Line[] | undefined {
  if (findSign(all.slice(-40), [EXHAUSTION]) && !all.slice(-12).some(({ text }) => TALLY.test(text))) return all;
  const tally = all.findLast(({ text }) => TALLY.test(text));
  if (tally && COUNTS_FAILURES.test(tally.text)) return all;
  const kept = new Set([...outside, ...matching(all, COVERAGE.pattern)]);
  const lines = all.filter((line) => kept.has(line));
  if (hasFailed) return lines;
  const last = lines
    .filter(({ text, index }) => text && (index > (tally?.index ?? -1) || COVERAGE.pattern.test(text)))
    .slice(-15);
  return last.some(showsFailure) || findSign(last) ? lines : undefined;
}

/** One reading of each line, and the tool's own in place of that of the hook runner around it. */
function innermost(checks: Sighting[]): Sighting[] {
  const inner = new Set(checks.flatMap(({ lines, wrapsAnother }) => (wrapsAnother ? [] : lines)));
  const kept = checks.filter(({ lines, wrapsAnother }) => !wrapsAnother || !lines.some((line) => inner.has(line)));
  return uniqueBy(kept, ({ key, lines }) => key?.[0] ?? lines[0]);
}

/** A script stops at the command that fails, so what earlier tools printed was let pass. Hook runners go on. */
function lastToolFirst(checks: Sighting[], lines: Line[]): Sighting[] {
  const startOf = (sighting: Sighting | undefined) => sighting?.lines[0]?.index ?? 0;
  const inOrder = checks.toSorted((a, b) => startOf(a) - startOf(b));
  const tools = [...groupBy(inOrder, ({ kind }) => kind).values()];
  const runsAll = lines.some(({ text }) => text.startsWith("- hook id: "));
  const breaksBuild = (tool: Sighting[]) => Number(tool[0]?.kind === "compile");
  if (!runsAll) tools.sort((a, b) => breaksBuild(b) - breaksBuild(a) || startOf(b.at(-1)) - startOf(a.at(-1)));
  // No tool's findings may crowd out another's.
  return [...tools.flatMap((tool) => tool.slice(0, 8)), ...tools.flatMap((tool) => tool.slice(8))];
}

/** What keeps code from loading comes before the tests. Python runs whatever its type checkers say. */
function rootsFirst(sightings: Sighting[]): Sighting[] {
  const rank = (sighting: Sighting) => {
    if (sighting.kind === "typecheck" && sighting.path?.endsWith(".py")) return rankOf({ kind: "lint" });
    return rankOf(sighting) - (sighting.testFile && !sighting.test ? 0.5 : 0);
  };
  return sightings.toSorted((a, b) => rank(a) - rank(b));
}

/** The first excerpt ends with the tool's count of failures. */
function withTally([first, ...others]: Sighting[], lines: Line[]): Sighting[] {
  if (!first) return [];
  const isCount = (text: string) =>
    first.kind === "test" ? TALLY.test(text) && COUNTS_FAILURES.test(text) : COUNTS_PROBLEMS.test(text);
  const tally = first.tally ?? lines.findLast(({ text }) => isCount(text));
  return [{ ...first, tally: tally && !first.lines.includes(tally) ? tally : undefined }, ...others];
}
