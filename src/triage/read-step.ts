import { groupBy, uniqueBy } from "../support/collections.ts";
import { redact } from "../support/redact.ts";
import { failuresOf } from "./detail/failures.ts";
import type { Line, Output } from "./log/output.ts";
import type { RawStep } from "./log/steps.ts";
import { rankOf } from "./order.ts";
import { normalizePath } from "./paths.ts";
import { showsFailure } from "./readers/alarm.ts";
import { readEnding } from "./readers/ending.ts";
import { findSign, listedTests, readGeneral } from "./readers/general.ts";
import { above, matching, type Reader, type Sighting } from "./readers/reader.ts";
import { COVERAGE, EXHAUSTION } from "./readers/signs.ts";
import { CHECK_READERS, TEST_READERS } from "./readers/table.ts";
import { COUNTS_FAILURES, outsideTestRuns, TALLY, TESTS_START } from "./readers/test-runs.ts";
import type { LoggedFailure, RetriedTest } from "./types.ts";

const MAX_TESTS = 500;
const MAX_DIAGNOSTICS = 30;

/** Lines in which a tool says where it runs. */
const FOLDER =
  /^\s*(?:RUN {1,2}v[\d.]+\S* |rootdir: |> \S+@\S* \S+ (?=\/|[A-Z]:)|make\S* Entering directory ')(?<folder>[^\s,']+)/;

const COUNTS_PROBLEMS =
  /^\s*(?:Found [1-9]\d* errors?|error: could not compile|[1-9]\d* issues?\b)|\d offenses? detected/;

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
  const tests = distinct(sight(TEST_READERS, lines));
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

function explain(output: Output, tests: Sighting[], hasFailed: boolean, step?: string) {
  const claimed = new Set(tests.flatMap(({ lines }) => lines));
  const rest = outsideTestRuns(output.lines, { keepUnfinished: hasFailed }).filter((line) => !claimed.has(line));
  const checks = lastToolFirst(innermost(distinct(sight(CHECK_READERS, rest))), output.lines);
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

function sight(readers: readonly Reader[], lines: Line[]): Sighting[] {
  const text = lines.flatMap((line) => line.text || []).join("\n");
  return readers.flatMap((reader) => (reader.cue.test(text) ? reader.read(lines) : []));
}

/** One reading of each line, and the tool's own in place of that of the hook runner around it. */
function innermost(checks: Sighting[]): Sighting[] {
  const inner = new Set(checks.flatMap(({ lines, wrapsAnother }) => (wrapsAnother ? [] : lines)));
  const kept = checks.filter(({ lines, wrapsAnother }) => !wrapsAnother || !lines.some((line) => inner.has(line)));
  return uniqueBy(kept, ({ key, lines }) => key?.[0] ?? lines[0]);
}

/** Tools print a failure again in their summary, and Docker in its own. */
function distinct(sightings: Sighting[]): Sighting[] {
  const copies = groupBy(sightings, ({ test, testFile, folder, path, line, message, lines: [head] }) => {
    const scope = head && packageOf(head);
    return JSON.stringify(test ? [test, testFile, folder, scope] : [testFile, path, line, message]);
  });
  return [...copies.values()].map((group) => group.find(({ passedOnRetry }) => passedOnRetry) ?? group[0]);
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

/** The package that a workspace runner names before a line. */
function packageOf({ prefix }: Line): string | undefined {
  return /^\[?(@?[a-z][\w./-]*)[ :\]]/.exec(prefix)?.[1];
}
