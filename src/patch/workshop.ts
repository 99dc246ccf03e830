import { editablePaths } from "../code/patch-limits.ts";
import type { Config } from "../config/schema.ts";
import type { Lab } from "../prove/lab.ts";
import type { Change } from "../repo/change.ts";
import { temporaryFolder } from "../repo/janitor.ts";
import type { Repository } from "../repo/repository.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { Worktree } from "../repo/worktree.ts";
import type { Step } from "../report/report.ts";
import { discover } from "../runners/discover.ts";
import type { RunOptions } from "../runners/run-tests.ts";
import { sandboxProblem } from "../runners/sandbox.ts";
import type { Project, Selection } from "../runners/types.ts";
import { UsageError } from "../support/errors.ts";
import type { PathMatcher } from "../support/globs.ts";
import { memoize } from "../support/memo.ts";
import { type Check, type CheckResult, checksOf, runCheck } from "./checks.ts";
import { stageMessage } from "./commits.ts";
import { Copy } from "./copy.ts";
import { installDependencies } from "./install.ts";
import type { Job, PatchContext, PatchOptions, Proposal } from "./job.ts";

const UNCOMMITTED = { subject: "Record the uncommitted changes", evidence: "The patch was made on top of them." };

/** The temporary copy in which a patch is made and judged. */
export class Workshop implements Lab {
  readonly config: Config;
  readonly progress: PatchContext["progress"];
  readonly mayEdit: PathMatcher;
  /** What was tried and dropped, a sentence each. */
  readonly dropped: string[] = [];
  /** Checks to run besides those that are discovered. */
  readonly extraChecks: Check[] = [];
  /** How the latest install went. */
  installSteps: Step[] = [];

  /** The commit that the patch applies to: the head with any uncommitted changes, or an earlier call's branch. */
  base: string;
  /** The commit that "before" means. */
  start: string;
  /** The last commit. */
  tip: string;

  #copy: Copy;
  #confinement?: Pick<RunOptions, "sandbox" | "env">;
  readonly #results = new Map<string, CheckResult>();
  /** The latest result of each `run`, by the state of the files and what was run. */
  readonly #partial = new Map<string, CheckResult>();
  readonly #cleanUps: (() => Promise<void>)[] = [];

  private constructor(
    readonly job: Job,
    readonly options: PatchOptions,
    readonly context: PatchContext,
    /** The commit that was checked out. */
    readonly head: string,
    copy: Copy,
  ) {
    const isEditable = editablePaths(job.command, context.config, job.addsTestIds);
    this.mayEdit = (path) => isEditable(path) && (job.mayEdit?.(path) ?? true);
    this.config = context.config;
    this.progress = context.progress;
    this.base = this.start = this.tip = head;
    this.#copy = copy;
    this.#cleanUps.push(copy.worktree.remove);
  }

