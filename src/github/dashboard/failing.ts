import * as z from "zod";
import { groupBy } from "../../support/collections.ts";
import type { GitHub } from "../client.ts";
import { optional } from "../errors.ts";

const Run = z.object({
  path: z.string(),
  name: z.string().nullish(),
  event: z.string(),
  conclusion: z.string().nullish(),
});

export interface FailingWorkflow {
  name: string;
  /** How many of its latest runs failed in a row. */
  runs: number;
}

/** The workflows whose latest run on a branch failed. */
export async function failingWorkflows({ octokit, repo }: GitHub, branch: string): Promise<FailingWorkflow[]> {
  const query = { ...repo, branch, status: "completed", per_page: 100 } as const;
  const answer = await optional(octokit.actions.listWorkflowRunsForRepo(query));
  // A fork's branch may have the same name, and a run that was cancelled says nothing.
  const runs = z
    .array(Run)
    .parse(answer?.data.workflow_runs ?? [])
    .filter(({ event }) => event === "push" || event === "schedule")
    .filter(({ conclusion }) => ["success", "failure", "timed_out"].includes(conclusion ?? ""));
  return [...groupBy(runs, ({ path }) => path)].flatMap(([path, newestFirst]) => {
    const passed = newestFirst.findIndex(({ conclusion }) => conclusion === "success");
    return passed === 0 ? [] : { name: newestFirst[0].name ?? path, runs: passed < 0 ? newestFirst.length : passed };
  });
}
