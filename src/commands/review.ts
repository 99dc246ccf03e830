import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";
import { ModelOptions, withModelReview } from "./review-model.ts";
import { baseOption, selectPaths } from "./selection.ts";

export const review = defineCommand({
  name: "review",
  summary: "Review the tests in a change, or in the whole repository.",
  operands: { label: "[PATH...]", description: "Report only on these files and folders." },
  options: z.object({
    base: baseOption,
    staged: z.boolean().default(false).meta({ local: true, description: "Review what is staged for the next commit." }),
    all: z.boolean().default(false).describe("Review every test, changed or not."),
    ...ModelOptions.shape,
  }),
  examples: ["assay review --base main", "assay review --all test/cart", "assay review --swarm src/billing"],
  permission: "read",
  runsCode: false,
  on: ["pull-request"],

  async run({ options, operands }, context) {
    const selections = [options.base !== undefined, options.staged, options.all].filter(Boolean).length;
    if (selections > 1) {
      throw new UsageError("--base, --staged and --all each choose what to review", "Give only one of them");
    }
    const swarmsPaths = options.swarm && operands.length > 0 && selections === 0 && !context.pullRequest;
    const { config, progress } = context;
    const [{ reviewAll, reviewChange }, change] = await Promise.all([
      import("../review/review.ts"),
      options.all || swarmsPaths ? undefined : context.change(options),
    ]);
    const head = change?.head ?? (await context.head());
    const includes = await selectPaths(operands, context, head, change?.base ?? head);
    const settings = { config, progress, includes };
    const ruleReview = await (change ? reviewChange(change, settings) : reviewAll(head, settings));
    const paths = (change?.files.map(({ path }) => path) ?? head.paths).filter(includes);
    return withModelReview(ruleReview, { head, change, paths }, options, context);
  },
});
