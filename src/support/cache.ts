import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import type * as z from "zod";
import { digest } from "./text.ts";

/** A bounded store of JSON that can be rebuilt. It never throws: a lost or malformed entry is a miss. */
export interface Cache {
  get<Value>(key: string, schema: z.ZodType<Value>): Promise<Value | undefined>;
  set(key: string, value: unknown): Promise<void>;
}

const MAX_ENTRIES = 2000;

/** Where Assay keeps what it can rebuild. */
export function cacheFolder(env: NodeJS.ProcessEnv): string {
  return env.ASSAY_CACHE_DIR ?? path.join(env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "assay");
}

/** One file an entry. Past `maxEntries`, the least recently written half goes. */
export function folderCache(folder: string, maxEntries = MAX_ENTRIES): Cache {
  const fileOf = (key: string) => path.join(folder, `${digest(key)}.json`);

  async function evict() {
    const files = (await fs.readdir(folder)).map((name) => path.join(folder, name));
    if (files.length <= maxEntries) return;
    const dated = await Promise.all(files.map(async (file) => ({ file, time: (await fs.stat(file)).mtimeMs })));
    const stale = dated.sort((a, b) => b.time - a.time).slice(Math.ceil(maxEntries / 2));
    await Promise.all(stale.map(({ file }) => fs.rm(file, { force: true })));
  }

  return {
    async get(key, schema) {
      try {
        return schema.parse(JSON.parse(await fs.readFile(fileOf(key), "utf8")));
      } catch {
        return undefined;
      }
    },
    async set(key, value) {
      try {
        await fs.mkdir(folder, { recursive: true });
        const draft = path.join(folder, randomUUID());
        await fs.writeFile(draft, JSON.stringify(value));
        await fs.rename(draft, fileOf(key));
        await evict();
      } catch {
        // A full or read-only disk only costs a later recomputation.
      }
    },
  };
}
