// What one attempt at a check shows, and what two of them settle.
import type { Alarm, CheckResult } from "../../report/details/monitor.ts";
import { type Finding, isAtLeast, isEstablished, type Severity } from "../../report/finding.ts";
import type { Report } from "../../report/report.ts";
import { uniqueBy } from "../../support/collections.ts";
import { digest } from "../../support/text.ts";

export interface Reading {
  /** Why it did not run to its end. */
  obstacle?: string;
  alarms: Alarm[];
  /** The ids of what it saw that is too mild for an alarm. */
  quiet: string[];
  unchecked: string[];
  checked?: string[];
}

export const ANY_SUBJECT = "*";

export const obstructed = (obstacle: string): Reading => ({
  obstacle,
  alarms: [],
  quiet: [],
  unchecked: [ANY_SUBJECT],
});

export const isClean = ({ obstacle, alarms }: Reading) => obstacle === undefined && alarms.length === 0;

export function readingOf(report: Report, floor: Severity): Reading {
  const failed = report.steps.find(({ status }) => status === "failed");
  const reading = report.command === "run" ? testReading(report) : exploreReading(report, floor);
  return failed ? { ...reading, obstacle: [failed.name, failed.reason].filter(Boolean).join(": ") } : reading;
}

/** The rules that have nothing to say of an operation, by how far its checks came. */
const BLIND_RULES = {
  checked: [],
  partly: ["contract-violation"],
  "access-only": ["contract-violation", "response-change", "server-error"],
  skipped: ["contract-violation", "response-change", "server-error", "missing-auth"],
};

function exploreReading({ findings, api, siteMap, notReviewed = [] }: Report, floor: Severity): Reading {
  const subjectOf = ({ fingerprint, rule, path }: Finding) => {
    const owner = api?.operations.find((each) => each.findings.includes(fingerprint));
    return owner ? `${rule} ${owner.operation}` : path;
  };
  const isLoud = (finding: Finding) => isEstablished(finding) && isAtLeast(finding.severity, floor);
  return {
    alarms: findings
      .filter(isLoud)
      .map((finding) => ({ id: finding.fingerprint, subject: subjectOf(finding), finding })),
    quiet: findings.filter((finding) => !isLoud(finding)).map(({ fingerprint }) => fingerprint),
    checked: siteMap?.pages.map(({ url }) => url),
    unchecked: [
      ...(api?.operations ?? []).flatMap(({ status, operation }) =>
        BLIND_RULES[status === "failed" ? "skipped" : status].map((rule) => `${rule} ${operation}`),
      ),
      // Behind a page that the crawl left out there may be any other.
      ...(notReviewed.length > 0 ? [ANY_SUBJECT] : (siteMap?.notVisited ?? []).map(({ url }) => url)),
    ],
  };
}

function testReading({ failures, tests }: Report): Reading {
  const all = failures.map((failure): Alarm => {
    const { path = "", test, kind } = failure;
    return { id: digest(path, test ?? kind), subject: test ?? "", failure };
  });
  // A report lists the quarantined failures last.
  const loud = all.length - (tests?.quarantined ?? 0);
  const isAllSkipped = tests !== undefined && tests.total > 0 && tests.skipped === tests.total;
  return {
    obstacle: isAllSkipped ? "every test was skipped" : undefined,
    alarms: uniqueBy(all.slice(0, loud), ({ id }) => id),
    quiet: all.slice(loud).map(({ id }) => id),
    // A failure outside any test, such as a file that does not load, hides an unknown number of them.
    unchecked: failures.some(({ test }) => test === undefined) ? [ANY_SUBJECT] : (tests?.skippedNames ?? []),
  };
}

/** An alarm takes both attempts. What only one saw neither opens an issue nor closes one. */
export function settle(first: Reading, retry?: Reading): Omit<CheckResult, "name" | "url"> {
  const last = retry ?? first;
  const alarms = last.alarms.filter(({ id }) => first.alarms.some((earlier) => earlier.id === id));
  const seen = new Set([first, last].flatMap((each) => [...each.alarms.map(({ id }) => id), ...each.quiet]));
  for (const { id } of alarms) seen.delete(id);
  return {
    attempts: retry ? 2 : 1,
    obstacle: last.obstacle,
    isDown: first.obstacle !== undefined && last.obstacle !== undefined,
    alarms,
    unsettled: [...seen],
    unchecked: last.unchecked,
    checked: last.checked,
  };
}
