import * as z from "zod";
import type { ModelSettings, Role } from "../../config/model.ts";
import { attempt, ModelError } from "../../model/error.ts";
import type { Memory } from "../../model/memory.ts";
import type { Model } from "../../model/model.ts";
import { material } from "../../model/prompts.ts";
import { readingTools } from "../../model/reading-tools.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { Claim } from "./claim.ts";
import { listing, type Subject } from "./subjects.ts";

/** One file to judge. It is the unit that is paid for and remembered. */
export interface Assignment {
  subject: Subject;
  /** What the reviewer needs beside it, each part wrapped as material, by the path or topic that it is about. */
  background: ReadonlyMap<string, string>;
}

/** The test reviewer, or one specialist of the swarm. */
export interface Reviewer {
  name: string;
  role: Role;
  instructions: string;
  answer: z.ZodType<{ findings: Claim[] }>;
  assignments: Assignment[];
}

/** A reviewer's work, split into what earlier runs paid for and the calls that are still to make. */
export interface Workload {
  reviewer: Reviewer;
  remembered: Claim[];
  batches: Assignment[][];
}

export interface Review {
  reviewer: Reviewer;
  claims: Claim[];
  failed: { path: string; error: ModelError }[];
}

/** What reviewers and refuters work with. */
export interface Desk {
  model: Model;
  memory: Memory;
  files: Snapshot;
}

const BATCH_CHARACTERS = 60_000;
const BATCH_FILES = 12;
/** The rest is kept for checking what they claim. */
const REVIEWERS_SHARE = 0.7;

export async function planWork(reviewer: Reviewer, memory: Memory, settings: ModelSettings): Promise<Workload> {
  const recalled: (Claim[] | undefined)[] = [];
  for (const assignment of reviewer.assignments) {
    recalled.push(await memory.recall(asked(reviewer, assignment, settings), z.array(Claim)));
  }
  const fresh = reviewer.assignments.filter((_, index) => !recalled[index]);
  return { reviewer, remembered: recalled.flatMap((claims) => claims ?? []), batches: inBatches(fresh) };
}

/** Reviewers take turns, so that a short budget starves none of them. A batch that fails costs only its own files. */
export async function runReviewers(workloads: readonly Workload[], desk: Desk): Promise<Review[]> {
  const jobs = workloads
    .flatMap(({ reviewer, batches }) => batches.map((batch, turn) => ({ reviewer, batch, turn })))
    .sort((a, b) => a.turn - b.turn);
  const results = await Promise.all(
    jobs.map(async (job) => ({ ...job, outcome: await attempt(reviewBatch(job.reviewer, job.batch, desk)) })),
  );
  return workloads.map(({ reviewer, remembered }) => {
    const own = results.filter((result) => result.reviewer === reviewer);
    return {
      reviewer,
      claims: [...remembered, ...own.flatMap(({ outcome }) => (outcome instanceof ModelError ? [] : outcome))],
      failed: own.flatMap(({ batch, outcome }) =>
        outcome instanceof ModelError ? batch.map(({ subject }) => ({ path: subject.path, error: outcome })) : [],
      ),
    };
  });
}

export function promptFor(batch: readonly Assignment[]): string {
  const background = new Map(batch.flatMap((assignment) => [...assignment.background]));
  for (const { subject } of batch) background.delete(subject.path);
  return [
    ...(background.size > 0 ? ["# Background", ...background.values()] : []),
    "# Files to review",
    ...batch.map(({ subject }) => material(subject.path, listing(subject))),
  ].join("\n\n");
}

async function reviewBatch(reviewer: Reviewer, batch: Assignment[], { model, memory, files }: Desk): Promise<Claim[]> {
  const { role, instructions, answer } = reviewer;
  const read = new Set<string>();
  const tools = readingTools(files, (path) => read.add(path));
  const prompt = promptFor(batch);
  const { findings } = await model.ask({ role, instructions, prompt, answer, tools, budgetShare: REVIEWERS_SHARE });

  const byAssignment = groupBy(findings, ({ path }) => batch.find(({ subject }) => subject.path === path) ?? batch[0]);
  for (const assignment of batch) {
    const claims = byAssignment.get(assignment) ?? [];
    // A claim is withdrawn when what it rests on changes. A clean file is not paid for again.
    await memory.keep(asked(reviewer, assignment, model.settings), claims, claims.length > 0 ? [...read] : []);
  }
  return findings;
}

function asked({ role, instructions }: Reviewer, assignment: Assignment, settings: ModelSettings): string[] {
  return [settings.roles[role], instructions, promptFor([assignment])];
}

function inBatches(assignments: readonly Assignment[]): Assignment[][] {
  const batches: Assignment[][] = [];
  for (const assignment of assignments) {
    const last = batches.at(-1);
    if (last && last.length < BATCH_FILES && growth([...last, assignment]) <= BATCH_CHARACTERS) {
      last.push(assignment);
    } else {
      batches.push([assignment]);
    }
  }
  return batches;
}

/** Counted from the first file on, or long standards, which all share, would leave room for no second one. */
function growth(batch: readonly Assignment[]): number {
  return promptFor(batch).length - promptFor(batch.slice(0, 1)).length;
}
