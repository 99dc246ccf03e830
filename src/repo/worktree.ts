import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Borrower } from "./borrow.ts";
import { copyEntry, foldersAbove, isInside } from "./disk.ts";
import { Git } from "./git.ts";
import { temporaryFolder } from "./janitor.ts";
import type { Repository } from "./repository.ts";

export interface WorktreeOptions {
  /** Unset, the working tree with its uncommitted and untracked files. */
  commit?: string;
  /** Leaves out ignored files that tend to hold credentials, such as `.env`. For code that nobody has read yet. */
  withoutSecrets?: boolean;
}

/** A temporary copy of a repository. It is a repository of its own, so the original's `.git` never learns of it. */
export interface Worktree {
  root: string;
  /** What makes tools import the copy's code and not the original's. */
  env: Record<string, string>;
  /** The folders outside it that it reads through links: installed dependencies and git objects. */
  linked: string[];
  /** Ignored files and folders copied from the checkout. Built ones reflect the checkout, whatever the commit. */
  copied: string[];
  /** Writes a file of the copy, never through a link. Null deletes. */
  write: (path: string, content: string | Uint8Array | null) => void;
  remove: () => Promise<void>;
}

/** Keeps the user's settings from narrowing the copy, running their hooks or writing to their `.git`. */
const PLAIN = [
  "core.sparseCheckout=false",
  "core.splitIndex=false",
  "core.fsmonitor=false",
  "submodule.recurse=false",
  `core.hooksPath=${os.devNull}`,
].flatMap((setting) => ["-c", setting]);

export async function createWorktree(repository: Repository, options: WorktreeOptions = {}): Promise<Worktree> {
  const origin = fs.realpathSync(repository.root);
  const { path: parent, remove } = await temporaryFolder();
  const root = path.join(parent, path.basename(origin).replace(/^\.+|\.git$/g, "") || "repository");
  try {
    const commit = options.commit ?? (await repository.findCommit("HEAD"));
    const objects = await startRepository(repository.git, root, commit);
    if (commit) {
      const update = options.commit ? ["--reset", "-u"] : [];
      const env = { GIT_INDEX_FILE: path.join(root, ".git", "index") };
      await repository.git.text([...PLAIN, `--work-tree=${root}`, "read-tree", ...update, commit], { env });
    }
    const borrower = new Borrower(origin, root, options.withoutSecrets);
    if ((await repository.git.text(["rev-parse", "--is-inside-work-tree"])) === "true") {
      await (options.commit ? copySubmodules(repository.git, root) : copyWorkingFiles(repository.git, root));
      await borrower.borrow(repository.git);
    }
    const { env, linked, copied } = borrower;
    const write: Worktree["write"] = (file, content) => writeInside(root, file, content);
    return { root, env, linked: [objects, ...linked], copied, write, remove };
  } catch (error) {
    await remove();
    throw error;
  }
}

export async function withWorktree<Result>(
  repository: Repository,
  options: WorktreeOptions,
  use: (worktree: Worktree) => Promise<Result>,
): Promise<Result> {
  const worktree = await createWorktree(repository, options);
  try {
    return await use(worktree);
  } finally {
    await worktree.remove();
  }
}

/** Makes a repository at `commit` that reads the original's objects, and gives the folder of those. */
async function startRepository(original: Git, root: string, commit: string | undefined): Promise<string> {
  const facts = await original.text(["rev-parse", "--show-object-format", "--git-common-dir"]);
  const [format = "sha1", common = ".git"] = facts.split("\n");
  const theirs = path.resolve(original.folder, common);
  const ours = path.join(root, ".git");
  await new Git(path.dirname(root)).text(["init", "--quiet", "--template=", `--object-format=${format}`, root]);
  fs.writeFileSync(path.join(ours, "objects/info/alternates"), `${path.join(theirs, "objects")}\n`);
  for (const file of ["shallow", "info/exclude"]) copyEntry(path.join(theirs, file), path.join(ours, file));
  if (commit) {
    const id = await original.text(["rev-parse", "--verify", "--end-of-options", `${commit}^{commit}`]);
    fs.writeFileSync(path.join(ours, "HEAD"), `${id}\n`);
  }
  return path.join(theirs, "objects");
}

async function copyWorkingFiles(git: Git, root: string): Promise<void> {
  const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "--exclude=node_modules", "-z"];
  for (const file of await git.records(listing)) {
    const [from, to] = [path.join(git.folder, file), path.join(root, file)];
    if (!copyEntry(from, to, { from: git.folder, to: root })) await copyNestedRepository(from, to);
  }
}

/** A commit's submodules are taken as the checkout has them. */
async function copySubmodules(git: Git, root: string): Promise<void> {
  if (!fs.existsSync(path.join(root, ".gitmodules"))) return;
  for (const record of await new Git(root).records(["ls-files", "--stage", "-z"])) {
    const folder = record.slice(record.indexOf("\t") + 1);
    if (record.startsWith("160000")) await copyNestedRepository(path.join(git.folder, folder), path.join(root, folder));
  }
}

async function copyNestedRepository(from: string, to: string): Promise<void> {
  if (fs.existsSync(path.join(from, ".git"))) await copyWorkingFiles(new Git(from), to);
}

function writeInside(root: string, file: string, content: string | Uint8Array | null): void {
  const target = path.resolve(root, file);
  const holder = foldersAbove(path.dirname(target)).find((folder) => fs.existsSync(folder)) ?? root;
  if (target === root || !isInside(root, fs.realpathSync(holder)) || isInside(path.join(root, ".git"), target)) {
    throw new Error(`${file} is outside the worktree`);
  }
  const isLink = fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
  if (content === null || isLink) fs.rmSync(target, { force: true });
  if (content === null) return;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, content);
}
