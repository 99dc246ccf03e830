import { memoizeWeakly } from "../support/memo.ts";
import type { Git } from "./git.ts";

/** A file's bytes, or why they were not read. */
export type Blob = Buffer | "missing" | "too large";

export const MAX_FILE_BYTES = 2 * 1024 * 1024;

/** The snapshots of one repository hold mostly the same files, so this much of what was read is kept. */
const KEPT_BYTES = 4 * 1024 * 1024;

/** Reads git objects. All that are asked for in one turn of the event loop share one `git cat-file`. */
export const blobReader = memoizeWeakly((git: Git): ((id: string) => Promise<Blob>) => {
  const kept = new Map<string, Buffer>();
  let room = KEPT_BYTES;
  let batch: { ids: Set<string>; blobs: Promise<Map<string, Blob>> } | undefined;

  return async (id) => {
    const known = kept.get(id);
    if (known) return known;
    if (!batch) {
      const ids = new Set<string>();
      const blobs = new Promise(setImmediate).then(() => {
        batch = undefined;
        return readBlobs(git, [...ids]);
      });
      batch = { ids, blobs };
    }
    batch.ids.add(id);
    const blob = (await batch.blobs).get(id) ?? "missing";
    if (typeof blob !== "string" && blob.length <= room && !kept.has(id)) {
      // A copy, since a view would hold on to its whole batch.
      kept.set(id, Buffer.from(blob));
      room -= blob.length;
    }
    return blob;
  };
});

async function readBlobs(git: Git, ids: string[]): Promise<Map<string, Blob>> {
  const blobs = new Map<string, Blob>();
  const wanted: { id: string; size: number }[] = [];
  for (const header of (await git.text(["cat-file", "--batch-check"], { input: ids.join("\n") })).split("\n")) {
    const [id = "", type, size] = header.split(" ");
    if (type !== "blob") continue;
    if (Number(size) > MAX_FILE_BYTES) blobs.set(id, "too large");
    else wanted.push({ id, size: Number(size) });
  }

  const output = await git.bytes(["cat-file", "--batch"], { input: wanted.map(({ id }) => id).join("\n") });
  let offset = 0;
  for (const { id, size } of wanted) {
    const start = output.indexOf("\n", offset) + 1;
    blobs.set(id, output.subarray(start, start + size));
    offset = start + size + 1;
  }
  return blobs;
}
