import path from "node:path";
import * as z from "zod";
import type { Report } from "../report/report.ts";
import { createReport, type ReportParts } from "../report/verdict.ts";
import type { Scope } from "../review/model/subjects.ts";
import { UsageError } from "../support/errors.ts";
import type { Context } from "./context.ts";

const SWARM_FOLDER = "assay-swarm";

/** The flags of `review` that concern the model. */
export const ModelOptions = z.object({
  estimate: z.boolean().default(false).describe("Print what the model's review should cost, and call no model."),
  swarm: z.boolean().default(false).describe("Have specialists review the code, and write a fix spec and a test plan."),
  focus: z.string().max(2000).optional().meta({ value: "TEXT", description: "What the swarm should look at most." }),
  specialist: z
    .array(z.string())
    .default([])
    .meta({ value: "NAME", description: "Run only this specialist. Repeat it, or use commas, for more." }),
  out: z
    .string()
    .optional()
    .meta({ value: "DIR", local: true, description: `Where the swarm writes its files. Default: ${SWARM_FOLDER}.` }),
});
type ModelOptions = z.output<typeof ModelOptions>;

/** The report of a review: what the rules found, and what the model adds to it. */
export async function withModelReview(
  rules: ReportParts,
  scope: Scope,
  options: ModelOptions,
  context: Context,
): Promise<Report> {
  const swarm = swarmOf(options);
  const folder = swarm && (await documentFolder(scope, options, context));
  const request = { scope, swarm, ruleFindings: rules.findings ?? [] };
  const { estimateReview, reviewWithModel } = await import("../review/model/review.ts");
  const parts = joined(rules, await (options.estimate ? estimateReview : reviewWithModel)(request, context));
  const report = createReport("review", parts);
  if (!report.workItems) return report;

  const { documentSections, writeDocuments } = await import("../review/model/swarm/documents.ts");
  const more = folder ? { steps: [await writeDocuments(report, folder)] } : { sections: documentSections(report) };
  return createReport("review", joined(parts, more));
}

function swarmOf({ swarm, focus, specialist, out }: ModelOptions) {
  const specialists = specialist.flatMap((names) => names.split(",")).map((name) => name.trim());
  if (swarm) return { specialists, focus };
  const stray = Object.entries({ focus, specialist: specialists[0], out }).find(([, value]) => value !== undefined);
  if (stray) throw new UsageError(`--${stray[0]} is for the swarm`, "Add --swarm");
  return undefined;
}

/** None on GitHub, where the files under review are a commit's and nobody could open the folder. */
async function documentFolder({ head }: Scope, { out }: ModelOptions, context: Context): Promise<string | undefined> {
  if (out !== undefined) return path.resolve(context.cwd, out);
  if (head.commit) return undefined;
  const repository = await context.repository();
  // This refuses a symbolic link that leads out of the repository.
  return path.join(repository.root, repository.relativePath(SWARM_FOLDER, repository.root));
}

function joined(first: ReportParts, second: ReportParts): ReportParts {
  const both = <Item>(a: Item[] = [], b: Item[] = []) => (a.length + b.length > 0 ? [...a, ...b] : undefined);
  return {
    ...first,
    ...second,
    findings: both(first.findings, second.findings),
    steps: both(first.steps, second.steps),
    sections: both(first.sections, second.sections),
    notReviewed: both(first.notReviewed, second.notReviewed),
  };
}
