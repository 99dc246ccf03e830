import * as z from "zod";
import type { ReportParts } from "../report/verdict.ts";
import type { Context } from "./context.ts";
import type { SiteOptions } from "./explore-options.ts";

export const apiOptions = {
  openapi: z.string().optional().meta({
    value: "FILE",
    description: "Test an API against this OpenAPI or Swagger spec: a file, or a URL on the API's origin.",
  }),
  api: z.boolean().default(false).describe("Test an API, with the config's spec or else the routes in the code."),
  allowWrites: z.boolean().default(false).meta({
    local: true,
    description: "Also call an API's POST, PUT, PATCH and DELETE operations, and let scenarios submit forms.",
  }),
  base: z.string().optional().meta({ value: "REF", description: "Look for breaking changes since the spec at REF." }),
  depth: z
    .enum(["standard", "deep"])
    .default("standard")
    .describe("`deep` tries an API with more inputs, and measures its latency under a short load."),
};
export const apiExamples = [
  "assay explore http://localhost:3000 --openapi openapi.yaml",
  "assay explore http://localhost:3000 --api --allow-writes",
];
type Options = SiteOptions & z.output<z.ZodObject<typeof apiOptions>>;

/** Tests an API where the flags ask for that. Gives nothing where a site is to be crawled. */
export async function exploreApi(
  url: string | undefined,
  options: Options,
  context: Context,
): Promise<ReportParts | undefined> {
  if (!options.api && options.openapi === undefined) return undefined;
  const { exploreApiAt } = await import("../explore/api/api.ts");
  return exploreApiAt(url, options, context);
}
