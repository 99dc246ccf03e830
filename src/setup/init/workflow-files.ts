import { readFileSync } from "node:fs";
import yaml from "yaml";
import { assetPath } from "../../support/assets.ts";
import { uniqueBy } from "../../support/collections.ts";
import {
  asPattern,
  checksChanges,
  followedBy,
  PLACEHOLDER_ACTION,
  runsCommand,
  usesAssay,
  WORKFLOWS,
} from "../workflows.ts";
import { placeOf, testLines } from "./commands.ts";
import type { NewFile } from "./files.ts";
import type { Survey } from "./survey.ts";
import { runStep, toolchainSteps } from "./toolchain.ts";

const TEST_WORKFLOW = "Tests";
const TOOLCHAIN_LINE = /^( *)# Set up the toolchain.*\n/m;

const toYaml = (value: unknown) => yaml.stringify(value, { lineWidth: 0, aliasDuplicateObjects: false });

/** The workflows that the repository should have. One that it has under another name stands in for ours. */
export function workflowFiles(
  survey: Survey,
  { app, dashboard, monitor }: Record<"app" | "dashboard" | "monitor", boolean>,
): NewFile[] {
  const { workflows, config } = survey;
  const ours = workflows.filter(usesAssay);
  const tests = testWorkflow(survey);
  const existing = ours.find(({ on }) => (app ? "workflow_dispatch" : "pull_request") in on);
  const main = {
    path: existing?.path ?? `${WORKFLOWS}/${config.github.workflow}`,
    purpose: app ? "runs the repository's code for the App" : "reviews pull requests and answers `/qa`",
    text: fitted(app ? "assay-app.yml" : "assay.yml", survey),
  };
  const hasChecks = Object.keys(config.monitor.checks).length > 0;
  const scheduled = [
    ...(dashboard || config.dashboard.enabled
      ? [scheduledWorkflow("dashboard", "updates the dashboard each day", survey)]
      : []),
    ...(monitor || hasChecks ? [scheduledWorkflow("monitor", "checks the deployed product each hour", survey)] : []),
  ];
  if (app) return [...tests, main, ...scheduled];

  function follower(template: string, names: string[], purpose: string): NewFile[] {
    const patterns = [...new Set(names.map(asPattern))];
    const same = ours.find((workflow) => followedBy(workflow).some((name) => patterns.includes(name)));
    const list = `workflows: [${patterns.map((pattern) => JSON.stringify(pattern)).join(", ")}]`;
    const text = fitted(template, survey).replace(/workflows: \[.*\]/, () => list);
    return names.length > 0 ? [{ path: same?.path ?? `${WORKFLOWS}/${template}`, purpose, text }] : [];
  }
  const ci = workflows.filter((workflow) => checksChanges(workflow) && !usesAssay(workflow)).map(({ name }) => name);
  return [
    ...tests,
    main,
    ...follower("assay-ci.yml", tests.length > 0 ? [TEST_WORKFLOW] : ci, "explains failed CI"),
    ...follower("assay-forks.yml", [existing?.name ?? "Assay"], "comments on pull requests from forks"),
    ...scheduled,
  ];
}

function scheduledWorkflow(command: string, purpose: string, survey: Survey): NewFile {
  const name = `assay-${command}.yml`;
  const path = survey.workflows.find((workflow) => runsCommand(workflow, command))?.path ?? `${WORKFLOWS}/${name}`;
  return { path, purpose, text: fitted(name, survey) };
}

function fitted(template: string, { action, projects, files, workflows }: Survey): string {
  const steps = toolchainSteps(projects, files, workflows.filter(checksChanges));
  return readFileSync(assetPath(`bot/assets/${template}`), "utf8")
    .replaceAll(PLACEHOLDER_ACTION, () => action)
    .replace(TOOLCHAIN_LINE, (line, margin: string) =>
      steps.length > 0 ? toYaml(steps).replace(/^(?=.)/gm, margin) : line,
    );
}

function testWorkflow({ hasCi, projects, files, branch }: Survey): NewFile[] {
  // End-to-end tests need browsers and a running product, which nothing here can guess.
  const lines = projects.flatMap((project) =>
    project.tests
      .filter(({ suite, runner }) => suite !== "e2e" && runner !== "playwright" && runner !== "cypress")
      .filter((command, index, all) => index === all.findIndex(({ runner }) => runner === command.runner))
      .flatMap((command) => testLines(project, command)),
  );
  if (hasCi || lines.length === 0) return [];
  const steps = [
    { uses: "actions/checkout@v7", with: { "persist-credentials": false } },
    ...toolchainSteps(projects, files, []),
    ...uniqueBy(lines, placeOf).map(runStep),
  ];
  const parts = [
    { name: TEST_WORKFLOW },
    { on: { pull_request: {}, push: { branches: [asPattern(branch)] } } },
    { permissions: { contents: "read" } },
    { jobs: { test: { "runs-on": "ubuntu-latest", "timeout-minutes": 30, steps } } },
  ];
  return [{ path: `${WORKFLOWS}/tests.yml`, purpose: "runs the tests", text: parts.map(toYaml).join("\n") }];
}
