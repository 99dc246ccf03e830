import * as z from "zod";
import type { Config } from "../config/schema.ts";
import { createReport } from "../report/verdict.ts";
import { defineCommand } from "./command.ts";
import { apiExamples, apiOptions, exploreApi } from "./explore-api.ts";
import { type SiteOptions, siteOptions } from "./explore-options.ts";
import { addScenarios, scenarioOptions } from "./explore-scenarios.ts";

export const explore = defineCommand({
  name: "explore",
  summary: "Test the running product: a site in a real browser, or an API against its contract.",
  operands: {
    label: "URL",
    description: "Where it runs. By default, the pull request's preview deployment or `explore.url`.",
    max: 1,
  },
  options: z.object({ ...siteOptions, ...apiOptions, ...scenarioOptions }),
  examples: [
    "assay explore http://localhost:3000",
    "assay explore http://localhost:3000 --write-baseline",
    "assay explore --max-pages 20 --format html > explore.html",
    ...apiExamples,
  ],
  permission: "write",
  // Also when it starts nothing, so that the App's server never fetches a URL.
  runsCode: true,
  on: ["pull-request", "issue"],

  async run({ options, operands: [url] }, given) {
    const context = { ...given, config: withFlags(given.config, options) };
    const api = await exploreApi(url, options, context);
    if (api) return createReport("explore", api);

    const { exploreSite } = await import("../explore/site.ts");
    const parts = await exploreSite(url, options, context, (explored) => addScenarios(explored, options, context));
    return createReport("explore", parts);
  },
});

function withFlags(config: Config, { maxPages, budget, timeout, browser }: SiteOptions): Config {
  const { explore: set } = config;
  const flagged = {
    "max-pages": maxPages ?? set["max-pages"],
    budget: budget ?? set.budget,
    "page-timeout": timeout ?? set["page-timeout"],
    browser: browser ?? set.browser,
  };
  return { ...config, explore: { ...set, ...flagged } };
}
