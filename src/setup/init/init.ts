import { CONFIG_PATHS } from "../../config/load.ts";
import type { Config } from "../../config/schema.ts";
import type { Repository } from "../../repo/repository.ts";
import type { Report, Section } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import { quote } from "../../support/text.ts";
import { PLACEHOLDER_ACTION, usesAssay, WORKFLOWS } from "../workflows.ts";
import { create, exists, linkFrom, type NewFile } from "./files.ts";
import { guideFile } from "./guide.ts";
import { type Survey, survey } from "./survey.ts";
import { workflowFiles } from "./workflow-files.ts";

export interface InitOptions {
  action?: string;
  app: boolean;
  dashboard: boolean;
  monitor: boolean;
  dryRun: boolean;
}

const AGENT_FILE = /^(AGENTS|CLAUDE)\.md$/i;
const MAX_EXAMPLES = 5;
const MONITOR_EXAMPLE = `
# What the monitor workflow checks. The kind is site, api or tests.
# monitor:
#   checks:
#     site: { kind: site, url: https://example.com }
`;

/** Writes the files that a repository lacks. Each is a step of the report. */
export async function initialise(repository: Repository, config: Config, options: InitOptions): Promise<Report> {
  const found = await survey(repository, config, options.action);
  const guide = guideFile(found);
  const files = [configFile(found, options), ...workflowFiles(found, options), guide];
  const missing = files.filter(({ path }) => !exists(repository, path));
  const steps = files.map((file) => create(repository, file, options.dryRun));
  if (options.dryRun || exists(repository, guide.path)) {
    const readers = found.files.paths.filter((path) => AGENT_FILE.test(path));
    steps.push(...readers.map((path) => linkFrom(repository, path, guide.path, options.dryRun)));
  }
  const next = { title: "Next", items: nextSteps(found, missing, options) };
  return createReport("init", { steps, sections: [...(options.dryRun ? missing.map(preview) : []), next] });
}

function preview({ path, text }: NewFile): Section {
  return { title: path, code: { language: path.endsWith(".md") ? "markdown" : "yaml", text } };
}

function configFile({ files, critical }: Survey, { dashboard, monitor }: InitOptions): NewFile {
  // Left as a comment: a list would replace the default, which also covers the folders that come later.
  const examples = critical.length > 0 ? critical.slice(0, MAX_EXAMPLES) : ["src/core/"];
  const text = `# Assay's settings. Every key is optional.

# The verdict that fails Assay's check: block, warn or never. Unset, it only advises on GitHub.
# fail-on: block

github:
  # What runs on each push to a pull request. Add prove to run the tests against broken code.
  automatic: [review]

dashboard:
  # One issue with the score, signals and flaky tests. With it, Assay learns which findings you accept.
  enabled: ${String(dashboard)}

# Where a gap in the tests weighs more. Unset, paths that name auth, payments, billing, permissions or migrations.
# critical-paths:
${examples.map((place) => `#   - ${JSON.stringify(place)}\n`).join("")}${monitor ? MONITOR_EXAMPLE : ""}`;
  return { path: CONFIG_PATHS.find((path) => files.has(path)) ?? CONFIG_PATHS[0], purpose: "the config", text };
}

function nextSteps(
  { action, workflows, config, projects, branch }: Survey,
  missing: NewFile[],
  { app, dashboard, monitor }: InitOptions,
) {
  const main = workflows.find(({ path }) => path === `${WORKFLOWS}/${config.github.workflow}`);
  return [
    action === PLACEHOLDER_ACTION &&
      `In the workflows, replace ${quote(action)} with the repository and tag that you take Assay from.`,
    main &&
      !usesAssay(main) &&
      `${quote(main.path)} does not use Assay. Name a free file in the config's \`github.workflow\` and run init again.`,
    dashboard &&
      !config.dashboard.enabled &&
      !missing.some(({ path }) => path === CONFIG_PATHS[0]) &&
      "Your config was kept: set `dashboard.enabled` to `true` in it.",
    monitor &&
      Object.keys(config.monitor.checks).length === 0 &&
      "Name what to check in the config's `monitor.checks`. For a heartbeat, add the secret ASSAY_HEARTBEAT_URL.",
    projects.every(({ tests }) => tests.length === 0) &&
      "No test command was found. If there is one, name it in the config's `tests.commands`.",
    missing.length > 0 && `Commit the files and merge them into ${quote(branch)}, where Assay reads them.`,
    missing.length > 0 &&
      `For Claude's ${app ? "patches" : "review"}, add the repository secret ANTHROPIC_API_KEY. The rest works without it.`,
    "`assay doctor` checks the set-up.",
  ].filter((item) => typeof item === "string");
}
