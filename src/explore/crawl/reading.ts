import * as z from "zod";
import { SiteControl, SiteForm } from "../../report/details/explore.ts";

// What `assets/inspect.js` answers.

export const PageElement = z.object({
  /** A selector that also fits what the same template makes on other pages. */
  kind: z.string(),
  /** A selector for a person to find it by. */
  name: z.string(),
  /** Whether it has an id, a class or a name of its own. */
  isNamed: z.boolean(),
  html: z.string(),
  text: z.string(),
  handle: z.int(),
});

export const Link = z.object({
  url: z.string(),
  text: z.string(),
  /** It asks for confirmation, or a script sends it with another method than GET. */
  acts: z.boolean(),
});
export type Link = z.infer<typeof Link>;

export const Reading = z.object({
  title: z.string(),
  headings: z.array(z.string()),
  links: z.array(Link),
  forms: z.array(SiteForm),
  controls: z.array(SiteControl),
  /** A hash of the HTML, and one of each element's appearance. */
  markup: z.int(),
  looks: z.array(z.int()),
  overflow: z.object({ width: z.number(), screen: z.number(), element: PageElement }).optional(),
});
export type Reading = z.infer<typeof Reading>;
