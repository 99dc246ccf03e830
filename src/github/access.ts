import type { GitHub } from "./client.ts";
import { hasStatus, optional } from "./errors.ts";

export interface Access {
  /** The permissions, as a workflow names them, that the token cannot even read with. */
  unreadable: string[];
  /** Known for a person's token alone. */
  canPush?: boolean;
}

/** What a token may do, as far as reading shows. It throws if the token does not reach the repository. */
export async function accessOf({ octokit, repo }: GitHub): Promise<Access> {
  const { data: home } = await octokit.repos.get({ ...repo });
  const one = { ...repo, per_page: 1 };
  const probes = {
    contents: () => octokit.repos.listCommits(one),
    "pull-requests": () => octokit.pulls.list(one),
    issues: () => octokit.issues.listForRepo(one),
    actions: () => octokit.actions.listWorkflowRunsForRepo(one),
  };
  const unreadable: string[] = [];
  for (const [scope, probe] of Object.entries(probes)) {
    try {
      await probe();
    } catch (error) {
      // The first two mean that there is no commit yet, and that issues are switched off.
      if (!hasStatus(error, 409, 410, 403, 404)) throw error;
      if (hasStatus(error, 403, 404)) unreadable.push(scope);
    }
  }
  const isPerson = (await optional(octokit.users.getAuthenticated())) !== undefined;
  return { unreadable, canPush: isPerson ? home.permissions?.push : undefined };
}
