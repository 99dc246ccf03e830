import * as z from "zod";
import type { PathMatcher } from "../support/globs.ts";
import { defineCommand } from "./command.ts";
import type { Context } from "./context.ts";
import { withoutModel } from "./needs-model.ts";
import { patchContext, PatchFlags } from "./patching.ts";
import { selectPaths } from "./selection.ts";

export const refactor = defineCommand({
  name: "refactor",
  summary: "Simplify long or complex code in small, tested steps.",
  operands: {
    label: "[PATH...]",
    description: "Files and folders to refactor. Default: the audit's worst offenders.",
  },
  options: z.object({
    by: z
      .enum(["file-size", "function-length", "complexity"])
      .optional()
      .describe("The measure to improve. Default: whichever is furthest past its limit."),
    limit: z.int().min(1).max(20).default(3).meta({ value: "N", description: "Take the N worst files and functions." }),
    ...PatchFlags.shape,
    dryRun: z.boolean().default(false).describe("List the plan. Run nothing and change nothing."),
  }),
  examples: ["assay refactor src/cart.ts", "assay refactor --by complexity --limit 5", "assay refactor --dry-run"],
  permission: "write",
  runsCode: true,
  on: ["pull-request", "issue"],

  async run({ options, operands }, context) {
    const patching = await patchContext(context);
    if (patching.noModel && !options.dryRun) return withoutModel("refactor", patching.noModel, context);
    const isNamed = operands.length > 0;
    const request = {
      includes: isNamed ? await selectPaths(operands, context, patching.head) : await defaultPaths(context),
      isNamed,
      by: options.by,
      limit: options.limit,
      topic: context.github ? undefined : operands[0],
    };
    const { refactorCode } = await import("../patch/refactor/refactor.ts");
    return refactorCode(request, options, patching);
  },
});

/** On a pull request, the files that it changes. */
async function defaultPaths(context: Context): Promise<PathMatcher> {
  if (!context.pullRequest) return () => true;
  const changed = new Set((await context.change()).files.map(({ path }) => path));
  return (path) => changed.has(path);
}
