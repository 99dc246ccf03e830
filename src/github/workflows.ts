import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import type { GitHub } from "./client.ts";
import { hasStatus, optional } from "./errors.ts";

const Run = z.object({
  id: z.int(),
  name: z.string().nullish(),
  display_title: z.string().default(""),
  status: z.string().nullish(),
  conclusion: z.string().nullish(),
  html_url: z.string().optional(),
});
export type Run = z.infer<typeof Run>;

export interface Dispatch {
  workflow: string;
  branch: string;
  /** Part of the run's title, by which it is found where GitHub does not tell its id. */
  id: string;
}

/** The workflow is not there, or does not take our dispatch. */
export class MissingWorkflowError extends Error {
  override name = "MissingWorkflowError";
}

/** Starts a workflow once, and gives the id of its run if GitHub tells. */
export async function dispatchWorkflow(
  github: GitHub,
  dispatch: Dispatch,
  inputs: Record<string, string>,
): Promise<number | undefined> {
  const request = { ...github.repo, workflow_id: dispatch.workflow, ref: dispatch.branch, inputs };
  async function create(): Promise<{ id?: number }> {
    const { actions } = github.octokit;
    const { data } = await actions
      .createWorkflowDispatch({ ...request, return_run_details: true })
      .catch((error: unknown) => {
        // Older servers refuse the field.
        if (hasStatus(error, 422) && String(error).includes("return_run_details"))
          return actions.createWorkflowDispatch(request);
        throw error;
      });
    return { id: z.object({ workflow_run_id: z.int() }).safeParse(data).data?.workflow_run_id };
  }
  try {
    return (await github.createOnce(create, () => findDispatchedRun(github, dispatch))).id;
  } catch (error) {
    if (hasStatus(error, 404, 422)) throw new MissingWorkflowError();
    throw explained(error, "start a workflow");
  }
}

export async function findDispatchedRun({ octokit, repo }: GitHub, dispatch: Dispatch): Promise<Run | undefined> {
  const query = { workflow_id: dispatch.workflow, branch: dispatch.branch, event: "workflow_dispatch", per_page: 100 };
  const answer = await optional(octokit.actions.listWorkflowRuns({ ...repo, ...query }));
  const runs = z.array(Run).parse(answer?.data.workflow_runs ?? []);
  return runs.findLast(({ display_title: title }) => title.includes(dispatch.id));
}

export async function getRun({ octokit, repo }: GitHub, runId: number): Promise<Run | undefined> {
  const answer = await optional(octokit.actions.getWorkflowRun({ ...repo, run_id: runId }));
  return answer && Run.parse(answer.data);
}

export async function runsAt({ octokit, repo }: GitHub, head: string): Promise<Run[]> {
  const query = { ...repo, head_sha: head, per_page: 100 };
  const runs = await octokit.paginate(octokit.actions.listWorkflowRunsForRepo, query).catch((error: unknown) => {
    throw explained(error, "see workflow runs");
  });
  return z.array(Run).parse(runs);
}

export async function rerunFailedJobs(github: GitHub, runId: number): Promise<void> {
  const isRunning = async () => ((await getRun(github, runId))?.status === "completed" ? undefined : true);
  await github.createOnce<unknown>(
    () => github.octokit.actions.reRunWorkflowFailedJobs({ ...github.repo, run_id: runId }),
    isRunning,
  );
}

/** A run's artifact as a zip, if it has one of that name. */
export async function downloadArtifact(
  { octokit, repo }: GitHub,
  runId: number,
  { name, maxBytes }: { name: string; maxBytes: number },
): Promise<Uint8Array | undefined> {
  const listing = await octokit.actions
    .listWorkflowRunArtifacts({ ...repo, run_id: runId, name })
    .catch((error: unknown) => {
      throw explained(error, "read artifacts");
    });
  const artifact = listing.data.artifacts.find((each) => each.name === name && !each.expired);
  if (!artifact) return undefined;
  if (artifact.size_in_bytes > maxBytes) {
    throw new UsageError(`The artifact is over ${maxBytes / 2 ** 20} MB`, "Upload only the report");
  }
  const zip = await optional(
    octokit.actions.downloadArtifact({
      ...repo,
      artifact_id: artifact.id,
      archive_format: "zip",
      request: { parseSuccessResponseBody: false },
    }),
  );
  return zip && new Uint8Array(await new Response(zip.data as ReadableStream).arrayBuffer());
}

function explained(error: unknown, what: string): unknown {
  return hasStatus(error, 403)
    ? new UsageError(`Assay may not ${what}`, "Give it the permission `actions: write`")
    : error;
}
