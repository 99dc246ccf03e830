import parseDiff from "parse-diff";
import { memoize } from "../support/memo.ts";
import { type ChangedLines, changedLines } from "./changed-lines.ts";
import type { Git } from "./git.ts";
import type { Snapshot } from "./snapshot.ts";

export interface ChangedFile {
  status: "added" | "modified" | "renamed" | "deleted";
  /** Where the file is now, or was last if it is deleted. */
  path: string;
  /** Where the file is in the base: the same as `path` unless it is renamed. */
  oldPath: string;
}

export interface LineRange {
  first: number;
  last: number;
}

/** Whatever the user's git config says, the diff comes out in the one form that can be parsed. */
const DIFF = ["diff", "--no-color", "--no-ext-diff", "--no-textconv", "--src-prefix=a/", "--dst-prefix=b/", "-M"];

/** The difference between two snapshots of a repository. */
export class Change {
  private constructor(
    readonly base: Snapshot,
    readonly head: Snapshot,
    readonly files: readonly ChangedFile[],
    private readonly git: Git,
    private readonly revisions: readonly string[],
  ) {}

  /** `revisions` are the arguments that make `git diff` compare the two snapshots. */
  static async between(git: Git, base: Snapshot, head: Snapshot, revisions: readonly string[]): Promise<Change> {
    const records = await git.records([...DIFF, "--name-status", "-z", "--ignore-submodules", ...revisions, "--"]);
    const files = new Map<string, ChangedFile>();
    for (let index = 0; index < records.length;) {
      const isRename = records[index++]?.startsWith("R");
      const oldPath = records[index++] ?? "";
      const path = isRename ? (records[index++] ?? "") : oldPath;
      const status = statusOf(base.has(oldPath), head.has(path), oldPath !== path);
      if (status) files.set(path, { status, path, oldPath });
    }
    // git leaves untracked files out of a diff.
    for (const path of head.paths) {
      if (!base.has(path) && !files.has(path)) files.set(path, { status: "added", path, oldPath: path });
    }
    return new Change(base, head, [...files.values()], git, revisions);
  }

  /** The lines that differ once both sides are decoded, so that a new encoding or line ending changes none. */
  readonly lines = memoize(async (file: ChangedFile): Promise<ChangedLines> => {
    const [before, after] = await Promise.all([this.base.text(file.oldPath), this.head.text(file.path)]);
    return changedLines(before ?? "", after ?? "");
  });

  /** The file's unified diff as git prints it. Empty for an untracked file. */
  patch(file: ChangedFile): Promise<string> {
    return this.git.text([...DIFF, "--unified=3", ...this.revisions, "--", file.oldPath, file.path]);
  }

  /** The lines that a pull request shows, and so the only ones that can take a comment. */
  async hunks(file: ChangedFile): Promise<{ base: LineRange; head: LineRange }[]> {
    const chunks = parseDiff(await this.patch(file)).flatMap((entry) => entry.chunks);
    return chunks.map(({ oldStart, oldLines, newStart, newLines }) => ({
      base: { first: oldStart, last: oldStart + oldLines - 1 },
      head: { first: newStart, last: newStart + newLines - 1 },
    }));
  }
}

function statusOf(inBase: boolean, inHead: boolean, moved: boolean): ChangedFile["status"] | undefined {
  if (inBase && inHead) return moved ? "renamed" : "modified";
  if (inHead) return "added";
  return inBase ? "deleted" : undefined;
}
