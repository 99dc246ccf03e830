// The Action runs from a bare clone, and the browser driver is too large and too native to bundle.
import { execFile } from "node:child_process";
import fs from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import type { Session } from "../bot/session.ts";
import { loadDriver } from "../explore/browser/find.ts";
import { testEnvironment } from "../runners/environment.ts";
import { describeError, UsageError } from "../support/errors.ts";
import { temporaryRoot } from "./job.ts";

/** The version that Assay is tested with. */
export const DRIVER = "playwright-core@1.66.1";
const INSTALL_MS = 180_000;
const ADDRESS = /^(https?:\/\/|localhost\b|127\.|\[::1\])/i;
const CI_RUN = /\/runs\/\d+/;

/** Whether a command line drives a browser: `explore` for a site, `fix` with a site, and any command with `--url`. */
export function needsBrowser([name, ...words]: readonly string[]): boolean {
  const has = (flag: string) => words.some((word) => word === flag || word.startsWith(`${flag}=`));
  if (name === "fix") return words.some((word) => ADDRESS.test(word) && !CI_RUN.test(word));
  return name === "explore" ? !has("--api") && !has("--openapi") : has("--url");
}

/** Installs the driver unless it is there. If that fails, the command itself says how to install it. */
export async function provideDriver({ env, log }: Session): Promise<void> {
  if (hasDriver(env)) return;
  log(`Installing the browser driver, ${DRIVER}`);
  // A folder of its own, so that no `.npmrc` of the repository says where it comes from.
  const folder = await fs.mkdtemp(path.join(temporaryRoot(), "assay-driver-"));
  await fs.writeFile(path.join(folder, "package.json"), "{}\n");
  try {
    await promisify(execFile)("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", DRIVER], {
      cwd: folder,
      env: testEnvironment(env, { network: true }),
      timeout: INSTALL_MS,
      // There npm is a batch file.
      shell: process.platform === "win32",
    });
    env.ASSAY_DRIVER = folder;
  } catch (error) {
    const said = error instanceof Error && "stderr" in error && String(error.stderr).trim();
    log(`npm could not install the browser driver: ${describeError(said || error)}`);
  }
}

function hasDriver(env: NodeJS.ProcessEnv): boolean {
  try {
    loadDriver(env);
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
