import path from "node:path";
import type { Repository } from "../../repo/repository.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { type Coverage, mergeCoverage } from "../../runners/coverage/coverage.ts";
import { packageOf, readCoverageFile } from "../../runners/coverage/read.ts";

/** The coverage of a snapshot that someone else measured, if there is any. */
export async function givenCoverage(
  snapshot: Snapshot,
  files: readonly string[],
  { cwd, repository }: { cwd: string; repository: Repository },
): Promise<Coverage | undefined> {
  if (files.length === 0) return undefined;
  return mergeCoverage(
    files.map((name) => {
      const file = path.resolve(cwd, name);
      return readCoverageFile(
        file,
        snapshot.paths,
        packageOf(path.relative(repository.root, file).replaceAll(path.sep, "/")),
      );
    }),
  );
}
