import { importGraph } from "../code/imports/graph.ts";
import { isTestFile } from "../code/paths.ts";
import type { Config } from "../config/schema.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { matchPaths } from "../support/globs.ts";

/** For each path, the test files that reach it through imports, nearest first, and those that the config maps to it. */
export async function testsFor(
  snapshot: Snapshot,
  config: Config,
  paths: readonly string[],
): Promise<Map<string, string[]>> {
  const reaching = await importGraph(snapshot).testsReaching(paths.filter((path) => snapshot.has(path)));
  const mappings = Object.entries(config.tests.map).map(([sources, tests]) => ({
    applies: matchPaths([sources]),
    tests: snapshot.paths.filter(matchPaths(tests)).filter((file) => isTestFile(file) || tests.includes(file)),
  }));
  return new Map(
    paths.map((path) => {
      const mapped = mappings.flatMap(({ applies, tests }) => (applies(path) ? tests : []));
      return [path, [...new Set([...(reaching.get(path) ?? []), ...mapped])]];
    }),
  );
}
