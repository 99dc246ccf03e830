import { readFileSync } from "node:fs";
import { assetPath } from "../support/assets.ts";

const TEMPLATES = {
  /** Reviews and commands with no App: a trusted job, and a read-only one for the repository's code. */
  action: "assay.yml",
  /** The read-only job alone, which the App dispatches. */
  app: "assay-app.yml",
  /** Gives forks their comments where there is no App. */
  forks: "assay-forks.yml",
  /** Explains failed CI where there is no App. */
  ci: "assay-ci.yml",
  /** Checks a deployed product on a schedule: a read-only job, and one that keeps the issues. */
  monitor: "assay-monitor.yml",
} as const;

const PLACEHOLDER = "YOUR_ORG/assay@main";

/** The text of a workflow that users add to their repository, naming the Action where the environment tells it. */
export function workflowTemplate(name: keyof typeof TEMPLATES, env: NodeJS.ProcessEnv): string {
  const running = env.GITHUB_ACTION_REPOSITORY && `${env.GITHUB_ACTION_REPOSITORY}@${env.GITHUB_ACTION_REF ?? "main"}`;
  const text = readFileSync(assetPath(`bot/assets/${TEMPLATES[name]}`), "utf8");
  return text.replaceAll(PLACEHOLDER, env.ASSAY_ACTION || running || PLACEHOLDER);
}
