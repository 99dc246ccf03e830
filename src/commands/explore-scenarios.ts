import * as z from "zod";
import type { Explored } from "../explore/site.ts";
import type { NoModel } from "../model/open.ts";
import type { ReportParts } from "../report/verdict.ts";
import type { Context } from "./context.ts";
import type { SiteOptions } from "./explore-options.ts";
import { PatchFlags } from "./patching.ts";

export const scenarioOptions = {
  scenarios: z
    .int()
    .min(0)
    .max(50)
    .optional()
    .meta({ value: "N", description: "The most scenarios that Claude writes." }),
  noTests: z.boolean().default(false).describe("Try the scenarios, but write no Playwright tests."),
  dryRun: PatchFlags.shape.dryRun,
  install: z.boolean().default(false).describe("Install dependencies before the Playwright tests are run."),
};
type Options = SiteOptions & z.output<z.ZodObject<typeof scenarioOptions>> & { allowWrites: boolean };

/** Adds the model's part to what the crawl found, while the app and the browser still run. */
export async function addScenarios(explored: Explored, options: Options, context: Context): Promise<ReportParts> {
  const { parts, siteMap } = explored;
  const without = (why: NoModel) => ({ ...parts, steps: [...(parts.steps ?? []), { name: "scenarios", ...why }] });
  const limit = options.scenarios ?? context.config.explore.scenarios;
  if (limit === 0) return without({ status: "skipped", reason: "their number is set to 0" });
  const model = await (await import("../model/open.ts")).openModel(context);
  if ("status" in model) return without(model);
  if (siteMap.pages.length === 0) return without({ status: "skipped", reason: "the map has no page" });
  const { exploreScenarios } = await import("../explore/scenarios/scenarios.ts");
  return exploreScenarios(explored, { ...options, limit }, model, context);
}
