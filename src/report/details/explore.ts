import * as z from "zod";
import { apiDetails } from "./explore-api.ts";
import { scenarioDetails } from "./explore-scenarios.ts";

export const SiteForm = z.object({
  /** Its label, its heading or the text of its button. */
  name: z.string(),
  method: z.string(),
  action: z.string(),
  fields: z.array(z.object({ label: z.string(), name: z.string(), type: z.string(), required: z.boolean() })),
  submit: z.string().optional(),
});
export type SiteForm = z.infer<typeof SiteForm>;

/** Something to press or fill that is neither a link nor in a form. */
export const SiteControl = z.object({ role: z.string(), name: z.string(), testId: z.string().optional() });

export const SitePage = z.object({
  url: z.string(),
  /** Unset for the signed-out visitor. */
  persona: z.string().optional(),
  /** The page whose link led here. */
  from: z.string().optional(),
  status: z.int(),
  title: z.string(),
  viewports: z.array(z.string()),
  headings: z.array(z.string()),
  /** Those on the same origin. */
  links: z.array(z.object({ url: z.string(), text: z.string() })),
  forms: z.array(SiteForm),
  controls: z.array(SiteControl),
  /** The fingerprints of the findings that show here. */
  findings: z.array(z.string()),
});
export type SitePage = z.infer<typeof SitePage>;

export const SiteMap = z.object({
  version: z.literal(1),
  url: z.string(),
  pages: z.array(SitePage),
  /** What a user can do, as far as forms and controls tell, and on which pages. */
  features: z.array(z.object({ name: z.string(), kind: z.enum(["form", "control"]), pages: z.array(z.string()) })),
  /** Every other address that was met, and why it is not among the pages. */
  notVisited: z.array(
    z.object({ url: z.string(), reason: z.string(), from: z.string().optional(), persona: z.string().optional() }),
  ),
});
export type SiteMap = z.infer<typeof SiteMap>;

/** The fields that `explore` adds to a report. All are optional. */
export const exploreDetails = { siteMap: SiteMap.optional(), ...apiDetails, ...scenarioDetails };
