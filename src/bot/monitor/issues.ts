// One issue for each failure of a monitored product, and one for each check that cannot run.
import { closeIssue } from "../../github/ci/issues.ts";
import {
  isSameAlarm,
  type MonitorIssue,
  monitorIssues,
  openMonitorIssue,
  type Watched,
} from "../../github/monitor-issues.ts";
import type { Alarm, CheckResult, MonitorDetails } from "../../report/details/monitor.ts";
import { blocks, code, inline, link } from "../../report/markdown/escape.ts";
import { failureBlock } from "../../report/markdown/failures.ts";
import { findingBlock } from "../../report/markdown/findings.ts";
import { redact } from "../../support/redact.ts";
import { digest, oneLine, plural, truncate } from "../../support/text.ts";
import type { Session } from "../session.ts";
import { ANY_SUBJECT } from "./reading.ts";

/** More failures of one check than this most likely have one cause. The rest get their issues as these close. */
const MAX_OPEN_ISSUES = 10;
const MAX_BODY = 15_000;
const COULD_NOT_RUN = "could-not-run";

interface Draft {
  title: string;
  markdown: string;
  watched: Watched;
}

/** Opens and closes issues, and says what it did. A check with no name stands for the monitor itself. */
export async function keepIssues(session: Session, { checks, checkedAt }: MonitorDetails): Promise<string> {
  const { github } = session;
  const creator = await session.identity();
  const issues = await monitorIssues(github, creator);
  const run = session.runUrl ? link("this run", session.runUrl) : "this run";

  const recovered = issues.filter((issue) => issue.since < checkedAt && hasRecovered(issue, checks));
  for (const { number } of recovered) await closeIssue(github, number, `This no longer fails, as of ${run}.`);

  const open: Watched[] = issues.filter((issue) => !recovered.includes(issue));
  const kept = open.length;
  let waiting = 0;
  for (const draft of checks.flatMap((check) => draftsOf(check, checkedAt, run))) {
    const { watched } = draft;
    if (open.some((issue) => isSameAlarm(issue, watched))) continue;
    if (
      watched.id !== COULD_NOT_RUN &&
      open.filter(({ monitor }) => monitor === watched.monitor).length >= MAX_OPEN_ISSUES
    ) {
      waiting++;
      continue;
    }
    await openMonitorIssue(github, creator, draft);
    open.push(watched);
  }
  const more = waiting > 0 ? `; ${plural(waiting, "more failure")} will get one as these close` : "";
  return `${open.length - kept} opened, ${recovered.length} closed, ${kept} still open${more}`;
}

/** Only a check that ran to its end, looked at the place and did not see the failure shows a recovery. */
function hasRecovered({ monitor, id, subject }: MonitorIssue, checks: readonly CheckResult[]): boolean {
  const check = checks.find(({ name }) => name === monitor);
  if (!check) return monitor === "";
  if (check.obstacle !== undefined) return false;
  if (id === COULD_NOT_RUN) return true;
  const isSeen = check.alarms.some((alarm) => alarm.id === id) || check.unsettled.includes(id);
  const isIt = (each: string) => digest(each) === subject;
  const isLookedAt =
    check.checked?.some(isIt) === true || !check.unchecked.some((each) => each === ANY_SUBJECT || isIt(each));
  return isLookedAt && !isSeen;
}

function draftsOf({ name, url, isDown, obstacle = "", alarms }: CheckResult, since: string, run: string): Draft[] {
  const draft = (id: string, subject: string, title: string, ...body: string[]): Draft => ({
    title: truncate(oneLine(redact(title)), 200),
    markdown: truncate(redact(blocks(...body)), MAX_BODY),
    watched: { monitor: name, id: truncate(id, 100), subject: digest(subject), since },
  });
  const check = name ? `The check ${code(name)} of ${code(url)}` : "The monitor";
  const outage = draft(
    COULD_NOT_RUN,
    "",
    `Monitor${name && ` ${name}`}: the check could not run`,
    `${check} could not run to its end in ${run}, so the product's health is unknown. Assay closes this issue when it runs again.`,
    inline(obstacle),
  );
  const intro = `${check} failed twice in ${run}. Assay closes this issue when the failure is gone.`;
  return [
    ...(isDown ? [outage] : []),
    ...alarms.map((alarm) =>
      draft(alarm.id, alarm.subject, `Monitor ${name}: ${headlineOf(alarm)}`, intro, blockOf(alarm)),
    ),
  ];
}

function headlineOf({ finding, failure }: Alarm): string {
  return finding
    ? finding.message.replace(/\. [A-Z].*/s, "")
    : `${failure?.test ?? failure?.path ?? "the test run"} fails`;
}

function blockOf({ finding, failure }: Alarm): string {
  return blocks(
    finding && findingBlock(finding),
    finding?.screenshot && "The screenshot is in the run's artifact `assay-screenshots`.",
    failure && failureBlock([failure]),
  );
}
