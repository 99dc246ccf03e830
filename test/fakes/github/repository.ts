import path from "node:path";
import { ACTIONS_APP, WRITE_ALL } from "./auth.ts";
import { BareRepository, type Changes } from "./git.ts";
import type { FakeGitHub } from "./github.ts";
import { FakeIssue, FakePull } from "./issue.ts";
import { FakeRun, type RunOptions } from "./run.ts";
import { now } from "./views.ts";

export interface RepositoryOptions {
  owner?: string;
  name?: string;
  private?: boolean;
  defaultBranch?: string;
  installationId?: number;
  parent?: FakeRepository;
}

const minuteAgo = () => new Date(Date.now() - 60_000).toISOString();

export class FakeRepository {
  readonly id: number;
  readonly owner: string = "acme";
  readonly name: string = "shop";
  readonly private: boolean = false;
  readonly defaultBranch: string = "main";
  readonly installationId: number = 1;
  readonly parent?: FakeRepository;
  readonly git: BareRepository;

  readonly settings = { draftPulls: true, actionsMayCreatePulls: true };
  /** Roles by login. Anyone else reads a public repository and has no access to a private one. */
  readonly collaborators = { maintainer: "admin", author: "write" };
  /** Issues and pull requests, which share their numbers. */
  readonly issues: FakeIssue[] = [];
  readonly labels = [];
  /** Pushes, oldest first: `{ ref, before, after, timestamp }`. `commit` dates its push a minute back, unless given `at`. */
  readonly activity = [];
  readonly checkRuns = [];
  readonly runs: FakeRun[] = [];
  /** Accepted workflow dispatches: `{ workflow, ref, inputs, run }`. */
  readonly dispatches = [];

  constructor(
    readonly github: FakeGitHub,
    options: RepositoryOptions,
  ) {
    Object.assign(this, options);
    this.id = github.nextId();
    this.git = new BareRepository(path.join(github.folder, String(this.id)), this.defaultBranch, this.parent?.git);
    github.repositories.set(this.fullName, this);
    const id = this.installationId;
    if (id && !github.installations.has(id)) github.installations.set(id, { id, permissions: { ...WRITE_ALL } });
  }

  get fullName(): string {
    return `${this.owner}/${this.name}`;
  }

  get htmlUrl(): string {
    return `${this.github.url}/${this.fullName}`;
  }

  get cloneUrl(): string {
    return `${this.htmlUrl}.git`;
  }

  get pulls(): FakePull[] {
    return this.issues.filter((issue) => issue instanceof FakePull);
  }

  /** Commits on a branch; a new one starts from the default branch. `from` rewrites it, as a force push does. */
  commit(
    branch: string,
    changes: Changes = {},
    { message = "change", author = "author", from = "", at = minuteAgo() } = {},
  ): string {
    const tip = (name: string) => this.git.readRef(`refs/heads/${name}`);
    const parent = from ? this.git.resolve(from) : (tip(branch) ?? tip(this.defaultBranch));
    const sha = this.git.commit(branch, parent, changes, message, author);
    this.activity.push({ ref: `refs/heads/${branch}`, before: parent, after: sha, timestamp: at });
    this.followBranches();
    return sha;
  }

  /** A file's text at a branch or commit. */
  read(ref: string, file: string): string {
    return this.git.bytes(["cat-file", "blob", `${ref}:${file}`]).toString();
  }

  /** Moves the open pull requests to where their branches now are. */
  followBranches() {
    for (const pull of (this.parent ?? this).pulls) if (pull.state === "open") pull.followBranch();
  }

  fork(owner = "outsider"): FakeRepository {
    const { name, defaultBranch } = this;
    const fork = new FakeRepository(this.github, { owner, name, defaultBranch, installationId: 0, parent: this });
    fork.git.writeRef(`refs/heads/${defaultBranch}`, this.git.resolve(defaultBranch));
    return fork;
  }

  /** Commits `changes` on a new branch, here or in the fork `from`, and opens a pull request for it. */
  openPull(changes: Changes, { from = this, branch = `change-${this.issues.length + 1}`, ...fields } = {}): FakePull {
    from.commit(branch, changes, { from: from.git.resolve(branch) ? branch : fields.base });
    return new FakePull(this, from, branch, { author: from === this ? "author" : from.owner, ...fields });
  }

  openIssue(fields = {}): FakeIssue {
    return new FakeIssue(this, fields);
  }

  /** A check run, by default of GitHub Actions. */
  addCheckRun(fields) {
    const id = this.github.nextId();
    const status = fields.conclusion ? "completed" : "queued";
    const defaults = { id, app: ACTIONS_APP, status, started_at: now(), output: {}, annotations: [], actions: [] };
    this.checkRuns.push({ ...defaults, ...fields });
    return this.checkRuns.at(-1);
  }

  addRun(options: RunOptions = {}): FakeRun {
    return new FakeRun(this, options);
  }
}
