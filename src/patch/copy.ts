import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Change } from "../repo/change.ts";
import type { Git } from "../repo/git.ts";
import { Repository } from "../repo/repository.ts";
import { createWorktree, type Worktree, type WorktreeOptions } from "../repo/worktree.ts";
import type { Commit } from "../report/report.ts";
import { memoize } from "../support/memo.ts";
import { AUTHOR, messageOf } from "./commits.ts";

/** What tools leave behind, in a repository that forgot to ignore it. */
const LITTER = ["node_modules", "__pycache__", ".*_cache", ".eslintcache", "*.tsbuildinfo", ".assay-*"];

const IDENTITY = {
  GIT_AUTHOR_NAME: AUTHOR.name,
  GIT_AUTHOR_EMAIL: AUTHOR.email,
  GIT_COMMITTER_NAME: AUTHOR.name,
  GIT_COMMITTER_EMAIL: AUTHOR.email,
};

/** A worktree whose states can be named, committed and brought back. */
export class Copy {
  readonly repository: Repository;
  readonly git: Git;
  /** The object folders of earlier copies. */
  readonly #borrowed: string[] = [];
  /** By the id of a commit or a tree, that of the tree. */
  readonly #trees = new Map<string, string>();
  readonly #changes = memoize((from: string) => memoize((to: string) => this.repository.commitChange(from, to)));
  /** The tree that the index held when its file was last seen. */
  #staged?: { tree: string; stamp: string };

  private constructor(readonly worktree: Worktree) {
    this.repository = new Repository(worktree.root);
    this.git = this.repository.git;
  }

  /** With `earlier`, the new copy can read the commits that were made there. */
  static async of(origin: Repository, options: WorktreeOptions, earlier?: Copy): Promise<Copy> {
    const copy = new Copy(await createWorktree(origin, options));
    try {
      await copy.#configure(origin);
      if (earlier) {
        copy.#borrowed.push(earlier.#inGit("objects"), ...earlier.#borrowed);
        copy.#append("objects/info/alternates", copy.#borrowed);
        copy.worktree.linked.push(...copy.#borrowed);
      }
      return copy;
    } catch (error) {
      await copy.worktree.remove();
      throw error;
    }
  }

  /** The id of the tree that the files make now. */
  async tree(): Promise<string> {
    const known = this.#stagedTree();
    const added = await this.git.text(["add", "--all", "--verbose"]);
    return this.#noteStaged(known && !added ? known : await this.git.text(["write-tree"]));
  }

  /** From a commit or a tree, by its id, to the files as they are now. */
  async change(from: string): Promise<Change> {
    return this.#changes(from)(await this.tree());
  }

  async treeOf(state: string): Promise<string> {
    const tree = this.#trees.get(state) ?? (await this.git.text(["rev-parse", `${state}^{tree}`]));
    this.#trees.set(state, tree);
    return tree;
  }

  /** Makes the files those of a tree or a commit. Ignored files stay. */
  async restore(state: string): Promise<void> {
    const tree = await this.treeOf(state);
    await (tree === this.#stagedTree() ? this.takeBack(tree) : this.#reset(tree));
  }

  /** Undoes what was written since `tree()` gave this tree, and names the tracked files among it. */
  async takeBack(tree: string): Promise<string[]> {
    const listing = ["ls-files", "-z", "-t", "--modified", "--others", "--directory", "--exclude-standard"];
    const written = await this.git.records(listing);
    if (written.length > 0 || tree !== this.#stagedTree()) await this.#reset(tree);
    return written.filter((record) => !record.startsWith("?")).map((record) => record.slice(2));
  }

  async moveTo(commit: string): Promise<void> {
    await this.restore(commit);
    fs.writeFileSync(this.#inGit("HEAD"), `${commit}\n`);
  }

  async commit(tree: string, parent: string, message: Pick<Commit, "subject" | "body">): Promise<string> {
    const options = { input: messageOf(message), env: IDENTITY };
    const commit = await this.git.text(["commit-tree", "--no-gpg-sign", "-p", parent, tree], options);
    fs.writeFileSync(this.#inGit("HEAD"), `${commit}\n`);
    this.#trees.set(commit, tree);
    return commit;
  }

  async isIgnored(file: string): Promise<boolean> {
    const env = { GIT_LITERAL_PATHSPECS: "0" };
    return (await this.git.ask(["check-ignore", "--", `./${file}`], { env })) !== undefined;
  }

  async #reset(tree: string): Promise<void> {
    await this.git.text(["read-tree", "--reset", "-u", tree]);
    await this.git.text(["clean", "-ffdq"]);
    this.#noteStaged(tree);
  }

  #noteStaged(tree: string): string {
    this.#trees.set(tree, tree);
    this.#staged = { tree, stamp: this.#indexStamp() };
    return tree;
  }

  /** Nothing once anyone else has written the index. */
  #stagedTree(): string | undefined {
    return this.#staged?.stamp === this.#indexStamp() ? this.#staged.tree : undefined;
  }

  #indexStamp(): string {
    const stats = fs.statSync(this.#inGit("index"), { bigint: true, throwIfNoEntry: false });
    return [stats?.ino, stats?.size, stats?.ctimeNs].join();
  }

  async #configure(origin: Repository): Promise<void> {
    const [endings, untracked] = await Promise.all([
      origin.git.ask(["config", "--get-regexp", "^core\\.(autocrlf|eol|filemode|symlinks)$"]),
      this.git.records(["ls-files", "--others", "--exclude-standard", "--exclude=node_modules", "-z"]),
    ]);
    const inherited = (endings?.split("\n") ?? []).map((line) => line.replace(/^core\.(\w+) /, "$1 = "));
    const plain = [`hooksPath = ${JSON.stringify(os.devNull)}`, "fsmonitor = false", "safecrlf = false"];
    this.#append("config", ["[core]", ...inherited, ...plain]);
    // A borrowed folder is a link here, which a pattern such as `.venv/` does not match.
    const links = untracked.filter((file) => fs.lstatSync(path.join(this.worktree.root, file)).isSymbolicLink());
    this.#append("info/exclude", ["", ...LITTER, ...links.map((file) => `/${file.replace(/[\\*?[]/g, "\\$&")}`)]);
  }

  #append(file: string, lines: string[]): void {
    fs.mkdirSync(path.dirname(this.#inGit(file)), { recursive: true });
    fs.appendFileSync(this.#inGit(file), `${lines.join("\n")}\n`);
  }

  #inGit(file: string): string {
    return path.join(this.worktree.root, ".git", file);
  }
}
