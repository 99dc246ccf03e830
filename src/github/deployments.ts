import { uniqueBy } from "../support/collections.ts";
import type { GitHub } from "./client.ts";
import { optional } from "./errors.ts";

export interface Deployment {
  environment: string;
  isProduction: boolean;
  state: string;
  url?: string;
}

const MAX_DEPLOYMENTS = 20;

/** A commit's latest deployment to each environment, the newest first. None without `deployments: read`. */
export async function deploymentsOf({ octokit, repo }: GitHub, sha: string): Promise<Deployment[]> {
  const listed = await optional(octokit.repos.listDeployments({ ...repo, sha, per_page: MAX_DEPLOYMENTS }));
  const latest = uniqueBy(listed?.data ?? [], ({ environment }) => environment);
  return Promise.all(
    latest.map(async ({ id, environment, production_environment: isProduction = false }) => {
      const { data } = await octokit.repos.listDeploymentStatuses({ ...repo, deployment_id: id, per_page: 1 });
      return {
        environment,
        isProduction,
        state: data[0]?.state ?? "pending",
        url: data[0]?.environment_url || undefined,
      };
    }),
  );
}
