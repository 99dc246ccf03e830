import { languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode } from "../../code/paths.ts";
import { criticalPaths } from "../../config/policy.ts";
import type { Config } from "../../config/schema.ts";
import type { Repository } from "../../repo/repository.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { discover } from "../../runners/discover.ts";
import type { Project } from "../../runners/types.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import {
  checksChanges,
  isAssayStep,
  PLACEHOLDER_ACTION,
  readWorkflows,
  stepsOf,
  usesAssay,
  type Workflow,
} from "../workflows.ts";

/** What looking at a repository tells. */
export interface Survey {
  files: Snapshot;
  /** The repository's own files, without examples and other people's code. */
  own: string[];
  config: Config;
  /** Those that have tests or, where none has, all. */
  projects: Project[];
  workflows: Workflow[];
  hasCi: boolean;
  branch: string;
  /** The Assay Action, as `uses` names it. */
  action: string;
  /** The folders and files where a gap in the tests weighs more. */
  critical: string[];
}

const EXAMPLE = /(^|\/)(examples?|samples?|demos?)\//;
const OTHER_CI =
  /^(\.gitlab-ci\.yml|\.travis\.yml|\.circleci\/|\.buildkite\/|Jenkinsfile|azure-pipelines\.ya?ml|\.drone\.yml|bitbucket-pipelines\.yml)/;

export async function survey(repository: Repository, config: Config, action?: string): Promise<Survey> {
  if (action && !/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action)) {
    throw new UsageError(`${quote(action)} does not name an Action`, "Write it as OWNER/REPO@REF");
  }
  const files = await repository.workingTree();
  const [{ projects, ci }, workflows] = await Promise.all([discover(files, config), readWorkflows(files)]);
  const own = files.paths.filter((path) => !isForeign(path) && !EXAMPLE.test(path.replace(/\/(java|kotlin)\/.*/, "")));
  const tested = projects.filter(({ tests }) => tests.length > 0);
  // A workflow that cannot be read may well be the one that tests.
  const mayTest = (workflow: Workflow) => !!workflow.problem || (checksChanges(workflow) && !usesAssay(workflow));
  return {
    files,
    own,
    config,
    projects: tested.length > 0 ? tested : projects,
    workflows,
    hasCi: ci.length > 0 || workflows.some(mayTest) || files.paths.some((path) => OTHER_CI.test(path)),
    branch: await defaultBranch(repository),
    action: action || (workflows.flatMap(stepsOf).find(isAssayStep)?.uses ?? PLACEHOLDER_ACTION),
    critical: config["critical-paths"] ?? criticalPlaces(own, config),
  };
}

async function defaultBranch(repository: Repository): Promise<string> {
  const known = await repository.defaultBranch().catch(() => "HEAD");
  const ref = known === "origin/HEAD" ? "refs/remotes/origin/HEAD" : known;
  const name = ref.endsWith("HEAD") ? await repository.git.ask(["symbolic-ref", "--quiet", "--short", ref]) : ref;
  return name?.replace(/^origin\//, "") ?? "main";
}

/** The outermost folder, or else the file, whose name makes a source file critical. */
function criticalPlaces(paths: readonly string[], config: Config): string[] {
  const isCritical = criticalPaths(config);
  const sources = paths.filter((path) => languageOf(path) && !isTestCode(path) && isCritical(path));
  const places = sources.map((path) => {
    const parts = path.split("/");
    const place = parts.slice(0, parts.findIndex(isCritical) + 1).join("/");
    return place === path ? path : `${place}/`;
  });
  return [...new Set(places)].sort();
}
