import fs from "node:fs/promises";
import path from "node:path";
import { removeFolder } from "../repo/remote.ts";
import type { Database } from "./store/database.ts";
import { knownRepositories } from "./store/installations.ts";

export const gitFolder = (dataFolder: string, installation: number | "" = "") =>
  path.join(dataFolder, "git", String(installation));

const children = async (folder: string) =>
  (await fs.readdir(folder).catch(() => [])).map((name) => path.join(folder, name));

/** Keeps the bare repositories, which lie at `git/INSTALLATION/OWNER/REPO.git`, within a size. */
export class GitCache {
  /** A repository is measured again only after it has been used. */
  #sizes = new Map<string, { usedAt: number; bytes: number }>();

  constructor(
    private readonly dataFolder: string,
    private readonly maxBytes: number,
    private readonly database: Database,
  ) {}

  /** Deletes the repositories that the App was removed from, then the least recently used of those over the size. */
  async sweep(): Promise<void> {
    const root = gitFolder(this.dataFolder);
    const installations = await children(root);
    const owners = (await Promise.all(installations.map(children))).flat();
    const folders = (await Promise.all(owners.map(children))).flat();
    await this.#measure(folders);

    const known = await knownRepositories(this.database);
    let kept = 0;
    for (const [folder, { bytes, usedAt }] of [...this.#sizes].sort(([, a], [, b]) => b.usedAt - a.usedAt)) {
      const repository = known.get(
        path.relative(root, folder).replaceAll(path.sep, "/").slice(0, -".git".length).toLowerCase(),
      );
      const isSpare = kept + bytes > this.maxBytes && !repository?.isInUse && (await lastUse(folder)) === usedAt;
      if (!repository || isSpare) await removeFolder(folder);
      else kept += bytes;
    }
    // Only an empty folder can be removed this way.
    for (const folder of [...owners, ...installations]) await fs.rmdir(folder).catch(() => undefined);
  }

  async #measure(folders: string[]): Promise<void> {
    const before = this.#sizes;
    this.#sizes = new Map();
    for (const folder of folders) {
      const usedAt = await lastUse(folder);
      const size = before.get(folder);
      this.#sizes.set(folder, size?.usedAt === usedAt ? size : { usedAt, bytes: await sizeOf(folder) });
    }
  }
}

async function lastUse(folder: string): Promise<number> {
  return (await fs.stat(folder).catch(() => undefined))?.mtimeMs ?? 0;
}

/** git renames and deletes files while we look, so one that is gone counts as nothing. */
async function sizeOf(file: string): Promise<number> {
  const stats = await fs.lstat(file).catch(() => undefined);
  let bytes = stats?.size ?? 0;
  if (stats?.isDirectory()) for (const child of await children(file)) bytes += await sizeOf(child);
  return bytes;
}