  static async use<Result>(
    job: Job,
    options: PatchOptions,
    context: PatchContext,
    work: (workshop: Workshop) => Promise<Result>,
  ): Promise<Result> {
    const head = context.head.commit ?? (await context.repository.findCommit("HEAD"));
    if (!head) throw new UsageError("This repository has no commit to put a patch on", "Commit your files first");
    const workshop = new Workshop(job, options, context, head, await copyOf(context));
    try {
      await workshop.#prepare();
      return await work(workshop);
    } finally {
      await Promise.all(workshop.#cleanUps.map((cleanUp) => cleanUp()));
    }
  }

  get worktree(): Worktree {
    return this.#copy.worktree;
  }

  /** The copy's own repository, which has the patch's commits. */
  get repository(): Repository {
    return this.#copy.repository;
  }

  /** What every process in the copy must be started with. */
  get limits(): RunOptions {
    const { timeout, network } = this.config.tests;
    const env = { ...this.job.env, ...this.#confinement?.env };
    return { timeoutMs: timeout * 1000, network, signal: this.context.signal, ...this.#confinement, env };
  }

  get mayInstall(): boolean {
    return this.options.install === true || this.config.tests.install;
  }

  /** The files as they are now. */
  async files(): Promise<Snapshot> {
    return this.repository.snapshot(await this.#copy.tree());
  }

  /** From a commit to the files as they are now. */
  change(from = this.start): Promise<Change> {
    return this.#copy.change(from);
  }

  /** How the repository is tested at a commit. */
  readonly projectsAt = memoize(
    async (commit: string): Promise<Project[]> =>
      (await discover(await this.repository.snapshot(commit), this.config)).projects,
  );

  async checksAt(commit: string): Promise<Check[]> {
    return [...this.extraChecks, ...checksOf(await this.projectsAt(commit))];
  }

  /** Runs checks on the files as they are, each once for one state. Unset, all that the repository started with. */
  async survey(checks?: readonly Check[]): Promise<CheckResult[]> {
    const tree = await this.#copy.tree();
    const results: CheckResult[] = [];
    for (const check of checks ?? (await this.checksAt(this.start))) {
      const key = `${tree} ${check.line}`;
      const result = this.#results.get(key) ?? (await this.#run(check, tree));
      this.#results.set(key, result);
      results.push(result);
    }
    return results;
  }

  /** The same for the files that the work started with. */
  async surveyStart(checks?: readonly Check[]): Promise<CheckResult[]> {
    const wanted = checks ?? (await this.checksAt(this.start));
    const tree = await this.#copy.treeOf(this.start);
    const known = wanted.flatMap(({ line }) => this.#results.get(`${tree} ${line}`) ?? []);
    return known.length === wanted.length ? known : this.at(this.start, () => this.survey(wanted));
  }

  /** Runs a check anew, or some of its tests. What the run writes is taken away again. */
  async run(check: Check, selection?: Selection): Promise<CheckResult> {
    const tree = await this.#copy.tree();
    const result = await this.#run(check, tree, selection);
    this.#partial.set(runKey(tree, check, selection), result);
    return result;
  }

  /** Like `run`, for a caller that is content with an earlier run on the same files. */
  async recall(check: Check, selection?: Selection): Promise<CheckResult> {
    return this.#partial.get(runKey(await this.#copy.tree(), check, selection)) ?? this.run(check, selection);
  }

  /** Does some work, and then takes away all that it wrote. */
  async leavingNoTrace<Result>(work: () => Promise<Result>): Promise<Result> {
    const tree = await this.#copy.tree();
    return work().finally(() => this.#copy.restore(tree));
  }

  /** Does some work with the files of another commit, and then puts the present ones back. */
  at<Result>(commit: string, work: () => Promise<Result>): Promise<Result> {
    return this.leavingNoTrace(() => this.#copy.restore(commit).then(work));
  }

  /** Makes the files those of an earlier state, and leaves the commits as they are. */
  restore(state: string): Promise<void> {
    return this.#copy.restore(state);
  }

  /** One more copy, at a commit of the patch and under the same limits. It lasts as long as the workshop. */
  async labAt(commit: string): Promise<Lab> {
    const copy = await this.#freshCopy(commit);
    await this.#installIn(copy);
    return { worktree: copy.worktree, limits: this.limits, progress: this.progress };
  }

  /** Commits the edits, and says whether there were any. The pipeline does this for a stage that gives a proposal. */
  async commit(stage: string, proposal: Proposal): Promise<boolean> {
    const tree = await this.#copy.tree();
    if (tree === (await this.#copy.treeOf(this.tip))) return false;
    this.tip = await this.#copy.commit(tree, this.tip, stageMessage(stage, proposal));
    return true;
  }

  /** Drops all edits since a commit, and the commits after it. */
  async revert(to = this.tip): Promise<void> {
    await this.#copy.moveTo(to);
    this.tip = to;
  }

  isIgnored(path: string): Promise<boolean> {
    return this.#copy.isIgnored(path);
  }

  /** Call it before a model's code is written here. From then on, everything runs in the sandbox. */
  async confine(): Promise<void> {
    if (this.#confinement) return;
    const problem = this.options.noSandbox ? undefined : sandboxProblem();
    if (problem) throw new UsageError(problem, "Install it, or pass --no-sandbox to run the model's code unconfined");
    this.#confinement = await this.#newConfinement();
    // A run outside the sandbox says nothing of one inside.
    if (this.options.noSandbox) return;
    this.#results.clear();
    this.#partial.clear();
  }

  /** Moves to a fresh copy if a model's code has run in this one, so that only what is committed can count. */
  async renew(): Promise<void> {
    if (!this.#confinement) return;
    const start = await this.#copy.treeOf(this.start);
    this.#copy = await this.#freshCopy(this.tip);
    this.#confinement = await this.#newConfinement();
    for (const key of this.#results.keys()) if (!key.startsWith(start)) this.#results.delete(key);
    this.#partial.clear();
    await this.install();
  }

  /** Installs the dependencies, where that is allowed. */
  install(): Promise<void> {
    return this.#installIn(this.#copy);
  }

  async #freshCopy(commit: string): Promise<Copy> {
    const copy = await copyOf(this.context, this.#copy);
    this.#cleanUps.push(copy.worktree.remove);
    await copy.tree();
    await copy.moveTo(commit);
    return copy;
  }

  async #installIn(copy: Copy): Promise<void> {
    if (!this.mayInstall) return;
    this.progress("Installing dependencies");
    const [tree, projects] = [await copy.tree(), await this.projectsAt(this.start)];
    const { sandbox, ...limits } = this.limits;
    // In the sandbox, nothing may be written to the checkout, and what was installed there is still in place.
    const wanted = projects.filter(({ ecosystem }) => !sandbox || ecosystem === "node");
    const places = { copy: copy.worktree, checkout: this.context.repository };
    this.installSteps = await installDependencies(wanted, places, { ...limits, sandbox: sandbox && { network: true } });
    await copy.restore(tree);
  }

  async #prepare(): Promise<void> {
    const { onTopOf } = this.job;
    await this.commit("start", UNCOMMITTED);
    if (onTopOf) {
      await this.confine();
      await this.revert(onTopOf.commit);
    }
    this.base = this.start = this.tip;
    if (onTopOf?.resume) {
      this.start = onTopOf.since ?? (await this.repository.git.ask(["merge-base", this.head, this.tip])) ?? this.head;
    }
    await this.install();
  }

  async #run(check: Check, tree: string, selection?: Selection): Promise<CheckResult> {
    this.progress(`Running ${check.line}`);
    const result = await runCheck(check, this.worktree, { ...this.limits, ...selection }, this.config);
    return { ...result, altered: await this.#copy.takeBack(tree) };
  }

  /** The sandbox's home is empty for each run, so Go would compile its standard library every time. */
  async #newConfinement(): Promise<Pick<RunOptions, "sandbox" | "env">> {
    if (this.options.noSandbox) return {};
    const cache = await temporaryFolder();
    this.#cleanUps.push(cache.remove);
    return { sandbox: { network: this.config.tests.network, writable: [cache.path] }, env: { GOCACHE: cache.path } };
  }
}

function runKey(tree: string, { line }: Check, selection?: Selection): string {
  return JSON.stringify([tree, line, selection]);
}

function copyOf({ repository, head, model }: PatchContext, earlier?: Copy): Promise<Copy> {
  return Copy.of(repository, { commit: head.commit, withoutSecrets: model !== undefined }, earlier);
}
