import type { Config } from "../config/schema.ts";
import type { GitHub } from "../github/client.ts";
import type { Change } from "../repo/change.ts";
import type { Repository } from "../repo/repository.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Cache } from "../support/cache.ts";

export const TRIGGERS = ["pull-request", "draft", "merge-queue"] as const;
export type Trigger = (typeof TRIGGERS)[number];

/** What a door gives a command. Each function throws a `UsageError` where there is no repository. */
export interface Context {
  /** What relative paths start from. */
  cwd: string;
  env: NodeJS.ProcessEnv;
  config: Config;
  /** Why the config could not be read, for a command that `checksConfig`. `config` then holds the defaults. */
  configFault?: string;
  repository: () => Promise<Repository>;
  /** The files under review: the working tree, or on GitHub the head commit. */
  head: () => Promise<Snapshot>;
  /** The files that a change cannot tamper with, such as standards: on GitHub those of the default branch. */
  trusted: () => Promise<Snapshot>;
  /** The change under review. On GitHub it is the pull request, whatever is selected. */
  change: (selection?: { base?: string; staged?: boolean }) => Promise<Change>;
  /** What the change says of itself. Anyone may have written it. */
  pullRequest?: { number: number; title: string; body: string };
  /** The issue that the command was given on. Anyone may have written it. */
  issue?: { number: number; title: string; body: string };
  /** Set on GitHub, for reading. Operands then come from a comment: none may name a local file or another server. */
  github?: GitHub;
  /** The operands are the workflow's own after all, from the Action's `command` input. */
  fromWorkflow?: boolean;
  /** The tip of our earlier branch for this pull request or issue. A patch whose base it is adds to that branch. */
  draft?: { branch: string; commit: string };
  /** What started a run that nobody asked for, on a pull request or in the merge queue. */
  trigger?: Trigger;
  /** Why no model may be called, where none may. */
  modelRefusal?: string;
  /** Why the team dismissed earlier findings, each as `rule: reason`. */
  dismissals?: readonly string[];
  cache: Cache;
  /** Says what long work is doing now. */
  progress: (message: string) => void;
  signal: AbortSignal;
}
