import { CONFIG_PATHS, defaultConfig, parseConfig } from "../../config/load.ts";
import type { Config } from "../../config/schema.ts";
import { failingWorkflows } from "../../github/dashboard/failing.ts";
import { findDashboard, saveDashboard } from "../../github/dashboard/issue.ts";
import { optional } from "../../github/errors.ts";
import { getHome } from "../../github/pulls.ts";
import { MAX_BODY_BYTES } from "../../github/target.ts";
import type { Report } from "../../report/report.ts";
import { decodeText } from "../../support/decode.ts";
import { UsageError } from "../../support/errors.ts";
import { runCommand } from "../carry-out.ts";
import { setback, withhold } from "../deliver.ts";
import { reportOfRun } from "../intake.ts";
import { gatherSamples } from "../learning/samples.ts";
import { orderFor } from "../order.ts";
import type { Outcome, Session } from "../session.ts";
import { withWorkspace, type Workspace } from "../workspace.ts";
import { dayOf, packHistory, unpackHistory } from "./history.ts";
import { readOwners } from "./owners.ts";
import { renderDashboard } from "./render.ts";
import { standingSignals, withAudit } from "./signals.ts";

const WORKFLOW_GRACE_DAYS = 7;

/** The App's schedule. Most repositories have no dashboard, so it finds that out without fetching them. */
export async function onSchedule(session: Session, now = new Date()): Promise<Outcome> {
  const { enabled, title } = (await peekAtConfig(session)).dashboard;
  if (!enabled) return {};
  const { ranAt = "", door } = unpackHistory((await findDashboard({ ...session, title }))?.copies);
  // A workflow can run the tests, so while one keeps the dashboard the App stands back.
  return ranAt >= dayOf(now, door === "action" ? WORKFLOW_GRACE_DAYS : 0) ? {} : updateDashboard(session, { now });
}

async function peekAtConfig({ github: { octokit, repo } }: Session): Promise<Config> {
  for (const path of CONFIG_PATHS) {
    const file = (await optional(octokit.repos.getContent({ ...repo, path })))?.data;
    if (!file || !("content" in file)) continue;
    // A wrong config is reported on pull requests, where someone looks.
    return parseConfig(decodeText(Buffer.from(file.content, "base64")) ?? "").catch(defaultConfig);
  }
  return defaultConfig();
}

/** Audits the default branch and rewrites the dashboard. `runId` names a workflow run that may have done the audit. */
export async function updateDashboard(
  session: Session,
  { runId, now = new Date() }: { runId?: number; now?: Date } = {},
): Promise<Outcome> {
  const home = session.home ?? (await getHome(session.github));
  return withWorkspace(session, { home }, async (workspace) => {
    const { config, context, head: commit } = workspace;
    if (!config.dashboard.enabled) {
      session.log(`The dashboard is off. Set \`dashboard.enabled\` in ${CONFIG_PATHS[0]} to have one.`);
      return {};
    }
    const board = { ...session, title: config.dashboard.title };
    const issue = await findDashboard(board);
    const before = unpackHistory(issue?.copies);
    const { report } = withhold(workspace, { report: await auditOf(workspace, runId) });
    const history = {
      ...(report.audit ? withAudit(before, report.audit, now) : before),
      samples: config.learning.enabled ? await gatherSamples(session, before.samples, now) : before.samples,
      ranAt: now.toISOString(),
      door: session.door,
    };
    const signals = standingSignals(history, report.audit, await failingWorkflows(session.github, home.default_branch));
    const ownersOf = await readOwners(await context.head());
    const page = renderDashboard({ history, report, signals, config, ownersOf, commit, runUrl: session.runUrl });
    const number = await saveDashboard(board, issue, { markdown: wholeLines(page), history: packHistory(history) });
    session.log(`The dashboard is issue ${number}.`);
    return { deliveries: [{ report, fails: false }] };
  });
}

async function auditOf(workspace: Workspace, runId: number | undefined): Promise<Report> {
  try {
    const uploaded = runId ? await optional(reportOfRun(workspace.session.github, runId)) : undefined;
    if (uploaded?.audit) return uploaded;
    return await runCommand(workspace, { ...orderFor(["audit"]), modelRefusal: "the dashboard spends no money" });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return setback({ command: "audit", reason: error.message }).report;
  }
}

/** As many lines as GitHub takes. */
function wholeLines(page: string): string {
  const bytes = Buffer.from(page);
  return bytes.length <= MAX_BODY_BYTES ? page : bytes.toString("utf8", 0, bytes.lastIndexOf("\n", MAX_BODY_BYTES));
}
