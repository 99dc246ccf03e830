import * as z from "zod";
import { triageInJob } from "../bot/ci/perform.ts";
import { publishRun } from "../bot/collect.ts";
import { splitWords } from "../bot/comment-command.ts";
import { updateDashboard } from "../bot/dashboard/update.ts";
import { tasksFor } from "../bot/events.ts";
import { runOn, runOnPull, runRequest } from "../bot/in-job.ts";
import { type Order, orderFor } from "../bot/order.ts";
import { perform, reportFailure } from "../bot/perform.ts";
import { parseRequest } from "../bot/request.ts";
import { combined, type Outcome } from "../bot/session.ts";
import { commitSubject } from "../bot/subject.ts";
import { CommitId } from "../github/pulls.ts";
import { UsageError } from "../support/errors.ts";
import { needsBrowser, provideDriver } from "./driver.ts";
import { type Job, screenshotFolder } from "./job.ts";

const PullEvent = z.object({ pull_request: z.object({ number: z.int(), head: z.object({ sha: CommitId }) }) });
const DispatchEvent = z.object({ inputs: z.object({ request: z.string().min(1) }) });
const QueueEvent = z.object({ merge_group: z.object({ base_sha: CommitId, head_sha: CommitId }) });
const PushEvent = z.object({ before: CommitId.refine((id) => /[^0]/.test(id)) });

const PULL_EVENTS = ["pull_request", "pull_request_target"];
/** The events that are about a commit of the repository's own, and nothing more. */
const COMMIT_EVENTS = ["push", "merge_group", "schedule", "workflow_dispatch", "repository_dispatch", "release"];

/** Does what the step's inputs ask for, or else what its event does. */
export async function route(job: Job): Promise<Outcome> {
  const { event, payload, session } = job;
  if (job.request) {
    const request = parseRequest(job.request);
    if (needsBrowser([request.command, ...request.words])) await provideDriver(session);
    return { deliveries: [await runRequest(session, request)] };
  }
  if (job.command === "monitor" || job.command === "monitor-checks") return monitor(job);
  if (job.command === "dashboard") return updateDashboard(session, { runId: job.runId });

  const dispatched = event === "workflow_dispatch" && DispatchEvent.safeParse(payload).data;
  if (dispatched && !job.command) {
    const request = parseRequest(dispatched.inputs.request);
    if (request.publisher === "app") return {};
    return { deliveries: [await publishRun(session, request, { id: job.runId, html_url: session.runUrl })] };
  }

  const order = job.command ? { ...orderFor(splitWords(job.command)), fromWorkflow: true } : undefined;
  if (order && needsBrowser([order.command.name, ...order.words])) await provideDriver(session);
  const pull = PULL_EVENTS.includes(event) && PullEvent.safeParse(payload).data?.pull_request;
  if (pull && isWholeTriage(order)) return triageInJob(session, { head: pull.head.sha, number: pull.number });
  if (order && pull) {
    return runOnPull(session, order, {
      number: pull.number,
      head: pull.head.sha,
      hasSecrets: event !== "pull_request",
    });
  }
  return COMMIT_EVENTS.includes(event) ? runOnCommit(job, order) : performTasks(job);
}

async function monitor({ event, command, runId, heartbeatUrl, session }: Job): Promise<Outcome> {
  if (!COMMIT_EVENTS.includes(event)) {
    throw new UsageError(`\`${command}\` does not run on the event \`${event}\``, "Run it on `schedule`");
  }
  if (command === "monitor") {
    const { publishChecks } = await import("../bot/monitor/publish.ts");
    return { deliveries: [await publishChecks(session, { runId, heartbeatUrl })] };
  }
  const { runChecks } = await import("../bot/monitor/checks.ts");
  return {
    deliveries: [await runChecks(session, { output: screenshotFolder(), provideDriver: () => provideDriver(session) })],
  };
}

function isWholeTriage(order: Order | undefined): boolean {
  return order?.command.name === "triage" && order.words.length === 0;
}

async function runOnCommit({ payload, session }: Job, order: Order | undefined): Promise<Outcome> {
  if (payload.deleted === true) return {};
  const queue = QueueEvent.safeParse(payload).data?.merge_group;
  const head = queue?.head_sha ?? CommitId.safeParse(session.env.GITHUB_SHA).data;
  if (!head) throw new UsageError("The event names no commit", "Check GITHUB_SHA");
  const base = queue?.base_sha ?? PushEvent.safeParse(payload).data?.before;
  if (isWholeTriage(order)) return triageInJob(session, { head, base });
  const subject = await commitSubject(session, head, base);
  // With nothing to compare with, a review of the change would look clean without having read a line.
  const chosen = order ?? orderFor(subject.base ? ["review"] : ["review", "--all"]);
  const branch = /^refs\/heads\/(.+)/.exec(session.env.GITHUB_REF ?? "")?.[1];
  return runOn(session, { ...subject, branch }, { ...chosen, trigger: queue && "merge-queue" });
}

async function performTasks({ event, payload, runId, session }: Job): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  const { owner: login, repo: name } = session.github.repo;
  for (const task of tasksFor(event, { ...payload, repository: { name, owner: { login } } }, String(runId))) {
    try {
      outcomes.push(await perform(task, session));
    } catch (error) {
      // The job's own log has the error, whether or not GitHub takes a note of it.
      await reportFailure(task, session, error).catch(() => undefined);
      throw error;
    }
  }
  return combined(outcomes);
}
