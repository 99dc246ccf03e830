import * as z from "zod";
import { TRIGGERS } from "../commands/context.ts";
import { CommitId } from "../github/pulls.ts";
import { UsageError } from "../support/errors.ts";
import type { Session } from "./session.ts";
import { commitSubject, issueSubject, pullSubject, type Subject } from "./subject.ts";
import { Origin } from "./task.ts";

/**
 * What a workflow run is asked to do. The trusted side writes it and keeps it, and only it says where the run's report
 * goes. The two sides may be of different releases: add only optional fields.
 */
export const Request = z.object({
  version: z.literal(1),
  id: z.string(),
  publisher: z.enum(["app", "action"]),
  command: z.string(),
  words: z.array(z.string()),
  on: z.enum(["pull-request", "issue", "commit"]),
  number: z.int(),
  head: CommitId,
  origin: Origin.optional(),
  trigger: z.enum(TRIGGERS).optional(),
});
export type Request = z.infer<typeof Request>;

export function parseRequest(json: string): Request {
  try {
    return Request.parse(JSON.parse(json));
  } catch {
    throw new UsageError("The input `request` is not one that Assay wrote", "Start this workflow with a `/qa` comment");
  }
}

export function subjectOf(session: Session, { on, number, head }: Request): Promise<Subject> {
  if (on === "commit") return commitSubject(session, head);
  return on === "issue" ? issueSubject(session, number, head) : pullSubject(session, number, head);
}

/** The App's record of a run that it started. */
export const DispatchRecord = z.object({
  request: Request,
  workflow: z.string(),
  branch: z.string(),
  /** In milliseconds since 1970. */
  sentAt: z.number(),
  state: z.enum(["sending", "sent", "done"]),
  runId: z.int().optional(),
});
export type DispatchRecord = z.infer<typeof DispatchRecord>;

export async function loadRecord({ records }: Session, id: string): Promise<DispatchRecord | undefined> {
  return DispatchRecord.safeParse(await records?.get(`request:${id}`)).data;
}

export async function saveRecord({ records }: Session, record: DispatchRecord): Promise<void> {
  await records?.set(`request:${record.request.id}`, record);
  if (record.runId) await records?.set(`run:${record.runId}`, record.request.id);
}

export async function recordOfRun(session: Session, runId: number, title: string): Promise<DispatchRecord | undefined> {
  const id = (await session.records?.get(`run:${runId}`)) ?? /\b[0-9a-f]{16}\b/.exec(title)?.[0];
  return typeof id === "string" ? loadRecord(session, id) : undefined;
}
