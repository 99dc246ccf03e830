import fs from "node:fs/promises";
import path from "node:path";
import type { Worktree } from "../repo/worktree.ts";
import { type RunOptions, runTests } from "../runners/run-tests.ts";
import type { TestCommand, TestResult, TestRun } from "../runners/types.ts";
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
  /** Whether a test is quarantined, where any is. Its failure says nothing. */
  isExcused?: (test: TestResult) => boolean;
  progress: (message: string) => void;
}

export async function runGroup(lab: Lab, { command, files }: TestGroup, options: RunOptions = {}): Promise<TestRun> {
  const bail = options.bail && !lab.isExcused;
  return pardon(lab, await runTests(command, lab.worktree, { ...lab.limits, files, ...options, bail }));
}

/** The run as it would be with its quarantined failures skipped. */
export function pardon({ isExcused }: Lab, run: TestRun): TestRun {
  const excused = run.tests.filter((test) => test.status === "failed" && isExcused?.(test));
  if (run.outcome !== "failed" || excused.length === 0) return run;
  const tests = run.tests.map((test): TestResult => (excused.includes(test) ? { ...test, status: "skipped" } : test));
  const has = (status: TestResult["status"]) => tests.some((test) => test.status === status);
  if (has("failed") || run.errors.length > 0) return { ...run, tests };
  return { ...run, tests, outcome: has("passed") ? "passed" : "empty" };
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
