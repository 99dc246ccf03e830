import fs from "node:fs";
import { join } from "node:path";
import { decodeText } from "../support/decode.ts";
import { hasCode } from "../support/errors.ts";
import { type Blob, blobReader, MAX_FILE_BYTES } from "./blobs.ts";
import type { Git } from "./git.ts";

export type FileContent = { text: string } | { text?: undefined; problem: "missing" | "too large" | "binary" };

/** The regular files of a commit, the index or the working tree. Symbolic links and submodules are left out. */
export class Snapshot {
  readonly paths: readonly string[];
  readonly #paths: ReadonlySet<string>;
  readonly #load: (path: string) => Promise<Blob> | Blob;

  constructor(
    /** Nothing for the index and the working tree. */
    readonly commit: string | undefined,
    paths: Iterable<string>,
    load: (path: string) => Promise<Blob> | Blob,
  ) {
    this.#paths = new Set(paths);
    this.paths = [...this.#paths];
    this.#load = load;
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  async bytes(path: string): Promise<Blob> {
    return this.has(path) ? this.#load(path) : "missing";
  }

  /** Decoded, with `\n` line ends. Reads made together are batched, so prefer `Promise.all` to a loop. */
  async read(path: string): Promise<FileContent> {
    const bytes = await this.bytes(path);
    if (typeof bytes === "string") return { problem: bytes };
    const text = decodeText(bytes);
    return text === undefined ? { problem: "binary" } : { text };
  }

  async text(path: string): Promise<string | undefined> {
    return (await this.read(path)).text;
  }
}

export const EMPTY_SNAPSHOT = new Snapshot(undefined, [], () => "missing");

const isRegularFile = (mode: string) => mode.startsWith("100");

export async function commitSnapshot(git: Git, commit: string): Promise<Snapshot> {
  return storedSnapshot(git, commit, blobIds(await git.records(["ls-tree", "-r", "-z", "--full-tree", commit])));
}

export async function indexSnapshot(git: Git): Promise<Snapshot> {
  return storedSnapshot(git, undefined, blobIds(await git.records(["ls-files", "--stage", "-z"])));
}

/** Tracked files as they are on disk, and untracked ones that are not ignored. */
export async function workingSnapshot(git: Git): Promise<Snapshot> {
  const [staged, untracked, deleted] = await Promise.all([
    git.records(["ls-files", "--stage", "-z"]),
    git.records(["ls-files", "--others", "--exclude-standard", "-z"]),
    git.records(["ls-files", "--deleted", "-z"]),
  ]);
  const paths = new Set(blobIds(staged).keys());
  for (const path of deleted) paths.delete(path);
  for (const path of untracked) if (regularFileStats(join(git.folder, path))) paths.add(path);
  return new Snapshot(undefined, paths, (path) => readFromDisk(join(git.folder, path)));
}

function storedSnapshot(git: Git, commit: string | undefined, ids: Map<string, string>): Snapshot {
  const readBlob = blobReader(git);
  return new Snapshot(commit, ids.keys(), (path) => readBlob(ids.get(path) ?? ""));
}

/** Reads `MODE blob ID\tPATH` from a tree and `MODE ID STAGE\tPATH` from the index. */
function blobIds(records: string[]): Map<string, string> {
  const ids = new Map<string, string>();
  for (const record of records.filter(isRegularFile)) {
    const tab = record.indexOf("\t");
    const [, second = "", third = ""] = record.slice(0, tab).split(" ");
    ids.set(record.slice(tab + 1), second === "blob" ? third : second);
  }
  return ids;
}

function regularFileStats(file: string): fs.Stats | undefined {
  try {
    const stats = fs.lstatSync(file);
    return stats.isFile() ? stats : undefined;
  } catch (error) {
    if (hasCode(error, "ENOENT", "ENOTDIR")) return undefined;
    throw error;
  }
}

// Synchronous, because thousands of small reads are several times faster this way and cannot run out of handles.
function readFromDisk(file: string): Blob {
  const stats = regularFileStats(file);
  if (!stats) return "missing";
  return stats.size > MAX_FILE_BYTES ? "too large" : fs.readFileSync(file);
}
