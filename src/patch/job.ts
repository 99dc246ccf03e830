import type { PatchCommand } from "../config/patch.ts";
import type { Config } from "../config/schema.ts";
import type { Model } from "../model/model.ts";
import type { Change } from "../repo/change.ts";
import type { Repository } from "../repo/repository.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { ReportParts } from "../report/verdict.ts";
import type { TestResult } from "../runners/types.ts";
import type { PathMatcher } from "../support/globs.ts";
import type { CheckResult } from "./checks.ts";
import type { Workshop } from "./workshop.ts";

/** What a command asks of the pipeline. */
export interface Job {
  command: PatchCommand;
  /** What it is about, for the branch `qa/COMMAND-TOPIC`. Unset, the pull request, the issue or the current branch. */
  topic?: string;
  /** The pull request's title. Unset, it is made from the commits. */
  title?: string;
  stages: Stage[];
  /** Narrows the paths that `editablePaths` allows the command. */
  mayEdit?: PathMatcher;
  /** It may give the repository a test runner: add settings and scripts, though never change those that exist. */
  maySetUp?: boolean;
  /** It is `generate --test-ids`, which may edit markup. */
  addsTestIds?: boolean;
  /** Added to the environment of every process in the copy. */
  env?: Record<string, string>;
  /** Why the patch is not worth judging, where the command knows that without a run. */
  whyPointless?: (isFinished: boolean) => string[];
  /** The command's own proof. The gate calls it with the workshop at the patch's last commit. */
  prove: (evidence: Evidence) => Promise<Proof> | Proof;
  /** The new tests that are meant to fail. */
  isRedOnPurpose?: (test: TestResult) => boolean;
  /**
   * The tip of an earlier call's branch, to add to. With `resume`, the stages that have a commit there are skipped and
   * the gate judges those commits again. Without it they were proven for another purpose, and "before" means after them.
   * `since` is where that branch began, if not where it left the head.
   */
  onTopOf?: { commit: string; resume?: boolean; since?: string };
  /** Another local repository, on whose head the branch is written. For a patch that only adds files. */
  into?: Repository;
  /** The command's own parts of the report. It is called last, and its sections stand first. */
  parts?: (outcome: { isAccepted: boolean; isFinished: boolean }) => ReportParts;
}

export interface Stage {
  /** As it stands in `qa(NAME): …` and after `--stop-after`. Stages may share one. */
  name: string;
  /** It is run although a resumed branch has its commit, and sees for itself what is left to do. */
  repeats?: boolean;
  /** Edits the workshop's files. Unless it gives a proposal, its edits are dropped. */
  run: (workshop: Workshop) => Promise<Proposal | Idle | undefined>;
}

interface Pause {
  /** Why the pipeline ends after this stage, though nothing went wrong. */
  pause?: string;
}

/** The words of a stage's commit. */
export interface Proposal extends Pause {
  subject: string;
  evidence: string;
}

/** Why a stage has nothing to commit. */
export interface Idle extends Pause {
  status: "ran" | "skipped" | "failed";
  reason: string;
}

/** Thrown by a stage to end the pipeline, as with a question for a person. The finished stages go to the gate. */
export class Halt extends Error {
  override name = "Halt";
}

export interface Evidence {
  workshop: Workshop;
  /** The whole patch. */
  change: Change;
  before: CheckResult[];
  after: CheckResult[];
  /** False when `--stop-after`, a `Halt` or the budget ended the pipeline early. */
  isFinished: boolean;
}

/** Sentences. One objection refuses the patch. */
export interface Proof {
  shown: string[];
  objections: string[];
}

export interface PatchOptions {
  dryRun?: boolean;
  stopAfter?: string;
  noSandbox?: boolean;
  install?: boolean;
}

/** The part of a command's context that the pipeline needs. */
export interface PatchContext {
  repository: Repository;
  head: Snapshot;
  config: Config;
  model?: Model;
  /** Set on GitHub, where publishing makes the branch. */
  github?: unknown;
  pullRequest?: { number: number; title: string; body: string };
  issue?: { number: number; title: string; body: string };
  progress: (message: string) => void;
  signal: AbortSignal;
}
