// The commands that exist only on GitHub. They compute no report, and their answer is all that they give.
import { dismissComment, findingComments } from "../github/finding-comments.ts";
import { hasStatus } from "../github/errors.ts";
import { publish } from "../github/publish.ts";
import { rerunFailedJobs, runsAt } from "../github/workflows.ts";
import { blocks, bullets, code, inline, link } from "../report/markdown/escape.ts";
import { describeError, UsageError } from "../support/errors.ts";
import { failOnOf } from "./deliver.ts";
import type { Session } from "./session.ts";
import type { PullSubject } from "./subject.ts";
import type { TaskOf } from "./task.ts";
import { withWorkspace } from "./workspace.ts";

export interface Chore {
  name: string;
  summary: string;
  permission: "write";
  on: ["pull-request"];
  /** Gives the answer, as Markdown. */
  act(session: Session, subject: PullSubject, task: TaskOf<"command">): Promise<string>;
}

const FAILED = ["failure", "timed_out", "cancelled"];

const rerun: Chore = {
  name: "rerun",
  summary: "Run the failed CI jobs again.",
  permission: "write",
  on: ["pull-request"],
  async act({ github }, { head }) {
    const runs = await runsAt(github, head);
    const commit = code(head.slice(0, 7));
    const lines: string[] = [];
    for (const run of runs.filter(({ conclusion }) => FAILED.includes(conclusion ?? ""))) {
      const name = link(code(run.name ?? run.display_title), run.html_url ?? "");
      try {
        await rerunFailedJobs(github, run.id);
        lines.push(`${name}: its failed jobs are running again.`);
      } catch (error) {
        if (!hasStatus(error, 403, 409, 422)) throw error;
        lines.push(`${name}: GitHub refused, or Assay lacks \`actions: write\`. ${inline(describeError(error))}`);
      }
    }
    if (lines.length > 0) return blocks(`Failed workflow runs on ${commit}:`, bullets(lines));
    const isBusy = runs.some(({ status }) => status !== "completed");
    return `No workflow run has failed on ${commit}.${isBusy ? " A run can be repeated only once it has ended." : ""}`;
  },
};

const dismiss: Chore = {
  name: "dismiss",
  summary: "As a reply to a finding: drop it from this pull request for good. A reason may follow.",
  permission: "write",
  on: ["pull-request"],
  async act(session, subject, { origin, login }) {
    const { target } = subject;
    const thread = origin.kind === "comment" ? origin.thread : undefined;
    const comment = thread && (await findingComments(target)).find(({ id }) => id === thread);
    if (!comment) throw new UsageError("There is no finding here to dismiss", "Write `/qa dismiss` as a reply to one");
    await dismissComment(target, comment, login);

    const affected = Object.entries(await target.checks.results()).filter(([, { report }]) =>
      report.findings.some(({ fingerprint }) => fingerprint === comment.fields.fingerprint),
    );
    const failOn = await withWorkspace(session, subject, (workspace) => Promise.resolve(failOnOf(workspace)));
    for (const [producer, result] of affected) await publish(target, { producer, result, failOn });
    return "Dismissed. Assay will not raise this again on this pull request.";
  },
};

export const CHORES = [rerun, dismiss];
