import * as z from "zod";
import { CommitId, Home } from "../github/pulls.ts";
import { UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import { ciEndedFields, ciLogFields, ciScheduling } from "./ci/tasks.ts";

// Tasks wait in users' queues across upgrades: add kinds and optional fields, and never change the meaning of one.

const Name = z.string().regex(/^(?!\.\.?$)[\w.-]{1,100}$/);
export const RepoName = z.object({ owner: Name, repo: Name });

export function parseRepoName(fullName: string): z.infer<typeof RepoName> {
  const [owner, repo, ...rest] = fullName.split("/");
  const name = RepoName.safeParse({ owner, repo }).data;
  if (name && rest.length === 0) return name;
  throw new UsageError(`${quote(fullName)} is not the name of a repository`, "Write it as OWNER/REPO");
}

const CommentOrigin = z.object({
  kind: z.literal("comment"),
  id: z.int(),
  /** The first comment of the review thread that it stands in. Unset in the conversation. */
  thread: z.int().optional(),
  createdAt: z.string(),
  login: z.string().optional(),
  /** The head commit at the time, where the event tells. */
  head: CommitId.optional(),
});

/** Where someone asked for a command, and so where the answer goes. */
export const Origin = z.discriminatedUnion("kind", [
  CommentOrigin,
  z.object({ kind: z.literal("button"), id: z.string(), head: CommitId, login: z.string().optional() }),
]);
export type Origin = z.infer<typeof Origin>;

const taskBase = { version: z.literal(1), repo: RepoName, home: Home.optional() };

export const Task = z.discriminatedUnion("kind", [
  /** A pull request has new code: run what the config asks for. */
  z.object({
    ...taskBase,
    kind: z.literal("pull-request"),
    number: z.int(),
    head: CommitId,
    /** The event was no push, so a commit that has been seen is looked at again. */
    again: z.boolean().optional(),
  }),
  /** Show at once that a comment was seen. */
  z.object({ ...taskBase, kind: z.literal("acknowledge"), origin: CommentOrigin }),
  /** Someone asked for a command. `line` is what follows `/qa`. */
  z.object({
    ...taskBase,
    kind: z.literal("command"),
    number: z.int(),
    on: z.enum(["pull-request", "issue"]),
    line: z.string(),
    login: z.string(),
    origin: Origin,
  }),
  /** Someone labelled an issue as a bug. */
  z.object({ ...taskBase, kind: z.literal("bug-report"), number: z.int(), login: z.string() }),
  /** A dispatched workflow run ended. It may be one that we started. */
  z.object({ ...taskBase, kind: z.literal("run-ended"), runId: z.int(), title: z.string() }),
  /** See whether the run for a request of ours has ended, and publish its report. */
  z.object({ ...taskBase, kind: z.literal("collect"), number: z.int(), requestId: z.string() }),
  /** A workflow ran for a fork's pull request, where it could post nothing. */
  z.object({ ...taskBase, kind: z.literal("fork-run"), runId: z.int(), head: CommitId, fork: z.string() }),
  /** Bring the dashboard up to date, if there is one and it has not run today. */
  z.object({ ...taskBase, kind: z.literal("dashboard") }),
  z.object({ ...taskBase, ...ciLogFields }),
  z.object({ ...taskBase, ...ciEndedFields }),
]);
export type Task = z.infer<typeof Task>;
export type TaskOf<Kind extends Task["kind"]> = Extract<Task, { kind: Kind }>;

/** What a queue needs to know of a task. */
export interface Scheduling {
  /** Tasks with the same key never run at the same time. */
  serial: string;
  /** Of the waiting tasks with the same key, only one needs to run. */
  supersedes?: string;
  /** Higher goes first. */
  priority: number;
}

const PRIORITY = { logs: 40, acknowledge: 30, asked: 20, automatic: 10, scheduled: 0 };

export function schedulingOf(task: Task): Scheduling {
  const repo = `${task.repo.owner}/${task.repo.repo}`.toLowerCase();
  switch (task.kind) {
    case "pull-request":
      return { serial: `${repo}#${task.number}`, supersedes: `${repo}#${task.number}`, priority: PRIORITY.automatic };
    case "bug-report":
      return { serial: `${repo}#${task.number}`, priority: PRIORITY.automatic };
    case "acknowledge":
      return { serial: `${repo} comment ${task.origin.id}`, priority: PRIORITY.acknowledge };
    case "command":
    case "collect":
      return { serial: `${repo}#${task.number}`, priority: PRIORITY.asked };
    case "run-ended":
      return { serial: `${repo} run ${task.runId}`, priority: PRIORITY.asked };
    case "ci-log":
      return { ...ciScheduling(task, repo), priority: PRIORITY.logs };
    case "ci-ended":
      return { ...ciScheduling(task, repo), priority: PRIORITY.automatic };
    case "dashboard":
      return { serial: `${repo} dashboard`, supersedes: `${repo} dashboard`, priority: PRIORITY.scheduled };
    case "fork-run":
      return { serial: `${repo}@${task.head}`, priority: PRIORITY.automatic };
  }
}
