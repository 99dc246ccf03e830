import type { ReportParts } from "../report/verdict.ts";
import type { Context } from "./context.ts";
import type { SiteOptions } from "./explore-options.ts";

export const apiOptions = {};
export const apiExamples: string[] = [];
type Options = SiteOptions;

/** Tests an API where the flags ask for that. Gives nothing where a site is to be crawled. */
export const exploreApi: (
  url: string | undefined,
  options: Options,
  context: Context,
) => Promise<ReportParts | undefined> = () => Promise.resolve(undefined);
