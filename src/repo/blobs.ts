import type { Git } from "./git.ts";

/** A file's bytes, or why they were not read. */
export type Blob = Buffer | "missing" | "too large";

export const MAX_FILE_BYTES = 2 * 1024 * 1024;

/** Reads git objects. All that are asked for in one turn of the event loop share one `git cat-file`. */
export function blobReader(git: Git): (id: string) => Promise<Blob> {
  let batch: { ids: Set<string>; blobs: Promise<Map<string, Blob>> } | undefined;

  return async (id) => {
    if (!batch) {
      const ids = new Set<string>();
      const blobs = new Promise(setImmediate).then(() => {
        batch = undefined;
        return readBlobs(git, [...ids]);
      });
      batch = { ids, blobs };
    }
    batch.ids.add(id);
    return (await batch.blobs).get(id) ?? "missing";
  };
}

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
