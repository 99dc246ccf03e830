import fs from "node:fs/promises";
import path from "node:path";
import type { Worktree } from "../repo/worktree.ts";
import { type RunOptions, runTests } from "../runners/run-tests.ts";
import type { TestCommand, TestRun } from "../runners/types.ts";
import { groupBy } from "../support/collections.ts";

/** A test command, and the files to give it. With none, it runs its own. */
export interface TestGroup {
  command: TestCommand;
  files?: readonly string[];
}

/** A worktree whose files may be changed at will, and the limits under which tests run in it. */
export interface Lab {
  worktree: Worktree;
  limits: Pick<RunOptions, "timeoutMs" | "signal" | "sandbox">;
  progress: (message: string) => void;
}

export async function runGroup(lab: Lab, { command, files }: TestGroup, options: RunOptions = {}): Promise<TestRun> {
  const run = await runTests(command, lab.worktree, { ...lab.limits, files, ...options });
  lab.limits.signal?.throwIfAborted();
  return run;
}

/** One group for each command, with all of its files in their first order. */
export function joinGroups(groups: readonly TestGroup[]): TestGroup[] {
  return [...groupBy(groups, ({ command }) => command)].map(([command, parts]) => ({
    command,
    files: parts.every(({ files }) => files) ? [...new Set(parts.flatMap(({ files = [] }) => files))] : undefined,
  }));
}

export function countPassed({ tests }: TestRun): number {
  return tests.filter(({ status }) => status === "passed").length;
}

/** Gives `use` an empty folder in the worktree, where a sandboxed run can write too. */
export async function withScratch<Result>(
  lab: Lab,
  folder: string,
  use: (scratch: string) => Promise<Result>,
): Promise<Result> {
  const scratch = await fs.mkdtemp(path.join(lab.worktree.root, folder, ".assay-"));
  try {
    return await use(scratch);
  } finally {
    await fs.rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
