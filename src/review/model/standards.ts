import { posix } from "node:path";
import type { Snapshot } from "../../repo/snapshot.ts";
import { matchPaths } from "../../support/globs.ts";
import { truncate } from "../../support/text.ts";

/** A file in which a repository says how its code should be written. */
export interface Standard {
  path: string;
  text: string;
  /** The start of the paths that it speaks for. */
  governs: string;
}

const USUAL = /(^|\/)(CLAUDE|AGENTS|CONTRIBUTING)\.md$/i;
/** Files kept here speak for the whole repository. */
const SIDE_FOLDERS = new Set([".", ".github", ".claude", "docs"]);
const MAX_CHARACTERS = 40_000;

/** The standards for any of `paths`. `trusted` must be files that the change under review cannot alter. */
export async function readStandards(
  trusted: Snapshot,
  globs: readonly string[],
  paths: readonly string[],
): Promise<Standard[]> {
  const isConfigured = matchPaths(globs);
  const found = trusted.paths
    .filter((path) => isConfigured(path) || USUAL.test(path))
    .map((path) => {
      const folder = posix.dirname(path);
      return { path, governs: isConfigured(path) || SIDE_FOLDERS.has(folder) ? "" : `${folder}/` };
    })
    .filter(({ governs }) => paths.some((path) => path.startsWith(governs)));
  return Promise.all(
    found.map(async (file) => ({ ...file, text: truncate((await trusted.text(file.path)) ?? "", MAX_CHARACTERS) })),
  );
}

export function standardsFor(path: string, standards: readonly Standard[]): Standard[] {
  return standards.filter(({ governs }) => path.startsWith(governs));
}
