import { applyPolicy } from "../config/policy.ts";
import type { Config } from "../config/schema.ts";
import type { Finding } from "../report/finding.ts";
import { matchPaths } from "../support/globs.ts";

/** Matches globs against a URL's path, with and without its query, and against the whole URL. */
export function matchUrls(globs: readonly string[]): (url: string) => boolean {
  const matches = matchPaths(globs);
  return (url) => {
    const { pathname = "", search = "", hash = "" } = URL.parse(url) ?? {};
    const path = pathname.slice(1);
    return [path, path + search + hash, url].some((form) => form !== "" && matches(form));
  };
}

/** The config's `rules` and `ignore`, for findings whose path is a URL. */
export function applyUrlPolicy(findings: readonly Finding[], config: Config): Finding[] {
  const isIgnored = matchUrls(config.ignore);
  const kept = findings.filter(({ path }) => !isIgnored(path));
  return applyPolicy(kept, { ...config, ignore: [] });
}
