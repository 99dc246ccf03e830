import { spawn } from "node:child_process";
import fs from "node:fs/promises";
import { Socket } from "node:net";
import os from "node:os";
import path from "node:path";

/**
 * Runs a shell script, with `argument` as `$1`, if this process dies before the returned function is called. The shell
 * waits on a pipe that the kernel closes for us, so this holds for `kill -9` too. Windows has no such shell.
 */
export function ifKilled(script: string, argument: string): () => void {
  const janitor = spawn("/bin/sh", ["-c", `read -r _ || { ${script}; }`, "assay-janitor", argument], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    env: { PATH: process.env.PATH },
  });
  janitor.on("error", () => undefined).unref();
  janitor.stdin.on("error", () => undefined);
  if (janitor.stdin instanceof Socket) janitor.stdin.unref();
  return () => void janitor.stdin.end("\n");
}

export interface TemporaryFolder {
  path: string;
  remove: () => Promise<void>;
}

/** A new private folder that does not outlive this process. */
export async function temporaryFolder(): Promise<TemporaryFolder> {
  const folder = await fs.realpath(await fs.mkdtemp(path.join(os.tmpdir(), "assay-")));
  // The second pass takes what a dying test process wrote during the first.
  const dismiss = ifKilled('rm -rf -- "$1"; sleep 1; chmod -R u+w -- "$1"; rm -rf -- "$1"', folder);
  // What cannot be removed now, such as a folder that a test made read-only, is left to the janitor.
  const remove = () => fs.rm(folder, { recursive: true, force: true, maxRetries: 3 }).then(dismiss, () => undefined);
  return { path: folder, remove };
}
