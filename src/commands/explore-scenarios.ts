import type { Explored } from "../explore/site.ts";
import type { ReportParts } from "../report/verdict.ts";
import type { Context } from "./context.ts";
import type { SiteOptions } from "./explore-options.ts";

export const scenarioOptions = {};
type Options = SiteOptions;

/** Adds the model's part to what the crawl found, while the app and the browser still run. */
export const addScenarios: (explored: Explored, options: Options, context: Context) => Promise<ReportParts> = ({
  parts,
}) => Promise.resolve(parts);
