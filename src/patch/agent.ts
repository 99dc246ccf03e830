import { posix } from "node:path";
import * as z from "zod";
import { editTool } from "../model/edit-tool.ts";
import { visibleFiles } from "../model/files.ts";
import { defineTool, type Question, type Tool, ToolRefusal } from "../model/question.ts";
import { readingTools } from "../model/reading-tools.ts";
import { assignTests } from "../runners/assign.ts";
import type { PathMatcher } from "../support/globs.ts";
import { truncate } from "../support/text.ts";
import { type CheckResult, isRed, summarise } from "./checks.ts";
import type { Workshop } from "./workshop.ts";

const TOOL_ROUNDS = 24;
const FAULTS_SHOWN = 8;

export interface Task<Answer> extends Omit<Question<Answer>, "tools"> {
  /** Narrows the workshop's paths for this task. */
  mayEdit?: PathMatcher;
  /** It may read and search, and nothing else. */
  readOnly?: boolean;
}

/** Lets the model read, search, edit and run checks in the workshop until it answers. Throws a `ModelError`. */
export async function askModel<Answer>(
  workshop: Workshop,
  { mayEdit, readOnly, ...question }: Task<Answer>,
): Promise<Answer> {
  const { model } = workshop.context;
  if (!model) throw new Error("A stage asked for a model, and the pipeline was given none");
  const tools = readingTools(async () => visibleFiles(await workshop.files(), workshop.config));
  if (!readOnly) {
    await workshop.confine();
    tools.push(editingTool(workshop, mayEdit), runningTool(workshop));
  }
  return model.ask({ maxToolRounds: TOOL_ROUNDS, ...question, tools });
}

/** Results as a model reads them. */
export function describeResults(results: readonly CheckResult[]): string {
  const described = results.map((result) => {
    const faults = result.faults
      .slice(0, FAULTS_SHOWN)
      .map(({ failure: { test, path, line, message, excerpt } }) =>
        [[test, path && (line ? `${path}:${line}` : path)].filter(Boolean).join(" at "), message, excerpt].join("\n"),
      );
    const details = faults.length === 0 && isRed(result) ? [truncate(result.output, 4000)] : faults;
    return [`$ ${result.check.line}\n${summarise(result)}`, ...details].join("\n\n");
  });
  return described.join("\n\n");
}

function editingTool(workshop: Workshop, narrower: PathMatcher = () => true): Tool {
  const tool = editTool(workshop.worktree.root, workshop.config, (path) => workshop.mayEdit(path) && narrower(path));
  return {
    ...tool,
    async run(input, signal) {
      const path = posix.normalize(String(input.path));
      if (workshop.mayEdit(path) && (await workshop.isIgnored(path))) {
        throw new ToolRefusal("Git ignores that path, so an edit there would not be part of the patch.");
      }
      return tool.run(input, signal);
    },
  };
}

function runningTool(workshop: Workshop): Tool {
  return defineTool({
    name: "run_tests",
    description: "Run some test files. With none, run all of the repository's tests, lint and type checks.",
    input: z.object({ files: z.array(z.string()).describe("Test files, from the repository's root.") }),
    async run({ files }) {
      const present = await workshop.files();
      const checks = await workshop.checksAt(present.commit ?? workshop.tip);
      if (files.length === 0) return describeResults(await workshop.survey(checks)) || "No command was found.";
      const wanted = files.map((file) => posix.normalize(file)).filter((file) => present.has(file));
      const results: CheckResult[] = [];
      for (const group of assignTests([{ tests: checks.flatMap(({ command }) => command ?? []) }], wanted)) {
        const check = checks.find(({ command }) => command === group.command);
        if (check) results.push(await workshop.run(check, { files: group.files }));
      }
      if (results.length === 0) throw new ToolRefusal("No test command runs those files.");
      return describeResults(results);
    },
  });
}
