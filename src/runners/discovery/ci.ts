import * as z from "zod";
import { parseYaml } from "../../support/yaml.ts";
import type { Entry } from "./commands.ts";
import { GUIDES, type Sources, within } from "./sources.ts";

export interface Job {
  entries: Entry[];
  services: string[];
}

const Scalars = z.record(z.string(), z.coerce.string().catch("")).catch({});
const Defaults = z
  .object({ run: z.object({ "working-directory": z.string() }) })
  .optional()
  .catch(undefined);
const WorkflowStep = z
  .object({
    run: z.string(),
    if: z.coerce.string().optional(),
    "working-directory": z.string().optional(),
    env: Scalars,
  })
  .optional()
  .catch(undefined);
const Workflow = z.object({
  on: z.unknown(),
  env: Scalars,
  defaults: Defaults,
  jobs: z.record(
    z.string(),
    z.object({
      "runs-on": z.unknown().optional(),
      if: z.coerce.string().optional(),
      env: Scalars,
      defaults: Defaults,
      services: z.record(z.string(), z.unknown()).catch({}),
      steps: z.array(WorkflowStep).catch([]),
    }),
  ),
});

/** The jobs that check a change: those of workflows that a pull request or a push starts, or failing that of any. */
export function ciJobs(sources: Sources): Job[] {
  const workflows = [...sources.texts]
    .filter(([file]) => file.startsWith(".github/workflows/"))
    .flatMap(([file, text]) => {
      const workflow = Workflow.safeParse(dataOf(text)).data;
      return workflow ? [{ file, workflow, triggers: JSON.stringify(workflow.on ?? "") }] : [];
    });
  const onChange = workflows.filter(({ triggers }) =>
    /pull_request|merge_group|workflow_call|"push"(?!:\{"tags)/.test(triggers),
  );
  const chosen = onChange.length > 0 ? onChange : workflows;
  const others = [".gitlab-ci.yml", ".circleci/config.yml", ".travis.yml"].map((file) => ({
    services: [],
    entries: scriptsIn(dataOf(sources.text("", file) ?? "")).map((script) => ({ script, folder: "", source: file })),
  }));
  return [...chosen.flatMap(({ file, workflow }) => workflowJobs(file, workflow)), ...others];
}

function workflowJobs(file: string, workflow: z.infer<typeof Workflow>): Job[] {
  const folderOf = (defaults: z.infer<typeof Defaults>) => defaults?.run["working-directory"];
  return Object.entries(workflow.jobs)
    .filter(([, job]) => job.if !== "false" && !/^"windows/.test(JSON.stringify(job["runs-on"] ?? "")))
    .map(([name, job]) => ({
      services: Object.keys(job.services),
      entries: job.steps.flatMap((step): Entry[] => {
        if (!step || step.if === "false" || /== '(windows|macos)/i.test(step.if ?? "")) return [];
        const folder = within(step["working-directory"] ?? folderOf(job.defaults) ?? folderOf(workflow.defaults) ?? "");
        if (/\$|^\/|^\.\./.test(folder)) return [];
        const env = Object.entries({ ...workflow.env, ...job.env, ...step.env }).filter(
          ([key, value]) => !value.includes("${{") && !/COLOR|^(CI|PATH|HOME)$/.test(key),
        );
        return [{ script: step.run, folder, env: Object.fromEntries(env), source: `${file}: the ${name} job` }];
      }),
    }));
}

/** The shell lines of another CI service's file, wherever they are nested. */
function scriptsIn(node: unknown, key = "", depth = 0): string[] {
  if (typeof node === "string") return /^(script|run|command)$/.test(key) ? [node] : [];
  if (typeof node !== "object" || node === null || depth > 8) return [];
  return Object.entries(node).flatMap(([name, value]) => scriptsIn(value, Array.isArray(node) ? key : name, depth + 1));
}

/** The commands that a repository's guides show, in code blocks or in backticks. */
export function guideEntries(sources: Sources): Entry[] {
  return [...sources.texts]
    .filter(([file]) => GUIDES.test(file))
    .flatMap(([source, text]) => {
      const blocks = [...text.matchAll(/^ *```.*\n([^]*?)^ *```/gm)].flatMap(([, block = ""]) => block.split("\n"));
      const spans = [...text.matchAll(/`([^`\n]+)`|^ {4,8}(\S.*)/gm)].map(
        ([, span, indented]) => span ?? indented ?? "",
      );
      const lines = [...blocks, ...spans].map((line) => line.trim().replace(/^[$>] /, ""));
      // A line with a placeholder is an example, and a lone path is a mention.
      const commands = lines.filter(
        (line) => /^[\w./][^<>[\]{}()]{0,200}$/.test(line) && /test|spec/.test(line) && /^\.\/| |^\w+$/.test(line),
      );
      return [...new Set(commands)].map((script) => ({ script, folder: "", source }));
    });
}

function dataOf(text: string): unknown {
  try {
    return parseYaml(text, { uniqueKeys: false, merge: true });
  } catch {
    return undefined;
  }
}
