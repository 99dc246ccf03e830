import fs from "node:fs";
import path from "node:path";
import { isForeign } from "../../code/paths.ts";
import type { Repository } from "../../repo/repository.ts";
import { isCoverageName, refuseIfTooLarge } from "../../runners/coverage/read.ts";
import { expand } from "../../runners/reports.ts";
import { UsageError } from "../../support/errors.ts";
import { matchPaths } from "../../support/globs.ts";
import type { Target } from "../findings.ts";

export interface ReportFile {
  /** From the repository's root. */
  name: string;
  /** The user named it, so it must be a report. */
  isNamed?: boolean;
  bytes: () => Promise<Uint8Array> | Uint8Array;
}

const OTHER_REPORTS =
  /(^|\/)([^/]*junit[^/]*\.xml|TEST-[^/]+\.xml|(test[-_]?)?(results?|reports?)\.xml|test-results\/.*\.xml|([\w.]+[-_.])?audit([-_.](report|results?))?\.(nd)?json|[^/]*(eslint|lint[-_.](report|results?))[^/]*\.json|[^/]*lint[^/]*\.sarif)$/i;
const SETTINGS = /eslintrc|tsconfig|(^|\/)\.github\//;
/** Folders that git usually ignores, and where in each the tools write. */
const OUTPUT_FOLDERS: [name: RegExp, places: string[]][] = [
  [/(^|\/)\.?(coverage|(test[-_])?(reports?|results)|junit)\/$/, ["**"]],
  [/(^|\/)target\/$/, ["site/jacoco/*.xml", "surefire-reports/*.xml"]],
  [/(^|\/)build\/$/, ["reports/jacoco/**", "test-results/**", "coverage/**"]],
];

/** The reports in the snapshot and, for a working tree, among the files that git ignores. `named` are absolute. */
export async function reportFiles(
  { head, config }: Target,
  repository: Repository,
  named: string[],
): Promise<ReportFile[]> {
  const { root } = repository;
  const relative = (file: string) => path.relative(root, file).replaceAll(path.sep, "/");
  const isConfigured = matchPaths(config.audit.reports);
  const isUsual = (name: string) => (isCoverageName(name) || OTHER_REPORTS.test(name)) && !SETTINGS.test(name);
  const isSample = (name: string) => isForeign(name.replace(/^(build|target)\//, ""));
  const given = named.map((file): ReportFile => {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
      throw new UsageError(`There is no file ${file}`, "Check the path given to --report");
    return { name: relative(file), isNamed: true, bytes: () => bytesOnDisk(file) };
  });

  const ignored = head.commit ? [] : (await ignoredFiles(repository, config.audit.reports)).map(relative);
  const found = [...new Set([...head.paths, ...ignored])]
    .filter((name) => isConfigured(name) || (isUsual(name) && !isSample(name)))
    .filter((name) => !given.some((file) => file.name === name))
    .map((name): ReportFile => {
      const stored = async () => {
        const blob = await head.bytes(name);
        if (typeof blob === "string") throw new Error(`${name} is ${blob}`);
        return blob;
      };
      return { name, bytes: head.commit ? stored : () => bytesOnDisk(path.join(root, name)) };
    });
  return [...given, ...found];
}

function bytesOnDisk(file: string): Uint8Array {
  refuseIfTooLarge(path.basename(file), fs.statSync(file).size);
  return fs.readFileSync(file);
}

async function ignoredFiles({ git, root }: Repository, globs: string[]): Promise<string[]> {
  const entries = await git.records(["ls-files", "--others", "--ignored", "--exclude-standard", "--directory", "-z"]);
  const usual = entries.flatMap((entry) => {
    if (!entry.endsWith("/")) return [path.join(root, entry)];
    const [, places = []] = OUTPUT_FOLDERS.find(([name]) => name.test(entry)) ?? [];
    return places.flatMap((place) => expand(path.join(root, entry), place));
  });
  return [...usual, ...globs.flatMap((glob) => expand(root, glob)).filter((file) => file.startsWith(root + path.sep))];
}
