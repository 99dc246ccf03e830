import type { FailingWorkflow } from "../../github/dashboard/failing.ts";
import type { Audit } from "../../report/details/audit.ts";
import { uniqueBy } from "../../support/collections.ts";
import { digest, quote, truncate } from "../../support/text.ts";
import { dayOf, type History } from "./history.ts";

export interface Signal {
  signal: string;
  text: string;
}

const KEPT_DAYS = { trend: 730, flaky: 30, news: 7 };
const COVERAGE = { runs: 7, points: 1 };
const RISK_POINTS = 15;
const FAILED_RUNS = 3;
const MAX_UNTESTED = 2000;
const MAX_FLAKY = 100;
const MAX_NAMED = 5;
const MAX_NAME = 200;

const short = (path: string) => digest(path).slice(0, 8);
const keyOf = ({ test, path = "" }: { test: string; path?: string }) => `${path}\0${test}`;
const tenths = (value: number | undefined) => (value === undefined ? undefined : Math.round(value * 10) / 10);

function named(signal: string, names: readonly string[]): Signal[] {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return names.length > 0 ? [{ signal, text: `${names.slice(0, MAX_NAMED).join(", ")}${more}` }] : [];
}

/** The history with one more audit in it. */
export function withAudit(history: History, audit: Audit, now: Date): History {
  const day = dayOf(now);
  const { score, lineCoverage } = audit.trend.at(-1) ?? {};
  const seen = audit.flaky.map(({ test, path }) => ({ test: truncate(test, MAX_NAME), path, first: day, last: day }));
  const isSeen = new Set(seen.map(keyOf));
  const flaky = uniqueBy([...history.flaky, ...seen], keyOf)
    .map((entry) => (isSeen.has(keyOf(entry)) ? { ...entry, last: day } : entry))
    .filter(({ last }) => last > dayOf(now, KEPT_DAYS.flaky))
    .slice(0, MAX_FLAKY);
  const news = changes(history, audit, flaky).map((signal) => ({ ...signal, day }));
  return {
    ...history,
    trend: [
      ...history.trend.filter((row) => row.day !== day && row.day > dayOf(now, KEPT_DAYS.trend)),
      { day, score: tenths(score), coverage: tenths(lineCoverage) },
    ],
    flaky,
    risks: Object.fromEntries(audit.hotspots.map(({ path, risk }) => [path, Math.round(risk)])),
    untested: audit.untested.length <= MAX_UNTESTED ? audit.untested.map(({ path }) => short(path)) : undefined,
    news: [...history.news.filter((entry) => entry.day > dayOf(now, KEPT_DAYS.news)), ...news],
  };
}

/** What differs from the last audit. On the first, nothing is new. */
function changes(before: History, audit: Audit, flaky: History["flaky"]): Signal[] {
  if (before.trend.length === 0) return [];
  const wasFlaky = new Set(before.flaky.map(keyOf));
  const wasUntested = before.untested && new Set(before.untested);
  const risks = new Map(Object.entries(before.risks));
  // A file that was no hotspot was at most as risky as the least of them.
  const floor = risks.size > 0 ? Math.min(...risks.values()) : 0;
  const jumps = audit.hotspots
    .filter(({ path, risk }) => risk - (risks.get(path) ?? floor) >= RISK_POINTS)
    .map(
      ({ path, risk }) =>
        `${quote(path)} ${risks.has(path) ? `from ${risks.get(path) ?? 0} ` : ""}to ${Math.round(risk)}`,
    );
  const newlyFlaky = flaky.filter((entry) => !wasFlaky.has(keyOf(entry))).map(({ test }) => quote(test));
  // With a coverage report and without, risk and "untested" are different measures.
  const isAlike = (before.trend.at(-1)?.coverage === undefined) === (audit.trend.at(-1)?.lineCoverage === undefined);
  if (!isAlike) return named("New flaky test", newlyFlaky);
  const newlyUntested = audit.untested.filter(({ path }) => wasUntested?.has(short(path)) === false);
  return [
    ...named("New flaky test", newlyFlaky),
    ...named("Jump in risk", jumps),
    ...named(
      "New untested code",
      newlyUntested.map(({ path }) => quote(path)),
    ),
  ];
}

/** The signals that hold for as long as their cause does. */
export function standingSignals(history: History, audit: Audit | undefined, failing: FailingWorkflow[]): Signal[] {
  const critical = audit?.untested.filter((file) => file.critical).map(({ path }) => quote(path)) ?? [];
  const red = failing
    .filter(({ runs }) => runs >= FAILED_RUNS)
    .map(({ name, runs }) => `${quote(name)} (${runs} runs in a row)`);
  return [
    ...named("Persistent failure", red),
    ...named("Untested critical path", critical),
    ...coverageDecline(history),
  ];
}

function coverageDecline({ trend }: History): Signal[] {
  const latest = trend.at(-1)?.coverage;
  const best = Math.max(...trend.slice(-COVERAGE.runs - 1).map(({ coverage = 0 }) => coverage));
  if (latest === undefined || (tenths(best - latest) ?? 0) < COVERAGE.points) return [];
  return [{ signal: "Coverage declining", text: `from ${best}% of lines to ${latest}%` }];
}
