import * as z from "zod";
import type { Git } from "../repo/git.ts";
import type { Cache } from "../support/cache.ts";

const KEY = "prove/failures/1";
/** By path, when a proof of a change to it last met red tests. */
const Failures = z.record(z.string(), z.number());
const MEMORY_MS = 30 * 24 * 3600 * 1000;
const COMMITS_READ = 200;
const MANY_FIXES = 2;

/** Of `paths`, those that lately failed a proof, or were mended or reverted again and again before `base`. */
export async function troubledPaths(
  { git, cache }: { git: Git; cache: Cache },
  base: string | undefined,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const [failures, fixed] = await Promise.all([recentFailures(cache), base ? fixedPaths(git, base) : []]);
  const troubled = new Map<string, string>();
  for (const path of paths) {
    const fixes = fixed.filter((other) => other === path).length;
    if (failures.has(path)) troubled.set(path, "was part of a change whose tests failed lately");
    else if (fixes >= MANY_FIXES)
      troubled.set(path, `had ${fixes} fixes or reverts in the last ${COMMITS_READ} commits`);
  }
  return troubled;
}

export async function rememberFailure(cache: Cache, paths: readonly string[]): Promise<void> {
  const failures = await recentFailures(cache);
  for (const path of paths) failures.set(path, Date.now());
  await cache.set(KEY, Object.fromEntries(failures));
}

async function recentFailures(cache: Cache): Promise<Map<string, number>> {
  const stored = Object.entries((await cache.get(KEY, Failures)) ?? {});
  return new Map(stored.filter(([, time]) => Date.now() - time < MEMORY_MS));
}

/** The paths of each recent commit that calls itself a fix. The first commit of a shallow clone is left out. */
async function fixedPaths(git: Git, base: string): Promise<string[]> {
  const format = ["--format=%x01%s", "--name-only", "--no-renames", "--min-parents=1", "-z"];
  const log = (await git.ask(["log", `--max-count=${COMMITS_READ}`, ...format, base, "--"])) ?? "";
  return log.split("\x01").flatMap((commit) => {
    const [subject = "", ...paths] = commit.split(/\0\n?/);
    return /\b(fix(e[sd])?|hotfix|bug|revert|regression)\b/i.test(subject) ? paths : [];
  });
}
