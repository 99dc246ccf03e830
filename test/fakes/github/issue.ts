import type { Changes } from "./git.ts";
import type { FakeRepository } from "./repository.ts";
import { now, userView } from "./views.ts";

export class FakeIssue {
  readonly id: number;
  readonly number: number;
  readonly created_at = now();
  updated_at = now();
  title = "A change";
  body: string | null = null;
  author = "author";
  state = "open";
  labels: string[] = [];
  readonly comments = [];
  readonly reactions = [];

  constructor(
    readonly repo: FakeRepository,
    fields,
  ) {
    Object.assign(this, fields);
    this.id = repo.github.nextId();
    this.number = repo.issues.push(this);
  }

  /** Adds a comment to the conversation. */
  comment(body: string, login = "maintainer", fields = {}) {
    this.comments.push(this.newComment("IC", body, login, fields));
    return this.comments.at(-1);
  }

  protected newComment(prefix: string, body: string, login: string, fields) {
    const id = this.repo.github.nextId();
    const dates = { created_at: now(), updated_at: now() };
    return { id, node_id: `${prefix}_${id}`, body, user: userView(login), reactions: [], ...dates, ...fields };
  }
}

export class FakePull extends FakeIssue {
  base: string;
  draft: boolean;
  merged = false;
  headSha: string;
  previousSha: string;
  /** As on GitHub, this is where the base branch stood at the last push, not where it stands now. */
  baseSha: string;
  readonly reviews = [];
  /** The first comment of each thread also holds `resolved`. */
  readonly reviewComments = [];

  constructor(
    repo: FakeRepository,
    readonly headRepo: FakeRepository,
    readonly branch: string,
    { base = repo.defaultBranch, draft = false, ...fields },
  ) {
    super(repo, fields);
    this.base = base;
    this.draft = draft;
    this.followBranch();
  }

  /** Adds a commit to the pull request and gives its id. */
  push(changes: Changes, options = {}): string {
    return this.headRepo.commit(this.branch, changes, options);
  }

  followBranch() {
    const sha = this.headRepo.git.readRef(`refs/heads/${this.branch}`);
    if (!sha || sha === this.headSha) return;
    this.baseSha = this.repo.git.resolve(this.base);
    this.previousSha = this.headSha ?? this.baseSha;
    this.headSha = sha;
    this.updated_at = now();
    this.repo.git.writeRef(`refs/pull/${this.number}/head`, sha);
  }

  /** Makes `refs/pull/N/merge`, the commit that a `pull_request` workflow checks out. */
  mergeCommit(): string {
    const { git } = this.repo;
    const tree = git.run("merge-tree", "--write-tree", this.base, this.headSha);
    const sha = git.run("commit-tree", tree, "-p", this.base, "-p", this.headSha, "-m", "Merge");
    git.writeRef(`refs/pull/${this.number}/merge`, sha);
    return sha;
  }

  files(sha = this.headSha) {
    return this.repo.git.changedFiles(`${this.baseSha}...${sha}`);
  }

  /** Starts a review thread at `{ path, line }`. */
  reviewComment(body: string, login: string, fields) {
    this.reviewComments.push(
      this.newComment("PRRC", body, login, { commit_id: this.headSha, side: "RIGHT", ...fields }),
    );
    return this.reviewComments.at(-1);
  }

  reply(to, body: string, login = "maintainer") {
    const { path, line, side, commit_id } = to;
    return this.reviewComment(body, login, { path, line, side, commit_id, in_reply_to_id: to.in_reply_to_id ?? to.id });
  }

  /** Where a comment's line is at the head; null once that line has changed. */
  currentLine({ commit_id, path, line, side }): number | null {
    if (commit_id === this.headSha || side === "LEFT" || !line) return line ?? null;
    const diff = this.repo.git.run("diff", "--unified=0", commit_id, this.headSha, "--", path);
    let moved = line;
    for (const [, start, removed = 1, added = 1] of diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))?/gm)) {
      if (line >= +start && line < +start + +removed) return null;
      if (line > +start) moved += added - removed;
    }
    return moved;
  }
}
