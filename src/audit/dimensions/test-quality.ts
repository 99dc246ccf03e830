import { criticalPaths } from "../../config/policy.ts";
import type { Measurement } from "../../report/details/audit.ts";
import { type Finding, isAtLeast, worstFirst } from "../../report/finding.ts";
import type { Review } from "../../review/review.ts";
import { suiteFinder } from "../../runners/suites.ts";
import type { Suite } from "../../runners/types.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { blend, gradeCeiling, gradeFloor, gradeShare, type Outcome, rounded, share, type Todo } from "../dimension.ts";
import type { Evidence } from "../evidence/evidence.ts";
import type { Target } from "../findings.ts";
import { isHollow, type TestFacts } from "../tests.ts";

/** One table of a hundred checks must not make up for ninety-nine bare tests. */
const MOST_ASSERTIONS_COUNTED = 10;
const RISKS = { critical: 55, high: 35, medium: 18, low: 3 };

interface Input {
  tests: TestFacts[];
  review: Review;
  flaky: Evidence["flaky"];
  hasSources: boolean;
}

export function judgeTestQuality({ tests: all, review, flaky, hasSources }: Input, { config }: Target): Outcome {
  const { thresholds } = config.audit;
  const tests = all.filter(({ isGroup }) => !isGroup);
  if (tests.length === 0) return withoutTests(review, hasSources);

  const running = tests.filter(({ isSkipped }) => !isSkipped);
  const count = (isCounted: (test: TestFacts) => boolean) => running.filter(isCounted).length;
  const suiteOf = suiteFinder(config);
  const byFile = [...groupBy(running, ({ path }) => path)];
  const inSuite = (suite: Suite) => sum(byFile.map(([path, list]) => (suiteOf(path) === suite ? list.length : 0)));
  const assertions = sum(running.map((test) => Math.min(test.assertions, MOST_ASSERTIONS_COUNTED)));

  const isSound = ({ faults }: TestFacts) => !faults.some(({ severity }) => isAtLeast(severity, "medium"));
  const sound = share("sound tests", count(isSound), tests.length, { min: thresholds["sound-tests"] });
  const density: Measurement = {
    name: "assertions in a test",
    value: rounded(assertions / (running.length || 1)),
    min: thresholds["assertion-density"],
  };
  const errors = share(
    "error-path tests",
    count(({ triesError }) => triesError),
    running.length,
    { min: thresholds["error-path-tests"] },
  );
  const endToEnd = share("end-to-end tests", inSuite("e2e"), running.length, { max: thresholds["end-to-end-tests"] });
  const flakiness =
    flaky.value &&
    share("flaky tests", Math.min(flaky.value.length, tests.length), tests.length, { max: thresholds["flaky-tests"] });

  const grade = blend([
    [gradeShare(sound), 45],
    [gradeFloor(density), 20],
    [gradeFloor(errors), 15],
    [flakiness && gradeCeiling(flakiness, 10), 10],
    [gradeCeiling(endToEnd, 70), 10],
  ]);
  const isIdle = (test: TestFacts) => isHollow(test) || (test.assertions === 0 && test.faults.length > 0);
  return {
    // A good mix of tests that check nothing is worth nothing.
    grade: ((grade ?? 0) * count((test) => !isIdle(test))) / tests.length,
    reason: `${plural(tests.length, "test")} in ${plural(new Set(tests.map(({ path }) => path)).size, "file")}${flakiness ? "" : `; flakiness not measured: ${flaky.origin}`}`,
    measurements: [
      sound,
      density,
      errors,
      ...(flakiness ? [flakiness] : []),
      { name: "skipped tests", value: tests.length - running.length },
      share("unit tests", inSuite("unit"), running.length),
      share("integration tests", inSuite("integration"), running.length),
      endToEnd,
    ],
    findings: review.findings,
    todos: [
      ...findingTodos(review.findings, criticalPaths(config), tests.length),
      ...flakyTodos(flaky),
      ...errorTodos(errors),
    ],
  };
}

function withoutTests({ notReviewed = [], findings }: Review, hasSources: boolean): Outcome {
  const [unread] = notReviewed;
  if (unread) return { reason: `no test could be read, such as ${unread.path}: ${unread.reason}` };
  if (!hasSources) return { reason: "found no code in a language that Assay reads" };
  const todos = [
    { risk: 80, text: "Write the first tests: this repository has none. `assay generate` can draft them." },
  ];
  return { grade: 0, reason: "found no tests", measurements: [{ name: "tests", value: 0, min: 1 }], findings, todos };
}

/** One for each rule, at its worst case. It weighs by severity, and by how much of the suite it touches. */
function findingTodos(findings: Finding[], isCritical: (path: string) => boolean, tests: number): Todo[] {
  const ordered = findings
    .toSorted((a, b) => Number(isCritical(b.path)) - Number(isCritical(a.path)))
    .sort((a, b) => RISKS[b.severity] - RISKS[a.severity]);
  return [...groupBy(ordered, ({ rule, severity }) => `${rule} ${severity}`).values()]
    .sort(([a], [b]) => worstFirst(a, b))
    .map(([{ rule, severity, path, line, message }, ...others]) => {
      const spread = Math.min(1, ((others.length + 1) / tests) * 10);
      const more = others.length > 0 ? ` ${quote(rule)} reports ${others.length} more.` : "";
      return {
        path,
        line,
        text: message + more,
        risk: RISKS[severity] * (0.7 + 0.6 * spread + (isCritical(path) ? 0.3 : 0)),
      };
    });
}

function flakyTodos({ value: [first, ...others] = [] }: Evidence["flaky"]): Todo[] {
  if (!first) return [];
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  const text = `Mend the flaky test ${quote(first.test)}${more}. \`assay run --repeat 20\` shows how often it fails, and in which order.`;
  return [{ text, path: first.path, risk: 40 }];
}

function errorTodos({ value, min = 0 }: Measurement): Todo[] {
  const text = `Test what happens when things go wrong: ${value}% of the tests try an error or a refusal, and the threshold is ${min}%.`;
  return value < min ? [{ text, risk: 20 * (1 - value / min) }] : [];
}
