import { posix } from "node:path";
import { groupBy } from "../support/collections.ts";
import { shellWords } from "./readers/rerun.ts";
import type { JobResult, LoggedFailure } from "./types.ts";

/** Where runners check a repository out: hosted on each system, in a container, and self-hosted. */
export const WORKSPACE =
  /(?:(?:\/(?:home|Users)\/runner\/work|\/?[A-Za-z]:\/a|\/[a-z]\/a|\/__w|(?:[A-Za-z]:)?(?:\/[\w.-]{1,60}){0,6}\/_work)\/(?!_)[\w.-]{1,100}\/[\w.-]{1,100}|\/github\/workspace)(?:\/|$)/;
const IN_WORKSPACE = new RegExp(`^${WORKSPACE.source}`);

/** A printed path with forward slashes, and relative to the checkout where it lies in a runner's. */
export function normalizePath(printed: string): string {
  const path = printed
    .replace(/\\+/g, "/")
    .replace(/^(?:file:\/\/|webpack:\/\/[^/]*\/)/, "")
    .replaceAll("%20", " ");
  return posix.normalize(path.replace(IN_WORKSPACE, ""));
}

const isAbsolute = (path: string) => /^(?:[A-Za-z]:)?\//.test(path);

/** The tracked file that a printed path means. Nothing where none fits, or several fit equally. */
export type PathFinder = (printed: string, folder?: string) => string | undefined;

export function pathFinder(tracked: readonly string[]): PathFinder {
  const byName = groupBy(tracked, (path) => posix.basename(path));
  return (printed, folder = "") => {
    const path = normalizePath(printed).replace(/^(?:\.\.\/)+/, "");
    const whole = isAbsolute(path) ? path : posix.join(folder, normalizePath(printed));
    const named = byName.get(posix.basename(path)) ?? [];
    const exact = [whole, path].find((candidate) => named.some((file) => file === candidate));
    if (exact === whole) return exact;
    const [best, second] = named
      .filter((file) => file.endsWith(`/${path}`) || `/${path}`.endsWith(`/${file}`) || movedRoot(file, path))
      .map((file) => ({ file, score: sharedEnd(file, whole) + (isInFolderNamed(file, folder) ? 0.5 : 0) }))
      .sort((a, b) => b.score - a.score);
    return best?.score === second?.score ? exact : best?.file;
  };
}

/** A container often holds one package of the repository, under a root of its own such as `/app`. */
const movedRoot = (file: string, path: string) => isAbsolute(path) && sharedEnd(file, path) >= 2;

const isInFolderNamed = (file: string, folder: string) =>
  folder !== "" && `/${file}`.includes(`/${posix.basename(folder)}/`);

function sharedEnd(a: string, b: string): number {
  const [left, right] = [a.split("/").reverse(), b.split("/").reverse()];
  const differs = left.findIndex((segment, at) => segment !== right[at]);
  return differs < 0 ? left.length : differs;
}

/** The jobs with their paths as the repository names them. A path that fits no tracked file stays as printed. */
export function mapPaths(jobs: readonly JobResult[], tracked: readonly string[]): JobResult[] {
  const find = pathFinder(tracked);
  return jobs.map((job) => ({
    ...job,
    failures: job.failures.map((failure) => mapFailure(failure, find)),
    passedOnRetry: job.passedOnRetry.map(({ test, testFile }) => ({
      test,
      testFile: testFile && (find(testFile) ?? testFile),
    })),
  }));
}

function mapFailure(failure: LoggedFailure, find: PathFinder): LoggedFailure {
  const locate = (path: string | undefined) => path && find(path, failure.folder);
  const frames = failure.frames.map((frame) => ({ ...frame, path: locate(frame.path) ?? frame.path }));
  const path = locate(failure.path);
  const fallback = path ? undefined : frames.find((frame) => find(frame.path) === frame.path);
  const testFile = locate(failure.testFile) ?? failure.testFile;
  return {
    ...failure,
    ...(fallback ?? { path: path ?? failure.path }),
    frames,
    testFile,
    rerun: rerunFromRoot(failure, failure.testFile ? testFile : path),
  };
}

/** A command that names a file as a package's runner printed it works only in that package. */
function rerunFromRoot({ rerun, testFile, path }: LoggedFailure, tracked: string | undefined): string | undefined {
  const printed = testFile ?? path;
  if (!rerun || !printed || !tracked || !rerun.includes(printed)) return rerun;
  if (isAbsolute(printed)) return rerun.replace(printed, () => shellWords(tracked));
  if (!tracked.endsWith(`/${printed}`)) return rerun;
  return `${shellWords("cd", tracked.slice(0, -printed.length - 1))} && ${rerun}`;
}
