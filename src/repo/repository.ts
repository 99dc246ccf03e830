import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { describeError, UsageError } from "../support/errors.ts";
import { lazy, memoize } from "../support/memo.ts";
import { quote } from "../support/text.ts";
import { Change } from "./change.ts";
import { Git, GitError } from "./git.ts";
import { commitSnapshot, EMPTY_SNAPSHOT, indexSnapshot, workingSnapshot } from "./snapshot.ts";

const USUAL_DEFAULT_BRANCHES = ["origin/HEAD", "origin/main", "origin/master", "main", "master", "trunk"];

/** A checkout, or a bare repository, which has commits but no working tree or index. */
export class Repository {
  readonly git: Git;

  constructor(readonly root: string) {
    this.git = new Git(root);
  }

  /** The checkout that `folder` is in. */
  static async open(folder: string): Promise<Repository> {
    try {
      return new Repository(await new Git(folder).text(["rev-parse", "--show-toplevel"]));
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      if (/not a git repository|must be run in a work tree/.test(error.message)) {
        throw new UsageError(
          `${folder} is not in a git repository`,
          "Run Assay in a checkout, or name one with -C DIR",
        );
      }
      throw new UsageError(
        `git cannot open ${folder} (${describeError(error)})`,
        "Run `git status` there for the cure",
      );
    }
  }

  readonly snapshot = memoize((commit: string) => commitSnapshot(this.git, commit));
  readonly workingTree = lazy(() => workingSnapshot(this.git));
  readonly index = lazy(() => indexSnapshot(this.git));

  /** The commit that `ref` names, if any. */
  findCommit(ref: string): Promise<string | undefined> {
    return this.git.ask(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  }

  async defaultBranch(): Promise<string> {
    for (const ref of USUAL_DEFAULT_BRANCHES) if (await this.findCommit(ref)) return ref;
    throw new UsageError(
      "Found no default branch to compare with",
      "Name one with --base REF, or use --staged or --all",
    );
  }

  /** Where `head` left `base`. */
  async mergeBase(base: string, head = "HEAD"): Promise<string> {
    const commit = await this.git.ask(["merge-base", "--end-of-options", base, head]);
    if (commit) return commit;
    if (!(await this.findCommit(base))) {
      throw new UsageError(
        `The base ${quote(base)} is not a branch, tag or commit here`,
        "Check its name, or fetch it",
      );
    }
    const isShallow = (await this.git.text(["rev-parse", "--is-shallow-repository"])) === "true";
    const cure = isShallow
      ? "This clone is shallow: run `git fetch --unshallow`"
      : "Name a related one with --base REF";
    throw new UsageError(`${quote(base)} and ${head} have no merge base`, cure);
  }

  /** From the merge base with `base` to the working tree, untracked files included. */
  async workingChange(base?: string): Promise<Change> {
    const commit = await this.mergeBase(base ?? (await this.defaultBranch()));
    const [before, after] = await Promise.all([this.snapshot(commit), this.workingTree()]);
    return Change.between(this.git, before, after, [commit]);
  }

  /** What the next commit would hold. */
  async stagedChange(): Promise<Change> {
    const commit = await this.findCommit("HEAD");
    const [before, after] = await Promise.all([commit ? this.snapshot(commit) : EMPTY_SNAPSHOT, this.index()]);
    return Change.between(this.git, before, after, ["--cached"]);
  }

  /** From one commit to another. It needs no history between them. */
  async commitChange(baseCommit: string, headCommit: string): Promise<Change> {
    const [before, after] = await Promise.all([this.snapshot(baseCommit), this.snapshot(headCommit)]);
    return Change.between(this.git, before, after, [baseCommit, headCommit]);
  }

  /** A path as typed in `folder`, as git names it. The root is the empty string. */
  relativePath(typed: string, folder: string): string {
    const absolute = path.resolve(folder, typed);
    const real = existsSync(absolute) ? realpathSync(absolute) : path.resolve(realpathSync(folder), typed);
    const relative = path.relative(realpathSync(this.root), real).split(path.sep).join("/");
    if (relative === ".." || relative.startsWith("../") || path.isAbsolute(relative)) {
      throw new UsageError(`${quote(typed)} is outside the repository`, "Name a path inside it");
    }
    return relative;
  }
}
