import type { GitHub } from "../github/client.ts";
import type { Home, Pull } from "../github/pulls.ts";
import type { Report } from "../report/report.ts";
import type { FailOn } from "../report/verdict.ts";
import type { Cache } from "../support/cache.ts";
import type { Task } from "./task.ts";

/** Durable JSON by key, for one repository. Unlike a cache it throws when it cannot write. A week is long enough. */
export interface Records {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
}

/** What a door lends to the work on one task. */
export interface Session {
  door: "app" | "action" | "cli";
  github: GitHub;
  /** Where the repository is, if an event has told. */
  home?: Home;
  /** The pull request as an event has told it, for a token that may read only the code. */
  pull?: Pull;
  /** The login that our writes appear under, such as `assay[bot]`. */
  identity: () => Promise<string>;
  /** Holds one bare repository for each repository, as `OWNER/REPO.git`. Any of them may be deleted between tasks. */
  gitFolder: string;
  cache: Cache;
  /** The App's record of the workflow runs that it started. The Action's record is the run's own input. */
  records?: Records;
  env: NodeJS.ProcessEnv;
  /** Overrides the config's `fail-on`. */
  failOn?: FailOn;
  /** The workflow run that does this work. */
  runUrl?: string;
  log: (message: string) => void;
  signal: AbortSignal;
}

/** A report, and what became of it. */
export interface Delivery {
  report: Report;
  /** Whether the verdict reaches `fail-on`. */
  fails: boolean;
  /** Why the command could not start, where it could not. */
  problem?: string;
  /** Why it is not on the pull request, so that the door has to show the findings itself. */
  unposted?: string;
  /** A push replaced its commit before it could be commented on. */
  isOvertaken?: boolean;
  /** What became of its patch, as Markdown. It tells the report too. */
  note?: string;
}

export interface Outcome {
  deliveries?: Delivery[];
  /** Tasks to queue before this one counts as done. */
  followUps?: { task: Task; delaySeconds: number }[];
}

export function combined(outcomes: readonly Outcome[]): Outcome {
  return {
    deliveries: outcomes.flatMap(({ deliveries = [] }) => deliveries),
    followUps: outcomes.flatMap(({ followUps = [] }) => followUps),
  };
}
