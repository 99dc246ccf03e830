import yaml from "yaml";
import * as z from "zod";
import type { Snapshot } from "../repo/snapshot.ts";
import { describeError } from "../support/errors.ts";

export const WORKFLOWS = ".github/workflows";
export const PLACEHOLDER_ACTION = "YOUR_ORG/assay@main";

const ASSAY_ACTION = /^[\w.-]+\/[\w.-]*assay[\w.-]*@/i;

const Mapping = z.record(z.string(), z.unknown());
const Permissions = z.union([z.string(), Mapping]).optional().catch(undefined);
const Step = z.object({ uses: z.string().catch(""), with: Mapping.catch({}) }).catch({ uses: "", with: {} });
const Job = z.object({ permissions: Permissions, steps: z.array(Step).catch([]) });
const Triggers = z.union([
  z.string().transform((name): Record<string, unknown> => ({ [name]: null })),
  z
    .array(z.string())
    .transform((names): Record<string, unknown> => Object.fromEntries(names.map((one) => [one, null]))),
  Mapping,
]);
const Definition = z.object({
  name: z
    .union([z.string(), z.number().transform(String)])
    .optional()
    .catch(undefined),
  on: Triggers.catch({}),
  permissions: Permissions,
  jobs: z.record(z.string(), Job).catch({}),
});

export type WorkflowStep = z.infer<typeof Step>;

export interface Workflow extends Omit<z.infer<typeof Definition>, "name"> {
  path: string;
  /** What GitHub calls it, which for one with no name is its path. */
  name: string;
  /** Why it is not YAML, if it is not. */
  problem?: string;
}

export async function readWorkflows(snapshot: Snapshot): Promise<Workflow[]> {
  const paths = snapshot.paths.filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path)).sort();
  return Promise.all(paths.map(async (path) => parseWorkflow(path, (await snapshot.text(path)) ?? "")));
}

function parseWorkflow(path: string, text: string): Workflow {
  const empty = { path, name: path, on: {}, jobs: {} };
  try {
    const definition = Definition.safeParse(yaml.parse(text, { logLevel: "error" })).data;
    return { ...empty, ...definition, name: definition?.name || path };
  } catch (error) {
    return { ...empty, problem: describeError(error).replace(/:$/, "") };
  }
}

export const isAssayStep = ({ uses }: WorkflowStep) => ASSAY_ACTION.test(uses);

export const stepsOf = ({ jobs }: Workflow) => Object.values(jobs).flatMap(({ steps }) => steps);

export const usesAssay = (workflow: Workflow) => stepsOf(workflow).some(isAssayStep);

export const runsCommand = (workflow: Workflow, command: string) =>
  stepsOf(workflow).some((step) => isAssayStep(step) && step.with.command === command);

/** Whether a pull request, the merge queue or a push to a branch starts it. */
export function checksChanges({ on }: Workflow): boolean {
  const filters = Object.keys(Mapping.safeParse(on.push).data ?? {});
  const isForTags = filters.includes("tags") && !filters.some((filter) => filter.startsWith("branches"));
  return "pull_request" in on || "merge_group" in on || ("push" in on && !isForTags);
}

/** The names of the workflows whose end starts it. */
export function followedBy({ on }: Workflow): string[] {
  const Names = z.object({ workflows: z.union([z.string(), z.array(z.string())]) });
  return [Names.safeParse(on.workflow_run).data?.workflows ?? []].flat();
}

/** `workflow_run` reads a name as a pattern, in which `C++` would not match itself. */
export const asPattern = (name: string) => name.replace(/[\\*?+[\]!]/g, "\\$&");
