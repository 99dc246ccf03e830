import type { Outcome } from "../../bot/session.ts";
import type { Task } from "../../bot/task.ts";
import type { EntryKind } from "../store/entries.ts";

export type FollowUps = NonNullable<Outcome["followUps"]>;

/** One attempt at a task. The worker names it by `claim` when it calls back. */
export interface Assignment {
  claim: string;
  task: Task;
  apiUrl: string;
  identity: string;
  gitFolder: string;
}

export type WorkerMethods = {
  perform: (assignment: Assignment) => Promise<FollowUps>;
  reportFailure: (assignment: Assignment, message: string) => Promise<void>;
  abort: (claim: string) => void;
};

export type ServerMethods = {
  token: (claim: string) => Promise<string>;
  read: (claim: string, kind: EntryKind, key: string) => Promise<string | undefined>;
  write: (claim: string, kind: EntryKind, key: string, json: string) => Promise<void>;
  log: (claim: string, message: string) => void;
  called: (claim: string, status: number) => void;
};
