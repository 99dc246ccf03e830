import * as z from "zod";
import { closedIssues } from "../audit/requirements/closing.ts";
import { prepareToParse } from "../code/parser-thread.ts";
import { worstFirst } from "../report/finding.ts";
import type { Report } from "../report/report.ts";
import { type ReportParts, verdictOf } from "../report/verdict.ts";
import type { Scope } from "../review/model/subjects.ts";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";
import type { Context } from "./context.ts";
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
    // The thread gets ready while the rules load.
    if (options.all && operands.length === 0) prepareToParse((await context.head()).paths);
    const [{ reviewAll, reviewChange }, change] = await Promise.all([
      import("../review/review.ts"),
      options.all || swarmsPaths ? undefined : context.change(options),
    ]);
    const head = change?.head ?? (await context.head());
    const includes = await selectPaths(operands, context, head, change?.base ?? head);
    const settings = { config, progress, includes };
    const ruleReview = await (change ? reviewChange(change, settings) : reviewAll(head, settings));
    const paths = (change?.files.map(({ path }) => path) ?? head.paths).filter(includes);
    const scope = { head, change, paths };
    const report = await withModelReview(ruleReview, scope, options, context);
    const more = [
      await againstBaseline(scope, context),
      options.estimate ? undefined : await againstIssues(report, scope, context),
    ];
    return more.filter((parts) => parts !== undefined).reduce(extended, report);
  },
});

async function againstBaseline(scope: Scope, { config, trusted }: Context): Promise<ReportParts | undefined> {
  if (!config.audit.baseline) return undefined;
  const { newOffenders } = await import("../audit/static/baseline.ts");
  return newOffenders(config.audit.baseline, { ...scope, trusted: await trusted() }, config);
}

async function againstIssues(review: Report, { change }: Scope, context: Context): Promise<ReportParts | undefined> {
  const { github, pullRequest, config } = context;
  if (!github || !pullRequest || !change || !config.audit["closed-issues"]) return undefined;
  const issues = closedIssues(pullRequest.body, github.fullName);
  if (issues.length === 0) return undefined;
  const { reviewAgainstIssues } = await import("../audit/closed-issues.ts");
  return reviewAgainstIssues({ issues, github, change, review }, context);
}

function extended(report: Report, { findings = [], steps = [], sections = [], ...rest }: ReportParts): Report {
  const all = { findings: [...report.findings, ...findings].sort(worstFirst), steps: [...report.steps, ...steps] };
  const verdict = verdictOf(all.findings, all.steps);
  return { ...report, ...rest, ...all, verdict, sections: [...sections, ...(report.sections ?? [])] };
}
