import { posix } from "node:path";
import { groupBy } from "../../support/collections.ts";

const INSTALLED = /(^|\/)(node_modules|site-packages|dist-packages|\.cargo\/registry)\//;

/**
 * Finds the repository file that a report means. Reports name files from another machine's root, from a package, or by
 * import path, so the longest shared ending wins, and then a file in `folder`. A tie is no match.
 */
export function pathMatcher(paths: readonly string[], folder = ""): (names: readonly string[]) => string | undefined {
  const byName = groupBy(paths, (path) => posix.basename(path));

  function match(reported: string): string | undefined {
    const name = posix.normalize(reported.replaceAll("\\", "/").replace(/^file:\/\//, ""));
    const candidates = INSTALLED.test(name) ? [] : (byName.get(posix.basename(name)) ?? []);
    const local = posix.join(folder, name);
    if (candidates.some((path) => path === local)) return local;

    const parts = name.split("/").filter((part) => part !== "" && part !== "..");
    const [best, second] = candidates
      .map((path) => ({ path, score: scoreOf(path, parts, folder) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    return best?.score === second?.score ? undefined : best?.path;
  }

  return (names) => names.map(match).find((path) => path !== undefined);
}

function scoreOf(path: string, reported: string[], folder: string): number {
  const parts = path.split("/");
  let shared = 0;
  while (shared < parts.length && parts.at(-1 - shared) === reported.at(-1 - shared)) shared++;
  const isInFolder = folder !== "" && path.startsWith(`${folder}/`);
  const ownDepth = parts.length - (isInFolder ? folder.split("/").length : 0);
  const isWhole = shared >= ownDepth || shared === reported.length;
  // A Go module below the root shares no more with its import path than the package's own folders.
  if (!isWhole && !path.endsWith(".go")) return 0;
  return shared * 4 + Number(isInFolder) * 2 + Number(isWhole);
}
