import type { Snapshot } from "../../repo/snapshot.ts";
import { upFrom, within } from "../../runners/discovery/sources.ts";
import type { Project } from "../../runners/types.ts";
import { uniqueBy } from "../../support/collections.ts";
import { stepsOf, type Workflow } from "../workflows.ts";
import { type Typed, typed } from "./commands.ts";

export type Step = { uses: string; with?: Record<string, unknown> } | { run: string; "working-directory"?: string };

interface Stack {
  project: Project;
  /** The nearest of some files, from the project's folder up. */
  find: (...names: string[]) => string | undefined;
}

const fileOr = (input: string, file: string | undefined, version: string) =>
  file ? { [`${input}-file`]: file } : { [input]: version };

/** What GitHub's Ubuntu runner needs before it can install a project. It has Rust and Swift already. */
const SET_UP: Partial<Record<Project["ecosystem"], (stack: Stack) => Step[]>> = {
  node: ({ project: { packageManager }, find }) => [
    { uses: "actions/setup-node@v6", with: fileOr("node-version", find(".nvmrc", ".node-version"), "lts/*") },
    ...(packageManager === "bun" ? [{ uses: "oven-sh/setup-bun@v2" }] : []),
    ...(packageManager === "pnpm" || packageManager === "yarn"
      ? [{ run: "npm install --global --force corepack && corepack enable" }]
      : []),
  ],
  python: ({ project: { packageManager = "pip" }, find }) => [
    { uses: "actions/setup-python@v6", with: fileOr("python-version", find(".python-version"), "3.x") },
    ...(packageManager === "pip" ? [] : [{ run: `pipx install ${packageManager}` }]),
  ],
  go: ({ find }) => [{ uses: "actions/setup-go@v7", with: fileOr("go-version", find("go.mod"), "stable") }],
  ruby: ({ find }) => [{ uses: "ruby/setup-ruby@v1", with: { "ruby-version": find(".ruby-version") ?? "ruby" } }],
  jvm: ({ find }) => [
    {
      uses: "actions/setup-java@v5",
      with: { distribution: "temurin", ...fileOr("java-version", find(".java-version"), "21") },
    },
  ],
  dotnet: ({ find }) => {
    const file = find("global.json");
    return file ? [{ uses: "actions/setup-dotnet@v5", with: { "global-json-file": file } }] : [];
  },
};

export function runStep({ folder, line }: Typed): Step {
  return { run: line, ...(folder && { "working-directory": folder }) };
}

/** The steps that set up each toolchain and install the dependencies. */
export function toolchainSteps(projects: readonly Project[], files: Snapshot, ci: readonly Workflow[]): Step[] {
  const setUps = projects.flatMap((project) => {
    const find = (...names: string[]) =>
      upFrom(project.folder)
        .flatMap((folder) => names.map((name) => within(folder, name)))
        .find((path) => files.has(path));
    return (SET_UP[project.ecosystem]?.({ project, find }) ?? []).map((step) => asInCi(step, ci));
  });
  return [
    ...uniqueBy(setUps, (step) => ("uses" in step ? step.uses : step.run)),
    ...uniqueBy(projects.flatMap(installSteps), (step) => JSON.stringify(step)),
  ];
}

function installSteps(project: Project): Step[] {
  if (project.install) return [runStep(typed(project, project.install))];
  return project.tests.some(({ runner }) => runner === "pytest") ? [{ run: "pip install pytest" }] : [];
}

/** CI knows best which release of a set-up action and of a toolchain the repository wants. */
function asInCi(step: Step, ci: readonly Workflow[]): Step {
  if (!("uses" in step)) return step;
  const action = step.uses.replace(/@.*/, "@");
  const theirs = ci.flatMap(stepsOf).find(({ uses }) => uses.startsWith(action));
  if (!theirs) return step;
  const versions = Object.entries(theirs.with).filter(([input]) => /-version(-file)?$|^distribution$/.test(input));
  const isFixed = versions.length > 0 && versions.every(([, value]) => !String(value).includes("${{"));
  return { uses: theirs.uses, with: isFixed ? Object.fromEntries(versions) : step.with };
}
