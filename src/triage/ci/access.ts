import type { GitHub } from "../../github/client.ts";
import type { Cache } from "../../support/cache.ts";

/** What it takes to read a repository's CI. */
export interface CiAccess {
  github: GitHub;
  cache: Cache;
}

/** How many calls to GitHub are under way at once, for each list of things to read. */
export const AT_ONCE = 4;

/** Raise it when signatures or identities change, since those of two releases cannot be compared. */
const CACHE_VERSION = 1;

export function cacheKey({ github }: CiAccess, what: string): string {
  return `triage ${CACHE_VERSION} ${github.connection.apiUrl ?? ""} ${github.fullName} ${what}`;
}
