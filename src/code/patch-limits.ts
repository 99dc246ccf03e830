import { CONFIG_PATHS } from "../config/load.ts";
import type { Config } from "../config/schema.ts";
import type { Commit } from "../report/report.ts";
import { sum } from "../support/collections.ts";
import { matchPaths, type PathMatcher } from "../support/globs.ts";
import { plural, quote } from "../support/text.ts";
import { isTestCode } from "./paths.ts";

const MAX_BYTES = 10 * 2 ** 20;

/** A part of a path that leaves the tree or enters `.git`, also as Windows and macOS would resolve it. */
const UNSAFE_PART = /^(|\.+|\.git[. ]*|git~\d+|node_modules)$|[\\:\p{Cc}\p{Cf}]/iu;

/** What steers CI, git or Assay. In lower case. */
const isMachinery = matchPaths([
  ...CONFIG_PATHS,
  "/.github/{workflows,actions}",
  "/.{circleci,buildkite,gitlab,gitea,forgejo,woodpecker,husky,githooks}",
  ".{gitlab-ci,travis,drone}.{yml,yaml}",
  "{azure,bitbucket}-pipelines.{yml,yaml}",
  "jenkinsfile",
  "codeowners",
  ".git{modules,attributes}",
]);

/** What it takes to plan tests and to give a repository a runner. */
const isTestSetUp = matchPaths([
  "*test-plan*.md",
  "{features,package,package-lock}.json",
  "{vitest,jest,playwright}.{config,setup}.*",
  "{pytest.ini,.rspec}",
]);

const WRITES_ONLY_TESTS = new Set(["generate", "reproduce"]);

/** Whether the file is of a kind that may hold elements: JSX, a Vue or an Angular component, or HTML. */
export const mayHoldMarkup = (path: string) => /\.([jt]sx?|mjs|vue|html?)$/.test(path);

/** The paths that a command's patch may change. `addsTestIds` is the one case in which `generate` edits the application. */
export function editablePaths(command: string, config: Config, addsTestIds = false): PathMatcher {
  const isProtected = matchPaths(config.patch.protected);
  return (path) =>
    !path.split("/").some((part) => UNSAFE_PART.test(part)) &&
    !isMachinery(path.toLowerCase()) &&
    !isProtected(path) &&
    (!WRITES_ONLY_TESTS.has(command) || isTestCode(path) || isTestSetUp(path) || (addsTestIds && mayHoldMarkup(path)));
}

/** How a patch oversteps its paths or its size. It needs only the commits, so publishing can ask again. */
export function limitBreaches(
  command: string,
  commits: readonly Commit[],
  config: Config,
  addsTestIds = false,
): string[] {
  const files = commits.flatMap((commit) => commit.files);
  const paths = [...new Set(files.map(({ path }) => path))];
  const mayEdit = editablePaths(command, config, addsTestIds);
  const irregular = files.filter(({ mode, base64 }) => base64 !== null && !/^100(644|755)$/.test(mode));
  const bytes = sum(files.map(({ base64 }) => Buffer.byteLength(base64 ?? "", "base64")));
  const most = config.patch["max-files"];
  return [
    ...paths.filter((path) => !mayEdit(path)).map((path) => `${quote(command)} may not change ${quote(path)}.`),
    ...irregular.map(({ path }) => `${quote(path)} is not a regular file.`),
    ...(paths.length > most ? [`It changes ${plural(paths.length, "file")}, and \`patch.max-files\` is ${most}.`] : []),
    ...(bytes > MAX_BYTES ? [`Its files are over ${MAX_BYTES / 2 ** 20} MB.`] : []),
  ];
}
