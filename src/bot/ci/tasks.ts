import * as z from "zod";
import { CommitId } from "../../github/pulls.ts";

const where = {
  head: CommitId,
  branch: z.string().optional(),
  runId: z.int().optional(),
};

/** A job has failed: read its log before it can go, and before any other work. */
export const ciLogFields = { ...where, kind: z.literal("ci-log"), jobId: z.int(), name: z.string() };

/** A run, a job or another service's check has ended: bring what is said of its commit up to date. */
export const ciEndedFields = {
  ...where,
  kind: z.literal("ci-ended"),
  outcome: z.enum(["failed", "cancelled", "job-passed", "run-passed"]),
};

export type CiLog = z.infer<z.ZodObject<typeof ciLogFields>>;
export type CiEnded = z.infer<z.ZodObject<typeof ciEndedFields>>;

/** Each triage covers its whole commit, so a matrix that fails at once needs only one. */
export function ciScheduling(task: CiLog | CiEnded, repo: string): { serial: string; supersedes: string } {
  if (task.kind === "ci-log") return { serial: `${repo} job ${task.jobId}`, supersedes: `${repo} job ${task.jobId}` };
  const which = task.outcome === "cancelled" ? ` ${task.runId ?? 0}` : "";
  // By branch, so that two commits cannot both open an issue for one cause.
  return {
    serial: `${repo} ci ${task.branch ?? task.head}`,
    supersedes: `${repo}@${task.head} ${task.outcome}${which}`,
  };
}
