import type { Config } from "../config/schema.ts";
import type { Change } from "../repo/change.ts";
import type { Repository } from "../repo/repository.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Cache } from "../support/cache.ts";

/** What a door gives a command. Each function throws a `UsageError` where there is no repository. */
export interface Context {
  /** What relative paths start from. */
  cwd: string;
  env: NodeJS.ProcessEnv;
  config: Config;
  repository: () => Promise<Repository>;
  /** The files under review: the working tree, or on GitHub the head commit. */
  head: () => Promise<Snapshot>;
  /** The files that a change cannot tamper with, such as standards: on GitHub those of the default branch. */
  trusted: () => Promise<Snapshot>;
  /** The change under review. On GitHub it is the pull request, whatever is selected. */
  change: (selection?: { base?: string; staged?: boolean }) => Promise<Change>;
  /** What the change says of itself. Anyone may have written it. */
  pullRequest?: { number: number; title: string; body: string };
  /** Why no model may be called, where none may. */
  modelRefusal?: string;
  cache: Cache;
  /** Says what long work is doing now. */
  progress: (message: string) => void;
  signal: AbortSignal;
}
