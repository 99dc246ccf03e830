import type { CheckResult, MonitorDetails } from "../../report/details/monitor.ts";
import type { Report, Step } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import { plural, quote } from "../../support/text.ts";

/** Any alarm blocks, whatever its severity: the config has said that it matters. */
export function monitorReport(monitor: MonitorDetails, more: Step[] = []): Report {
  const alarms = monitor.checks.flatMap((check) => check.alarms);
  return createReport("monitor", {
    findings: alarms.flatMap(({ finding }) => finding ?? []),
    failures: alarms.flatMap(({ failure }) => failure ?? []),
    testsFailed: alarms.length > 0,
    steps: [...monitor.checks.map(stepOf), ...more],
    monitor,
  });
}

function stepOf({ name: own, url, obstacle, attempts, alarms }: CheckResult): Step {
  const name = own ? `check ${quote(own)} at ${url}` : "run the checks";
  if (obstacle !== undefined) return { name, status: "failed", reason: obstacle };
  if (alarms.length > 0) return { name, status: "ran", reason: `${plural(alarms.length, "failure")} in both attempts` };
  return { name, status: "ran", reason: attempts > 1 ? "nothing failed twice" : "nothing failed" };
}
