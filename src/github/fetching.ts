import { setTimeout as sleep } from "node:timers/promises";
import { GitError } from "../repo/git.ts";
import { describeError, UsageError } from "../support/errors.ts";
import type { GitHub } from "./client.ts";
import { optional } from "./errors.ts";

const ATTEMPTS = 3;
const REFUSAL = /Authentication failed|could not read Username|error: 40[13]|repository .*not found/i;

/**
 * Runs a git fetch from GitHub. git reports a rate limit, a token that has just expired and a missing permission all
 * alike, and only the last is final. So after a refusal the API, which tells them apart, is asked about the same code.
 */
export async function fetching<Value>(github: GitHub, fetch: () => Promise<Value>): Promise<Value> {
  const { signal, backoffMs = 1000 } = github.connection;
  for (let attempt = 1; ; attempt++) {
    try {
      return await fetch();
    } catch (error) {
      if (!(error instanceof GitError) || !REFUSAL.test(error.message)) throw error;
      if (!(await optional(github.octokit.repos.listCommits({ ...github.repo, per_page: 1 })))) {
        throw new UsageError(
          `git cannot fetch the repository (${describeError(error)})`,
          "Check that the token is valid and has the permission `contents: read`",
        );
      }
      if (attempt === ATTEMPTS) throw error;
      await sleep(attempt * backoffMs, undefined, { signal });
    }
  }
}
