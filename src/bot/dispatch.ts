import { dispatchWorkflow, findDispatchedRun, getRun, MissingWorkflowError } from "../github/workflows.ts";
import { blocks, code, codeBlock, link } from "../report/markdown/escape.ts";
import { UsageError } from "../support/errors.ts";
import { digest, quote } from "../support/text.ts";
import { giveUp } from "./carry-out.ts";
import type { Answered, Setback } from "./deliver.ts";
import { isSideQuestion, type Order } from "./order.ts";
import { type DispatchRecord, loadRecord, type Request, saveRecord } from "./request.ts";
import type { Outcome, Session } from "./session.ts";
import { workflowTemplate } from "./templates.ts";
import type { Workspace } from "./workspace.ts";

export const FORK_REFUSAL =
  "This command runs the repository's code, and a fork's code runs only in its own `pull_request` workflow, which has no secrets. Add the command to that workflow, or push the branch to this repository.";

const POLL_SECONDS = 60;

/** Hands a command that runs code to the repository's Assay workflow. It delivers something only if that fails. */
export async function dispatch(workspace: Workspace, order: Order): Promise<Outcome & { deliveries?: Answered[] }> {
  const { session, subject, config } = workspace;
  const request = requestFor(workspace, order);
  const earlier = await loadRecord(session, request.id);
  if (earlier?.state === "done") return {};
  if (earlier?.state === "sent") return pollLater(session, request);

  const place = { workflow: config.github.workflow, branch: subject.home.default_branch };
  const record: DispatchRecord = { request, ...place, sentAt: Date.now(), state: "sending" };
  await saveRecord(session, record);
  if (!isSideQuestion(order)) await subject.target?.checks.start(request.command, waitFor(record, workspace));
  try {
    const lookup = { ...place, id: request.id };
    const inputs = {
      title: `Assay ${request.command} ${request.id}`,
      commit: request.head,
      request: JSON.stringify(request),
    };
    const started = earlier && (await findDispatchedRun(session.github, lookup));
    const runId = started?.id ?? (await dispatchWorkflow(session.github, lookup, inputs));
    await saveRecord(session, { ...record, state: "sent", runId });
    if (runId && session.door !== "app") await checkStarted(session, record, runId);
    return pollLater(session, request);
  } catch (error) {
    return {
      deliveries: [await giveUp(workspace, order, { command: request.command, ...whyNot(error, record, session) })],
    };
  }
}

function waitFor(record: DispatchRecord, { session, subject: { home } }: Workspace) {
  const name = code(record.workflow);
  const runs = home.html_url && `${home.html_url}/actions/workflows/${encodeURIComponent(record.workflow)}`;
  const summary = blocks(
    `Assay has asked for a run of ${runs ? link(name, runs) : name}, and will show its result here.`,
    session.door !== "app" &&
      "If this stays queued, check that a runner is free. After an hour, any `/qa` comment ends the wait.",
  );
  return { title: "Waiting for the workflow run", summary, request: JSON.stringify(record) };
}

/** A run that fails to start has no job to say so, and without the App nobody else hears of it. */
async function checkStarted({ github }: Session, { workflow }: DispatchRecord, runId: number): Promise<void> {
  if ((await getRun(github, runId))?.conclusion !== "startup_failure") return;
  throw new UsageError(`GitHub could not start ${quote(workflow)}`, "See the reason on the repository's Actions page");
}

/** The run's own event usually comes first. Polling notices a run that never starts, and an event that is lost. */
export function pollLater({ door, github }: Session, { id, number }: Request, delaySeconds = POLL_SECONDS) {
  const task = { version: 1, repo: github.repo, kind: "collect", number, requestId: id } as const;
  return door === "app" ? { followUps: [{ task, delaySeconds }] } : {};
}

function requestFor({ session, subject, head }: Workspace, { command, words, origin, trigger }: Order): Request {
  const number = subject.pull?.number ?? subject.issue?.number ?? 0;
  const cause = origin ? `${origin.kind} ${origin.id}` : `${head} ${trigger ?? ""}`;
  return {
    version: 1,
    id: digest(session.github.fullName, String(number), command.name, cause),
    publisher: session.door === "app" ? "app" : "action",
    command: command.name,
    words,
    on: subject.pull ? "pull-request" : subject.issue ? "issue" : "commit",
    number,
    head,
    origin,
    trigger,
  };
}

function whyNot(
  error: unknown,
  { request, workflow, branch }: DispatchRecord,
  { env }: Session,
): Omit<Setback, "command"> {
  if (error instanceof UsageError) return { reason: error.message };
  if (!(error instanceof MissingWorkflowError)) throw error;
  return {
    reason: `\`${request.command}\` runs the repository's code, which needs a workflow that Assay can start. Add this as \`.github/workflows/${workflow}\` on \`${branch}\`, and enable it.`,
    more: codeBlock(workflowTemplate(request.publisher, env), "yaml"),
  };
}
