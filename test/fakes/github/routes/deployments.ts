import type { Routes } from "../rest.ts";

export interface FakeDeployment {
  sha: string;
  environment: string;
  production_environment?: boolean;
  /** The newest first. */
  statuses: { state: string; environment_url?: string }[];
}

/** For `Object.assign(github.routes, …)`. The list is the newest first, and may change while it is served. */
export function deploymentRoutes(deployments: FakeDeployment[]): Routes {
  const listed = ({ params, page }) =>
    page(deployments.map((each, index) => ({ ...each, id: index + 1 })).filter(({ sha }) => sha === params.sha));
  const statuses = ({ params, page }) => page(deployments[params.deployment_id - 1].statuses);
  return {
    "repos/list-deployments": ["deployments:read", listed],
    "repos/list-deployment-statuses": ["deployments:read", statuses],
  };
}
