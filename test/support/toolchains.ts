import { spawnSync } from "node:child_process";

/**
 * Whether a command runs here, for `describe.skipIf(!hasTool("go", "version"))`. With `ASSAY_TEST_ALL` set, as
 * `.ci/run` sets it, a missing tool is an error and nothing is skipped.
 */
export function hasTool(command: string, ...args: string[]): boolean {
  const works = spawnSync(command, args, { stdio: "ignore" }).status === 0;
  if (!works && process.env.ASSAY_TEST_ALL) throw new Error(`\`${[command, ...args].join(" ")}\` does not run here`);
  return works;
}
