import * as z from "zod";
import type { GitHub } from "./client.ts";
import { optional } from "./errors.ts";

const Login = z.object({ login: z.string() });
export const ACTIONS_BOT = "github-actions[bot]";

/** The login that a token's writes appear under. */
export async function identityOf({ octokit }: GitHub): Promise<string> {
  const user = Login.safeParse((await optional(octokit.users.getAuthenticated()))?.data).data;
  if (user) return user.login;
  // Only an app's token has no user.
  const answer = await optional(octokit.graphql("query { viewer { login } }"));
  const login = z.object({ viewer: Login }).safeParse(answer).data?.viewer.login ?? ACTIONS_BOT;
  return login.endsWith("[bot]") ? login : `${login}[bot]`;
}

export function isSameName(a: string | undefined, b: string): boolean {
  return a?.toLowerCase() === b.toLowerCase();
}

/** Asks GitHub each time: what an event says of someone's association is not a permission. */
export async function canWrite({ octokit, repo }: GitHub, username: string): Promise<boolean> {
  const answer = await optional(octokit.repos.getCollaboratorPermissionLevel({ ...repo, username }));
  return answer !== undefined && ["admin", "maintain", "write"].includes(answer.data.permission);
}
