// The trusted job's part of monitoring. It takes the other job's report as data, and runs nothing.
import { hasStatus } from "../../github/errors.ts";
import { getHome } from "../../github/pulls.ts";
import type { MonitorDetails } from "../../report/details/monitor.ts";
import type { Step } from "../../report/report.ts";
import { reaches } from "../../report/verdict.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { redact } from "../../support/redact.ts";
import { quote } from "../../support/text.ts";
import { ARTIFACT_NAME, reportOfRun } from "../intake.ts";
import type { Delivery, Session } from "../session.ts";
import { keepIssues } from "./issues.ts";
import { obstructed, settle } from "./reading.ts";
import { monitorReport } from "./report.ts";

/** This job can be run again long after the checks were. */
const MAX_AGE_HOURS = 6;
const HEARTBEAT_MS = 10_000;

/** Keeps the issues for what this workflow run's checks found, and pings the heartbeat if nothing is unknown. */
export async function publishChecks(
  session: Session,
  { runId, heartbeatUrl }: { runId: number; heartbeatUrl: string },
): Promise<Delivery> {
  await checkBranch(session);
  const details = await detailsOf(session, runId);
  const issues = await issueStep(session, details);
  const isWhole = issues.status === "ran" && details.checks.every(({ obstacle }) => obstacle === undefined);
  const report = monitorReport(details, [issues, await heartbeatStep(heartbeatUrl, isWhole)]);
  const failed = report.steps.find(({ status }) => status === "failed");
  return {
    report,
    fails: reaches(report.verdict, session.failOn ?? "never"),
    problem: failed && redact(`Could not ${failed.name}: ${failed.reason ?? ""}`),
  };
}

async function checkBranch({ home, github, env }: Session): Promise<void> {
  const branch = (home ?? (await getHome(github))).default_branch;
  if (!env.GITHUB_REF || env.GITHUB_REF === `refs/heads/${branch}`) return;
  throw new UsageError(
    "Only a run on the default branch keeps the monitor's issues",
    `Run the workflow on ${quote(branch)}`,
  );
}

/** Where there is no usable report, the monitor itself is the check that could not run. */
async function detailsOf({ github }: Session, runId: number): Promise<MonitorDetails> {
  const broken = (reason: string): MonitorDetails => ({
    checkedAt: new Date().toISOString(),
    checks: [{ name: "", url: "", ...settle(obstructed(reason)) }],
  });
  let report;
  try {
    report = await reportOfRun(github, runId);
  } catch (error) {
    return broken(`The checks' report cannot be read: ${describeError(error)}`);
  }
  if (!report)
    return broken(
      `The checks left no report. See that job's log, and check that it uploads the artifact \`${ARTIFACT_NAME}\`.`,
    );
  if (!report.monitor?.checks.length) {
    return broken(
      report.steps.find(({ status }) => status === "failed")?.reason ?? "The report is not one of `monitor-checks`.",
    );
  }
  const hours = (Date.now() - Date.parse(report.monitor.checkedAt)) / 3_600_000;
  if (Math.abs(hours) > MAX_AGE_HOURS) {
    throw new UsageError(
      `The checks ran more than ${MAX_AGE_HOURS} hours ago, so no issue was touched`,
      "Run all jobs again",
    );
  }
  return report.monitor;
}

async function issueStep(session: Session, details: MonitorDetails): Promise<Step> {
  const name = "keep the issues";
  try {
    return { name, status: "ran", reason: await keepIssues(session, details) };
  } catch (error) {
    if (!hasStatus(error, 403, 404, 410)) throw error;
    return { name, status: "failed", reason: `${describeError(error)}; it needs issues, and \`issues: write\`` };
  }
}

/** The URL is a secret, so no message holds it. */
async function heartbeatStep(url: string, isWhole: boolean): Promise<Step> {
  const name = "ping the heartbeat";
  if (!url) return { name, status: "skipped", reason: "there is no `heartbeat-url`" };
  if (!isWhole) return { name, status: "skipped", reason: "the monitor did not do all its work" };
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    return { name, status: "failed", reason: "`heartbeat-url` is not an http or https URL" };
  const fault = (await ping(url)) && (await ping(url));
  return fault ? { name, status: "failed", reason: fault } : { name, status: "ran" };
}

async function ping(url: string): Promise<string | undefined> {
  try {
    const response = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(HEARTBEAT_MS) });
    await response.body?.cancel();
    return response.ok ? undefined : `it answers ${response.status}`;
  } catch {
    return "it does not answer";
  }
}
