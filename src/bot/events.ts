import * as z from "zod";
import { parseExternalId } from "../github/check-id.ts";
import { hasMarker } from "../github/markers.ts";
import { CommitId, Home } from "../github/pulls.ts";
import { ciTasksFor } from "./ci/events.ts";
import { findCommandLine } from "./comment-command.ts";
import { RepoName, type Task } from "./task.ts";

type Base = Pick<Task, "version" | "repo" | "home">;
type Reader = (payload: unknown, base: Base, deliveryId: string) => Task[];

const Envelope = z.object({ repository: z.looseObject({ name: z.string(), owner: z.object({ login: z.string() }) }) });
const User = z.object({ login: z.string(), type: z.string().optional() });
const Pull = z.object({ number: z.int(), head: z.object({ sha: CommitId }) });
const Comment = z.object({
  id: z.int(),
  body: z.string(),
  user: User,
  created_at: z.string().default(() => new Date().toISOString()),
  in_reply_to_id: z.int().nullish(),
});

/** A reader for the payloads that fit `schema`. All others are not for us. */
function on<Payload>(schema: z.ZodType<Payload>, read: (payload: Payload, base: Base, id: string) => Task[]): Reader {
  return (payload, base, deliveryId) => {
    const result = schema.safeParse(payload);
    return result.success ? read(result.data, base, deliveryId) : [];
  };
}

const pullRequest = on(
  z.object({ action: z.string(), pull_request: Pull, changes: z.object({ base: z.unknown().optional() }).optional() }),
  ({ action, pull_request: { number, head }, changes }, base) => {
    const again = action === "reopened" || action === "ready_for_review" || changes?.base !== undefined;
    const isPush = action === "opened" || action === "synchronize";
    return isPush || again ? [{ ...base, kind: "pull-request", number, head: head.sha, again }] : [];
  },
);

const issueComment = on(
  z.object({
    action: z.literal("created"),
    comment: Comment,
    issue: z.object({ number: z.int(), pull_request: z.unknown().optional() }),
  }),
  ({ comment, issue }, base) =>
    commentTasks(base, comment, { number: issue.number, on: issue.pull_request ? "pull-request" : "issue" }),
);

const reviewComment = on(
  z.object({ action: z.literal("created"), comment: Comment, pull_request: Pull }),
  ({ comment, pull_request: { number, head } }, base) =>
    commentTasks(
      base,
      comment,
      { number, on: "pull-request" },
      { thread: comment.in_reply_to_id ?? comment.id, head: head.sha },
    ),
);

function commentTasks(
  base: Base,
  { id, body, user, created_at: createdAt }: z.infer<typeof Comment>,
  place: { number: number; on: "pull-request" | "issue" },
  inline?: { thread: number; head: string },
): Task[] {
  // With a person's token, our own comments come from a user.
  const isBot = user.type === "Bot" || user.login.endsWith("[bot]") || hasMarker(body);
  const line = isBot ? undefined : findCommandLine(body);
  if (line === undefined) return [];
  const origin = { kind: "comment", id, createdAt, ...inline } as const;
  return [
    { ...base, kind: "acknowledge", origin },
    { ...base, kind: "command", ...place, line, login: user.login, origin },
  ];
}

const bugLabel = on(
  z.object({
    action: z.literal("labeled"),
    label: z.object({ name: z.string().regex(/^(\w+[:/] ?)?bug$/i) }),
    issue: z.object({ number: z.int() }),
    sender: User,
  }),
  ({ issue: { number }, sender: { login } }, base) => [{ ...base, kind: "bug-report", number, login }],
);

const checkButton = on(
  z.object({
    action: z.enum(["requested_action", "rerequested"]),
    check_run: z.object({ external_id: z.string(), head_sha: CommitId }),
    requested_action: z.object({ identifier: z.string() }).nullish(),
    sender: User,
  }),
  ({ check_run: check, requested_action: button, sender }, base, deliveryId) => {
    const id = parseExternalId(check.external_id);
    if (!id?.number) return [];
    const origin = { kind: "button", id: deliveryId, head: check.head_sha } as const;
    const line = button?.identifier ?? id.producer;
    return [{ ...base, kind: "command", number: id.number, on: "pull-request", line, login: sender.login, origin }];
  },
);

const workflowRun = on(
  z.object({
    action: z.literal("completed"),
    workflow_run: z.object({
      id: z.int(),
      event: z.string(),
      display_title: z.string().default(""),
      head_sha: CommitId,
      head_repository: z.object({ full_name: z.string() }).nullish(),
    }),
  }),
  ({ workflow_run: { id: runId, event, display_title: title, head_sha: head, head_repository: source } }, base) => {
    if (event === "workflow_dispatch") return [{ ...base, kind: "run-ended", runId, title }];
    const isFork = source && source.full_name.toLowerCase() !== `${base.repo.owner}/${base.repo.repo}`.toLowerCase();
    return event === "pull_request" && isFork
      ? [{ ...base, kind: "fork-run", runId, head, fork: source.full_name }]
      : [];
  },
);

const READERS = new Map<string, Reader>([
  ["pull_request", pullRequest],
  ["pull_request_target", pullRequest],
  ["issue_comment", issueComment],
  ["pull_request_review_comment", reviewComment],
  ["issues", bugLabel],
  ["check_run", checkButton],
  ["workflow_run", workflowRun],
]);

/** The work that an event asks for. It calls nothing and never throws, so a server can run it before it answers. */
export function tasksFor(event: string, payload: unknown, deliveryId: string): Task[] {
  const repository = Envelope.safeParse(payload).data?.repository;
  const repo = RepoName.safeParse({ owner: repository?.owner.login, repo: repository?.name }).data;
  if (!repo) return [];
  const base = { version: 1, repo, home: Home.safeParse(repository).data } as const;
  const ciTasks = ciTasksFor(event, payload).map((task) => ({ ...base, ...task }));
  return [...(READERS.get(event)?.(payload, base, deliveryId) ?? []), ...ciTasks];
}
