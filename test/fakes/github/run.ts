import { strToU8, zipSync } from "fflate";
import type { FakePull } from "./issue.ts";
import type { FakeRepository } from "./repository.ts";
import { now } from "./views.ts";

export interface JobOptions {
  name?: string;
  /** Null while the job runs. */
  conclusion?: string | null;
  log?: string | Uint8Array;
  /** How many requests for the log get a 404 first, as just after a job ends. */
  logDelay?: number;
  logExpired?: boolean;
  steps?: { name: string; conclusion: string }[];
  annotations?: object[];
}

export interface RunOptions {
  /** Gives the run its commit, branch and event. */
  pull?: FakePull;
  name?: string;
  path?: string;
  event?: string;
  head_branch?: string;
  head_sha?: string;
  actor?: string;
  /** Without jobs the run stays queued until `finish`. */
  jobs?: JobOptions[];
  conclusion?: string;
}

/** One workflow run. Each job is also a check run, with the same id. */
export class FakeRun {
  readonly id: number;
  readonly created_at = now();
  readonly pull?: FakePull;
  readonly name: string = "CI";
  readonly path: string = ".github/workflows/ci.yml";
  readonly actor: string = "author";
  readonly event: string;
  readonly head_branch: string;
  readonly head_sha: string;
  readonly attempts = [{ status: "queued", conclusion: null, jobs: [] }];
  readonly artifacts = [];

  constructor(
    readonly repo: FakeRepository,
    { jobs, conclusion, ...fields }: RunOptions,
  ) {
    Object.assign(this, fields);
    this.id = repo.github.nextId();
    this.event ??= this.pull ? "pull_request" : "push";
    this.head_branch ??= this.pull?.branch ?? repo.defaultBranch;
    this.head_sha ??= this.pull?.headSha ?? repo.git.resolve(this.head_branch);
    repo.runs.push(this);
    if (jobs || conclusion) this.finish(jobs, conclusion);
  }

  get latest() {
    return this.attempts.at(-1);
  }

  get jobs() {
    return this.latest.jobs;
  }

  /** Adds a job to the latest attempt, which goes on running. */
  addJob({ name = "test", conclusion = "success", annotations = [], ...fields }: JobOptions) {
    const status = conclusion ? "completed" : "in_progress";
    const check = { name, status, conclusion, annotations, head_sha: this.head_sha, check_suite: { id: this.id } };
    const { id } = this.repo.addCheckRun(check);
    this.latest.status = "in_progress";
    this.jobs.push({ log: "", ...fields, id, name, status, conclusion, run: this, run_attempt: this.attempts.length });
    return this.jobs.at(-1);
  }

  /** Adds these jobs and ends the latest attempt. */
  finish(jobs: JobOptions[] = [], conclusion?: string) {
    for (const job of jobs) this.addJob(job);
    const hasFailed = this.jobs.some((job) => ["failure", "timed_out"].includes(job.conclusion));
    Object.assign(this.latest, { status: "completed", conclusion: conclusion ?? (hasFailed ? "failure" : "success") });
    return this;
  }

  /** Queues another attempt, which carries over the jobs that `keeps` picks. */
  rerun(keeps = (job) => job.conclusion === "success") {
    const kept = this.jobs.filter(keeps);
    this.attempts.push({ status: "queued", conclusion: null, jobs: [] });
    for (const { name, conclusion, log, steps } of kept) this.addJob({ name, conclusion, log, steps });
    return this;
  }

  /** `content` is the files to zip, or the bytes of a zip. */
  addArtifact(name: string, content: Record<string, string | Uint8Array> | Uint8Array, { expired = false } = {}) {
    const encode = ([file, data]) => [file, typeof data === "string" ? strToU8(data) : data];
    const zip =
      content instanceof Uint8Array ? content : zipSync(Object.fromEntries(Object.entries(content).map(encode)));
    this.artifacts.push({ id: this.repo.github.nextId(), name, zip, expired, created_at: now(), run: this });
    return this.artifacts.at(-1);
  }
}
