import type { Step } from "../../report/report.ts";
import { caseOf } from "../../triage/ci/case.ts";
import { type CiReading, isRed } from "../../triage/ci/commit.ts";
import { judgeCase, reportCase } from "../../triage/ci/explain.ts";
import type { Baseline } from "../../triage/ci/baseline.ts";
import { afterTriage } from "../auto-patch.ts";
import { deliver, isLeftToApp } from "../deliver.ts";
import { combined, type Outcome } from "../session.ts";
import type { Workspace } from "../workspace.ts";
import { closeRecovered, openIssues } from "./issues.ts";
import { rerunExcused } from "./rerun.ts";

/** Explains what has failed on the workspace's commit, publishes that, and does what the config has opted into. */
export async function tell(
  workspace: Workspace,
  ci: CiReading,
  base: Baseline,
  { asked, modelRefusal }: { asked: boolean; modelRefusal?: string },
): Promise<Outcome> {
  const { session, subject, context, config, head } = workspace;
  const settings = config.triage;
  const isUnwanted = !settings.automatic && isRed(ci);
  if (!asked && (isUnwanted || (await isLeftToApp(session, subject.target)))) return {};

  const found = await caseOf(session, ci, base, settings["history-runs"]);
  const code = { head: await context.head(), change: await context.change() };
  const judged = await judgeCase(found, code);

  const actions: Step[] = settings.rerun ? await rerunExcused(session.github, ci.failing, judged) : [];
  const isRerun = actions.some(({ status }) => status === "ran");
  if (base.isOnBranch) {
    await closeRecovered(session, base.branch, head);
    if (settings.issues) actions.push(...(await openIssues(workspace, base.branch, ci.failing, judged)));
  }
  const report = await reportCase({ ...found, steps: [...found.steps, ...actions] }, judged, code, {
    ...context,
    modelRefusal,
  });
  const runUrl = ci.failing[0]?.run.html_url ?? session.runUrl;
  const deliveries = [await deliver(workspace, { report, runUrl })];
  const proven = { ...report, failures: judged.map(({ failure }) => failure) };
  return combined([{ deliveries }, isRerun || !subject.pull ? {} : await afterTriage(workspace, proven)]);
}
