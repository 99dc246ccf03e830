import type { Config } from "../config/schema.ts";
import type { GitHub } from "../github/client.ts";
import type { Repository } from "../repo/repository.ts";
import type { Snapshot } from "../repo/snapshot.ts";

/** The part of a command's context that exploring needs. */
export interface ExploreContext {
  cwd: string;
  env: NodeJS.ProcessEnv;
  config: Config;
  repository: () => Promise<Repository>;
  head: () => Promise<Snapshot>;
  github?: GitHub;
  pullRequest?: { number: number };
  /** On GitHub: the operands are the workflow's own, and not a comment's. */
  fromWorkflow?: boolean;
  progress: (message: string) => void;
  signal: AbortSignal;
}

/** What the config's paths start from: the repository, or where there is none the working folder. */
export function rootOf({ repository, cwd }: Pick<ExploreContext, "repository" | "cwd">): Promise<string> {
  return repository().then(
    ({ root }) => root,
    () => cwd,
  );
}
