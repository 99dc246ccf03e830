import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { GitError } from "./git.ts";
import { temporaryFolder } from "./janitor.ts";
import { initRepository, removeFolder } from "./remote.ts";
import { Repository } from "./repository.ts";

const LOCKED = /\.lock|shallow file has changed/;
const DAMAGED = /corrupt|bad object|bad config|not a git repository|unresolved deltas|is empty|unable to read/i;
/** Older than any fetch may take. */
const ABANDONED_MS = 15 * 60_000;

/** Something borrowed, to be given back when the work is done. */
export interface Lease {
  repository: Repository;
  release: () => Promise<void>;
}

const turns = new Map<string, Promise<unknown>>();

/** git lets one shallow fetch run in a repository at a time. */
async function inTurn<Value>(folder: string, work: () => Promise<Value>): Promise<Value> {
  const turn = (turns.get(folder) ?? Promise.resolve()).then(work, work);
  turns.set(folder, turn);
  try {
    return await turn;
  } finally {
    if (turns.get(folder) === turn) turns.delete(folder);
  }
}

/**
 * Lets `fill` fetch into the bare repository in `folder`. If another process holds that one, or a crash has left it
 * unusable, a temporary one stands in, so that a cache is never the reason that work fails.
 */
export async function fillCache<Value>(
  folder: string,
  fill: (repository: Repository) => Promise<Value>,
): Promise<Lease & { value: Value }> {
  try {
    return await inTurn(folder, async () => {
      const repository = existsSync(path.join(folder, "objects"))
        ? new Repository(folder)
        : await initRepository(folder, ["--bare"]);
      await fs.utimes(folder, new Date(), new Date());
      return { repository, value: await fill(repository), release: () => Promise.resolve() };
    });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (LOCKED.test(error.message)) await removeAbandonedLock(error.message);
    else if (DAMAGED.test(error.message)) await removeFolder(folder);
    else throw error;
  }
  return inTemporary(["--bare"], fill);
}

export async function inTemporary<Value>(
  flags: string[],
  fill: (repository: Repository) => Promise<Value>,
): Promise<Lease & { value: Value }> {
  const { path: folder, remove: release } = await temporaryFolder();
  try {
    const repository = await initRepository(folder, flags);
    return { repository, value: await fill(repository), release };
  } catch (error) {
    await release();
    throw error;
  }
}

async function removeAbandonedLock(message: string): Promise<void> {
  const lock = /^(?:fatal|error): .*Unable to create '(.+\.lock)'/m.exec(message)?.[1];
  const stats = lock && (await fs.stat(lock).catch(() => undefined));
  if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await fs.rm(lock, { force: true });
}
