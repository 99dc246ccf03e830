import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import type { GitHub } from "../client.ts";
import { hasStatus, optional } from "../errors.ts";

type Stream = AsyncIterable<Uint8Array>;
export type NoLog = "expired" | "missing" | "forbidden";

const STREAMED = { request: { parseSuccessResponseBody: false } };
/** With the usual first pause of 0.4 s, doubled each time, this waits 25 s in all. */
const LOG_RETRIES = 6;

/** A job's log as it arrives, or why there is none. For a moment after a job ends, GitHub answers 404. */
export async function openJobLog(github: GitHub, jobId: number, { isFresh = false } = {}): Promise<Stream | NoLog> {
  const { octokit, repo, connection } = github;
  for (let retry = 0; ; retry++) {
    try {
      const { data } = await octokit.actions.downloadJobLogsForWorkflowRun({ ...repo, job_id: jobId, ...STREAMED });
      return (data as Stream | null) ?? "missing";
    } catch (error) {
      if (hasStatus(error, 410)) return "expired";
      if (hasStatus(error, 401, 403)) return "forbidden";
      if (!hasStatus(error, 404)) throw error;
      if (!isFresh || retry === LOG_RETRIES) return "missing";
      await sleep((connection.backoffMs ?? 400) * 2 ** retry, undefined, { signal: connection.signal });
    }
  }
}

const Artifact = z.object({
  id: z.int(),
  name: z.string(),
  size_in_bytes: z.number(),
  expired: z.boolean().default(false),
  created_at: z.string().nullish(),
});
export type Artifact = z.infer<typeof Artifact>;

export async function artifactsOf({ octokit, repo }: GitHub, runId: number): Promise<Artifact[]> {
  const answer = await optional(octokit.actions.listWorkflowRunArtifacts({ ...repo, run_id: runId, per_page: 100 }));
  return z
    .array(Artifact)
    .parse(answer?.data.artifacts ?? [])
    .filter(({ expired }) => !expired);
}

export async function openArtifact({ octokit, repo }: GitHub, { id }: Artifact): Promise<Stream | undefined> {
  const query = { ...repo, artifact_id: id, archive_format: "zip", ...STREAMED };
  return (await optional(octokit.actions.downloadArtifact(query)))?.data as Stream | undefined;
}
