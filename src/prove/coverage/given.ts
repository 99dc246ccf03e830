import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Config } from "../../config/schema.ts";
import { artifactsOf, openArtifact } from "../../github/ci/downloads.ts";
import { ciRunsAt, isForkRun } from "../../github/ci/runs.ts";
import type { GitHub } from "../../github/client.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Step } from "../../report/report.ts";
import { type Coverage, mergeCoverage } from "../../runners/coverage/coverage.ts";
import { packageOf, readCoverage, readCoverageFile, refuseIfTooLarge } from "../../runners/coverage/read.ts";
import { describeError } from "../../support/errors.ts";
import { matchPaths } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";

/** Coverage that something else measured. */
export interface GivenCoverage {
  head?: Coverage;
  base?: Coverage;
  /** How the search for artifacts went. */
  step?: Step;
}

/** Reads the reports that the user named. `files` are absolute. */
export function coverageInFiles(files: readonly string[], snapshot: Snapshot, root: string): Coverage | undefined {
  const folderOf = (file: string) => packageOf(path.relative(root, file).replaceAll(path.sep, "/"));
  const reports = files.map((file) => readCoverageFile(file, snapshot.paths, folderOf(file)));
  return reports.length > 0 ? mergeCoverage(reports) : undefined;
}

/** Reads the artifacts that the config names. Where there are none, or they are unreadable, Assay measures for itself. */
export async function coverageInArtifacts(github: GitHub, change: Change, config: Config): Promise<GivenCoverage> {
  const globs = config.prove["coverage-artifacts"];
  if (globs.length === 0) return {};
  const step = (status: Step["status"], reason?: string) => ({ name: "read coverage artifacts", status, reason });
  try {
    const [head, base] = await Promise.all([change.head, change.base].map((side) => coverageAt(github, side, globs)));
    return head ? { head, base, step: step("ran") } : { step: step("skipped", "CI has uploaded none for this commit") };
  } catch (error) {
    return { step: step("failed", describeError(error)) };
  }
}

/** What the artifacts of these names say of one commit, if CI has uploaded any. */
async function coverageAt(github: GitHub, snapshot: Snapshot, globs: string[]): Promise<Coverage | undefined> {
  const isWanted = matchPaths(globs);
  const runs = snapshot.commit ? await ciRunsAt(github, snapshot.commit) : [];
  const reports: Coverage[] = [];
  // A fork writes its own artifacts, so they must not clear a finding.
  for (const run of runs.filter((candidate) => !isForkRun(github, candidate))) {
    for (const artifact of (await artifactsOf(github, run.id)).filter(({ name }) => isWanted(name))) {
      const name = `The artifact ${quote(artifact.name)}`;
      refuseIfTooLarge(name, artifact.size_in_bytes);
      const zip = await openArtifact(github, artifact);
      if (zip) reports.push(readCoverage({ name, bytes: await buffer(zip) }, snapshot.paths));
    }
  }
  return reports.length > 0 ? mergeCoverage(reports) : undefined;
}
