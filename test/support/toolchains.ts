import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { scratch } from "./scratch.ts";

const answers = new Map<string, boolean>();
const missingFile = () => scratch("missing-tools");

/**
 * Whether a command runs here, for `describe.skipIf(!hasTool("go", "version"))`. With `ASSAY_TEST_ALL` set, as
 * `.ci/run` sets it, a missing tool is an error and nothing is skipped.
 */
export function hasTool(command: string, ...args: string[]): boolean {
  const line = [command, ...args].join(" ").trim();
  if (!answers.has(line)) answers.set(line, spawnSync(command, args, { stdio: "ignore" }).status === 0);
  if (answers.get(line)) return true;
  if (process.env.ASSAY_TEST_ALL) throw new Error(`\`${line}\` does not run here. See .ci/install-toolchains.`);
  fs.appendFileSync(missingFile(), `${line}\n`);
  return false;
}

/** The commands that any test file of this run asked for in vain. */
export function missingTools(): string[] {
  if (!fs.existsSync(missingFile())) return [];
  return [...new Set(fs.readFileSync(missingFile(), "utf8").trimEnd().split("\n"))].sort();
}
