import type { Config } from "../config/schema.ts";
import type { Change } from "../repo/change.ts";
import type { Repository } from "../repo/repository.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Suite } from "../runners/types.ts";

export type Mode = "fast" | "ci" | "full";

/** What was asked of `run`. */
export interface RunRequest {
  /** Files and folders of the repository. */
  paths?: string[];
  /** Where it was asked. Inside a package, a run with no paths keeps to that package. */
  folder?: string;
  change?: Change;
  mode?: Mode;
  suite?: Suite;
  plan?: boolean;
  repeat?: number;
  /** In seconds. */
  timeout?: number;
  install?: boolean;
  services?: boolean;
  network?: boolean;
}

export interface RunContext {
  repository: Repository;
  head: Snapshot;
  config: Config;
  progress: (message: string) => void;
  signal: AbortSignal;
}
