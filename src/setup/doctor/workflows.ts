import { quote } from "../../support/text.ts";
import {
  asPattern,
  followedBy,
  isAssayStep,
  PLACEHOLDER_ACTION,
  readWorkflows,
  stepsOf,
  usesAssay,
  type Workflow,
  WORKFLOWS,
  type WorkflowStep,
} from "../workflows.ts";
import type { Diagnosis, Fault, Patient } from "./check.ts";

type Permissions = Workflow["permissions"];

const TO_REVIEW = ["contents: read", "checks: write", "pull-requests: write"];
const TO_KEEP_DASHBOARD = ["actions: read", "contents: read", "issues: write", "pull-requests: read"];
const TO_MONITOR = ["actions: read", "contents: read", "issues: write"];
const DISPATCH_INPUTS = ["title", "commit", "request"];

export async function checkWorkflows({ head, config }: Patient): Promise<Diagnosis> {
  const all = await readWorkflows(head);
  const ours = all.filter(usesAssay);
  const unreadable = all.flatMap(({ path, problem }) =>
    problem ? [{ place: path, message: `This is not valid YAML: ${problem}. Correct that line.` }] : [],
  );
  const faults: Fault[] = [
    ...unreadable,
    ...ours.flatMap((workflow) => faultsOf(workflow, all).map((message) => ({ place: workflow.path, message }))),
    ...dispatchFaults(`${WORKFLOWS}/${config.github.workflow}`, all),
  ];
  return { saw: ours.map(({ path }) => path.slice(WORKFLOWS.length + 1)).join(", ") || "none uses Assay", faults };
}

function faultsOf(workflow: Workflow, all: readonly Workflow[]): string[] {
  const isKnown = (pattern: string) =>
    /(?<!\\)\*/.test(pattern) || all.some(({ name }) => name === pattern || asPattern(name) === pattern);
  const hasPlaceholder = stepsOf(workflow).some(({ uses }) => uses === PLACEHOLDER_ACTION);
  return [
    ...(hasPlaceholder
      ? [`${quote(PLACEHOLDER_ACTION)} is a placeholder. Write the repository and tag that you take Assay from.`]
      : []),
    ...followedBy(workflow)
      .filter((name) => !isKnown(name))
      .map((name) => `It waits for a workflow named ${quote(name)}, and there is none. Write your CI's \`name\`.`),
    ...Object.entries(workflow.jobs).flatMap(([id, { steps, permissions = workflow.permissions }]) => {
      const needs = steps.filter(isAssayStep).flatMap((step) => needsOf(step, workflow));
      const lacks = [...new Set(needs)].filter((need) => !grants(permissions, need)).map((need) => quote(need));
      return lacks.length > 0 ? [`The job ${quote(id)} lacks permissions. Add ${lacks.join(", ")} to them.`] : [];
    }),
  ];
}

function needsOf({ with: { command, request } }: WorkflowStep, { on }: Workflow): string[] {
  if (command === "dashboard") return TO_KEEP_DASHBOARD;
  if (command === "monitor") return TO_MONITOR;
  // A step that is told what to run shows its result on the job's page, and can do with reading.
  if (command || request) return ["contents: read"];
  return "workflow_run" in on ? [...TO_REVIEW, "actions: read"] : TO_REVIEW;
}

/** With no `permissions`, a job gets the repository's default, which for a new one is to read the code. */
function grants(permissions: Permissions = { contents: "read" }, need: string): boolean {
  const [scope = "", level] = need.split(": ");
  const held = typeof permissions === "string" ? permissions.replace("-all", "") : permissions[scope];
  return held === "write" || held === level;
}

function dispatchFaults(path: string, all: readonly Workflow[]): Fault[] {
  const workflow = all.find((each) => each.path === path);
  const trigger = JSON.stringify(workflow?.on.workflow_dispatch ?? {});
  if (workflow?.problem || DISPATCH_INPUTS.every((input) => trigger.includes(`"${input}":`))) return [];
  const message = workflow
    ? "It lacks the `workflow_dispatch` inputs `title`, `commit` and `request`, so `/qa` cannot run tests or make patches. Rename it and run `assay init`."
    : "There is no such workflow, so `/qa` cannot run tests or make patches. Run `assay init`.";
  return [{ place: path, message, isMinor: true }];
}
