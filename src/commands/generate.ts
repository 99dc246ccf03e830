import path from "node:path";
import * as z from "zod";
import { Repository } from "../repo/repository.ts";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";
import { withoutModel } from "./needs-model.ts";
import { patchContext, PatchFlags } from "./patching.ts";
import { baseOption, selectPaths } from "./selection.ts";
import { runTestIds, TestIdFlags } from "./test-ids.ts";

export const generate = defineCommand({
  name: "generate",
  summary: "Write tests, and keep those that catch what the existing ones miss.",
  operands: {
    label: "[PATH...]",
    description: "Files and folders to test whole or, with --base or --staged, as far as they changed.",
  },
  options: z.object({
    base: baseOption,
    staged: z.boolean().default(false).meta({ local: true, description: "Test what is staged for the next commit." }),
    all: z.boolean().default(false).describe("Test the riskiest gaps of the whole repository."),
    spec: z
      .boolean()
      .default(false)
      .describe(
        "Test each acceptance criterion that has no test. The operands are then requirements, or a feature's id.",
      ),
    feature: z
      .string()
      .optional()
      .meta({ value: "ID", description: "With --spec, test only this feature or criterion." }),
    limit: z.int().min(1).max(100).default(8).meta({ value: "N", description: "Take the N riskiest source files." }),
    into: z.string().optional().meta({
      value: "DIR",
      local: true,
      description: "Make the branch in this checkout of a separate QA repository.",
    }),
    ...TestIdFlags.shape,
    ...PatchFlags.shape,
  }),
  examples: [
    "assay generate --base main",
    "assay generate src/cart.ts",
    "assay generate --all --stop-after plan",
    "assay generate --spec features.json --feature F-2",
    "assay generate --test-ids src",
  ],
  permission: "write",
  runsCode: true,
  on: ["pull-request", "issue"],

  async run({ options, operands }, context) {
    const isFromSpec = options.spec || options.feature !== undefined;
    const selections = [options.base !== undefined, options.staged, options.all, isFromSpec].filter(Boolean).length;
    if (selections > 1) {
      throw new UsageError("--base, --staged, --all and --spec each choose what to test", "Give only one of them");
    }
    const addsTestIds = options.testIds || options.url !== undefined;
    if (addsTestIds && isFromSpec)
      throw new UsageError("--spec and --test-ids are different jobs", "Give only one of them");
    if (addsTestIds) return runTestIds(options, operands, context);
    const patching = await patchContext(context);
    if (patching.noModel) return withoutModel("generate", patching.noModel, context);

    const into =
      options.into === undefined ? undefined : await Repository.open(path.resolve(context.cwd, options.into));
    if (isFromSpec) {
      const { generateFromSpec } = await import("../patch/generate/spec/from-spec.ts");
      return generateFromSpec({ operands, feature: options.feature, into }, options, patching);
    }

    const isWhole = options.all || (selections === 0 && (operands.length > 0 || context.issue !== undefined));
    const request = {
      change: isWhole ? undefined : await context.change(options),
      includes: operands.length > 0 ? await selectPaths(operands, context, patching.head) : undefined,
      limit: options.limit,
      topic: context.github ? undefined : (operands[0] ?? (options.all ? "all" : undefined)),
      into,
    };
    const { generateTests } = await import("../patch/generate/generate.ts");
    return generateTests(request, options, patching);
  },
});
