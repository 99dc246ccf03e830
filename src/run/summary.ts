import type { Config } from "../config/schema.ts";
import type { TestTotals } from "../report/details/run.ts";
import type { Section, Step } from "../report/report.ts";
import type { Discovered } from "../runners/types.ts";
import { ADAPTERS } from "../runners/adapters.ts";
import { commandLine } from "../runners/words.ts";
import { sum } from "../support/collections.ts";
import { redact } from "../support/redact.ts";
import { plural, quote, truncate } from "../support/text.ts";
import { type Execution, isFlaky, type TestRecord } from "./execute.ts";
import { seconds } from "./findings.ts";
import { hasExpired, isEntryFor, isExcused } from "./quarantine.ts";

const SLOWEST_LISTED = 5;
/** Below this, a list of the slowest tests is noise. */
const NOTICEABLE_MS = 100;

function count(records: TestRecord[]) {
  const failed = records.filter(({ failedIn }) => failedIn.length > 0).length;
  const passed = records.filter(({ failedIn, passedIn }) => failedIn.length === 0 && passedIn.length > 0).length;
  return { total: records.length, passed, failed, skipped: records.length - passed - failed };
}

function tally({ passed, failed, skipped }: ReturnType<typeof count>): string {
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

export function totalsOf(executions: Execution[], config: Config): TestTotals {
  const records = executions.flatMap((execution) => execution.records);
  const timed = records.flatMap(({ test, durationMs }) =>
    durationMs ? [{ test: redact(test.name), path: test.file, durationMs }] : [],
  );
  const skipped = records.filter(({ failedIn, passedIn }) => failedIn.length + passedIn.length === 0);
  return {
    ...count(records),
    ...(skipped.length > 0 && { skippedNames: skipped.map(({ test }) => redact(test.name)) }),
    flaky: records.filter(isFlaky).length,
    quarantined: records.filter(({ test, failedIn }) => failedIn.length > 0 && isExcused(config, test)).length,
    durationMs: sum(executions.flatMap(({ rounds }) => rounds.map(({ durationMs }) => durationMs))),
    slowest: timed.sort((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST_LISTED),
  };
}

export function stepName({ command }: Pick<Execution, "command">): string {
  const name =
    command.runner === "command" ? truncate(redact(commandLine({ argv: command.argv })), 60) : command.runner;
  return [name, command.suite && `(${command.suite})`, command.folder && `in ${command.folder}`]
    .filter(Boolean)
    .join(" ");
}

/** A step has `ran` if the tests gave an answer, red or green. */
export function stepOf(execution: Execution, install: Discovered | undefined): Step {
  const { command, rounds, records } = execution;
  const name = stepName(execution);
  const last = rounds.at(-1) ?? rounds[0];
  if (last.outcome === "passed" || last.outcome === "failed") {
    const red = rounds.filter(({ outcome }) => outcome === "failed").length;
    const result = last.counted
      ? tally(count(records))
      : `${red > 0 ? "failed" : "passed"} by its exit code, with no count of tests`;
    const order = ADAPTERS[command.runner].firstSeed
      ? "in changing order"
      : "in one order, as this runner cannot shuffle";
    return {
      name,
      status: "ran",
      reason: rounds.length > 1 ? `${result}; ${rounds.length} rounds ${order}, ${red} red` : result,
    };
  }
  const cures = {
    unavailable: install
      ? `Install what is missing; the dependencies come with ${quote(commandLine(install))} or --install`
      : "Install it",
    "timed-out": last.reason?.includes("timed out")
      ? "If it needs longer, raise --timeout"
      : "Make the tests print less",
    empty: "Check the runner's settings, or name the command under tests.commands in .github/qa.yml",
    broken: records.length > 0 ? `Of the other tests, ${tally(count(records))}` : "No test ran",
  };
  const reason = last.outcome === "broken" ? `Did not compile or load: ${quote(last.reason ?? "", 200)}` : last.reason;
  return { name, status: "failed", reason: redact(`${reason ?? ""}. ${cures[last.outcome]}`) };
}

export function sectionsOf(totals: TestTotals, executions: Execution[], config: Config): Section[] {
  const records = executions.flatMap((execution) => execution.records);
  const slowest = totals.slowest.filter(({ durationMs }) => durationMs >= NOTICEABLE_MS);
  const quarantine = config.tests.quarantine.map((entry) => {
    const own = records.filter(({ test }) => isEntryFor(entry, test));
    const result = own.length > 0 ? tally(count(own)) : "not in this run";
    return [entry.test, result, hasExpired(entry) ? `expired on ${entry.until}` : entry.until, entry.reason ?? ""];
  });
  const excused =
    totals.quarantined > 0 ? ` ${plural(totals.quarantined, "failure is", "failures are")} quarantined.` : "";
  const sections: (Section | false)[] = [
    totals.total > 0 && {
      title: "Tests",
      text: `${plural(totals.total, "test")}: ${tally(totals)}, in ${seconds(totals.durationMs)}.${excused}`,
    },
    slowest.length > 0 && {
      title: "Slowest tests",
      folded: true,
      table: {
        columns: ["Time", "Test", "File"],
        rows: slowest.map(({ test, path = "", durationMs }) => [seconds(durationMs), truncate(test, 80), path]),
      },
    },
    quarantine.length > 0 && {
      title: "Quarantine",
      table: { columns: ["Test", "Result", "Until", "Reason"], rows: quarantine },
    },
  ];
  return sections.filter((section) => section !== false);
}
