import * as z from "zod";

const seconds = z.number().positive().max(86_400).optional();

/** The flags of `explore` that need neither an API nor a model. */
export const siteOptions = {
  maxPages: z.int().positive().max(10_000).optional().describe("The most addresses to open as each persona."),
  budget: seconds.meta({ value: "SECONDS", description: "The time for the whole crawl." }),
  timeout: seconds.meta({ value: "SECONDS", description: "The time for one page or request." }),
  persona: z.array(z.string()).default([]).meta({
    value: "NAME",
    description: "Explore only as this persona of the config, or as `visitor`. Repeat it for more.",
  }),
  login: z.string().optional().meta({
    value: "PATH",
    local: true,
    description: "Sign in at this path with ASSAY_USERNAME and ASSAY_PASSWORD.",
  }),
  storageState: z
    .string()
    .optional()
    .meta({ value: "FILE", local: true, description: "Sign in with this Playwright storage state." }),
  browser: z.string().optional().meta({ value: "PATH", local: true, description: "The Chromium or Chrome program." }),
  baseline: z
    .string()
    .optional()
    .meta({ value: "DIR", local: true, description: "Compare with the screenshots or responses saved here." }),
  writeBaseline: z.boolean().default(false).meta({ local: true, description: "Save what is seen as the baseline." }),
  out: z.string().optional().meta({
    value: "DIR",
    local: true,
    description: "Where screenshots and the map go. By default, .assay/explore.",
  }),
};
export type SiteOptions = z.output<z.ZodObject<typeof siteOptions>>;
