// One issue for each cause of failure on the default branch.
import {
  type Breakage,
  breakageIssues,
  closeIssue,
  isSameBreakage,
  openBreakageIssue,
} from "../../github/ci/issues.ts";
import { type CiRun, ciRunsAt, hasFailed, hasPassed, isBefore, runsLike } from "../../github/ci/runs.ts";
import type { GitHub } from "../../github/client.ts";
import { hasStatus } from "../../github/errors.ts";
import { blocks, code, link } from "../../report/markdown/escape.ts";
import { failureBlock } from "../../report/markdown/failures.ts";
import type { Step } from "../../report/report.ts";
import { groupBy } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { redact } from "../../support/redact.ts";
import { digest, oneLine, plural, quote, truncate } from "../../support/text.ts";
import { type Judged, judgedIn } from "../../triage/cause/causes.ts";
import { identityOf, recordOf } from "../../triage/cause/history.ts";
import { isRunOnBranch } from "../../triage/ci/baseline.ts";
import { readRun, type RunReading } from "../../triage/ci/run.ts";
import type { Session } from "../session.ts";
import type { Workspace } from "../workspace.ts";

/** More causes than this at once are most likely one that was not recognised. */
const MAX_OPEN_ISSUES = 10;
const MAX_REMEMBERED = 50;

type Group = [Judged, ...Judged[]];

export async function openIssues(
  { session, subject }: Workspace,
  branch: string,
  failing: RunReading[],
  judged: Judged[],
): Promise<Step[]> {
  const { github } = session;
  const creator = await session.identity();
  const open: Breakage[] = await breakageIssues(github, creator);
  const known = open.length;
  const name = "open an issue for each cause";
  try {
    for (const { run, jobs } of failing) {
      if (!(await isLatestOn(github, run, branch))) continue;
      const roots = judgedIn(jobs, judged).filter(({ logged }) => !logged.isConsequence);
      for (const group of groupBy(roots, ({ failure }) => failure.group).values()) {
        const breakage = breakageOf(group, run, jobs);
        if (open.length >= MAX_OPEN_ISSUES || open.some((issue) => isSameBreakage(issue, breakage))) continue;
        await openBreakageIssue(github, creator, {
          ...wording(group, run, branch, subject.target?.filesUrl),
          breakage,
        });
        open.push(breakage);
      }
    }
  } catch (error) {
    if (!hasStatus(error, 403, 410)) throw error;
    return [{ name, status: "failed", reason: `${describeError(error)}; it needs \`issues: write\`` }];
  }
  return open.length > known ? [{ name, status: "ran", reason: plural(open.length - known, "new issue") }] : [];
}

/** Closes each issue whose jobs have run on this commit without its failure. */
export async function closeRecovered(session: Session, branch: string, head: string): Promise<void> {
  const { github } = session;
  const issues = await breakageIssues(github, await session.identity());
  for (const run of issues.length > 0 ? await ciRunsAt(github, head) : []) {
    const own = issues.filter(({ workflow }) => workflow === run.path);
    if (own.length === 0 || !(await isLatestOn(github, run, branch))) continue;
    const reading = await readRun(session, run);
    const note = `This no longer fails on ${code(head.slice(0, 7))} (${link("workflow run", run.html_url)}).`;
    for (const issue of own.filter((each) => hasRecovered(each, reading))) {
      await closeIssue(github, issue.number, note);
      issues.splice(issues.indexOf(issue), 1);
    }
  }
}

/** Events come in any order, and an old commit can be run again. */
async function isLatestOn(github: GitHub, run: CiRun, branch: string): Promise<boolean> {
  if (!isRunOnBranch(github, run, branch)) return false;
  const runs = await runsLike(github, run, branch);
  return !runs.some((other) => isBefore(run, other) && (hasPassed(other) || hasFailed(other)));
}

/** A job that was skipped, or that broke before its tests, shows no recovery. */
function hasRecovered({ jobs: names, failures, tests }: Breakage, { run, ended, failed, jobs }: RunReading): boolean {
  if (names.length === 0) return hasPassed(run);
  return names.every((name) => {
    const isNamed = (job: { name: string }) => redact(job.name) === name;
    if (!failed.some(isNamed)) return ended.some(isNamed);
    const records = jobs.filter(isNamed).map((job) => recordOf(name, run.run_attempt, job));
    const persists = ({ id, test = "" }: { id: string; test?: string }) =>
      failures.includes(id) || tests.includes(digest(test));
    const isSpared = records.every((record) => record.listsAllTests && !record.failures.some(persists));
    return tests.length > 0 && records.length > 0 && isSpared;
  });
}

function breakageOf(group: Group, run: CiRun, jobs: RunReading["jobs"]): Breakage {
  const logged = group.slice(0, MAX_REMEMBERED).map((each) => each.logged);
  const names = jobs.filter((job) => judgedIn([job], group).length > 0).map(({ name }) => name);
  return {
    workflow: run.path,
    // A workflow that could not start has no jobs.
    jobs: logged[0]?.path === run.path ? [] : names,
    failures: logged.map(identityOf),
    tests: logged.flatMap(({ test }) => (test ? digest(test) : [])),
  };
}

function wording([{ failure }, ...others]: Group, run: CiRun, branch: string, filesUrl?: string) {
  const commit = code(run.head_sha.slice(0, 7));
  return {
    title: truncate(oneLine(`CI fails on ${branch}: ${quote(failure.test ?? failure.message, 150)}`), 250),
    markdown: blocks(
      `${link("This run", run.html_url)} on ${commit} failed. Assay closes this issue when the failure is gone.`,
      failureBlock([failure, ...others.map((other) => other.failure)], filesUrl),
    ),
  };
}
