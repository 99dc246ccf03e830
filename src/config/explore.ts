import * as z from "zod";
import { apiSettings, monitorSettings } from "./explore-api.ts";
import { scenarioSettings } from "./explore-scenarios.ts";

const Text = z.string().min(1);
const Variable = z.string().regex(/^[A-Za-z_]\w*$/, "Give the name of an environment variable, not its value");
const seconds = (fallback: number, description: string) =>
  z.number().positive().max(86_400).default(fallback).describe(description);

const VIEWPORT_NAMES = ["desktop", "phone"] as const;
export type ViewportName = (typeof VIEWPORT_NAMES)[number];

const Persona = z.strictObject({
  state: Text.optional().describe("A Playwright storage state file, saved while signed in."),
  login: Text.default("/login").describe("The path of the sign-in form, where there is no `state`."),
  "username-env": Variable.optional().describe("The variable that holds the user name. Unset, `ASSAY_NAME_USERNAME`."),
  "password-env": Variable.optional().describe("The variable that holds the password. Unset, `ASSAY_NAME_PASSWORD`."),
});
export type PersonaSettings = z.output<typeof Persona>;

/** The top-level config keys of `explore`. */
export const exploreSettings = {
  explore: z
    .strictObject({
      url: z
        .url({ protocol: /^https?$/ })
        .optional()
        .describe("What to explore when no URL is given."),
      start: Text.optional().describe("A shell command that serves `url`. It is stopped afterwards."),
      "start-timeout": seconds(120, "The seconds to wait for `start`, or for a preview deployment under way."),
      preview: z
        .union([z.boolean(), Text])
        .default(true)
        .describe("Explore a pull request's preview deployment: `true`, `false`, or the name of its environment."),
      allow: z
        .array(z.string().regex(/^https?:\/\/[^/]/, "Start it with http:// or https://"))
        .default([])
        .describe("The URLs that a `/qa` comment may name besides `url`. A `*` stands for part of one host label."),
      browser: Text.optional().describe("The Chromium or Chrome program. Unset, `ASSAY_BROWSER`, then the PATH."),
      "max-pages": z.int().positive().max(10_000).default(100).describe("The most addresses to open as each persona."),
      budget: seconds(300, "The seconds for the whole crawl."),
      "page-timeout": seconds(20, "The seconds for one page to load and settle."),
      viewports: z
        .array(z.enum(VIEWPORT_NAMES))
        .min(1)
        .default([...VIEWPORT_NAMES])
        .describe("The screens to see each page on."),
      paths: z.array(Text).default([]).describe("More paths to start from, for pages that nothing links to."),
      exclude: z.array(Text).default([]).describe("Globs of URL paths that are never opened."),
      follow: z
        .array(Text)
        .default([])
        .describe("Globs of URL paths that are safe to open, though they look like signing out or deleting."),
      "third-party": z
        .enum(["allow", "block"])
        .default("allow")
        .describe("Whether pages may load scripts, images and data from other origins."),
      "ignore-messages": z
        .array(Text)
        .default([])
        .describe("Drop the faults whose message holds one of these texts, such as a console line or an axe rule id."),
      personas: z
        .record(z.string().regex(/^[a-z][\w-]*$/i), Persona.prefault({}))
        .default({})
        .describe("Who to sign in as, by name. Each is crawled after the signed-out visitor."),
      baseline: Text.default(".github/qa-snapshots").describe("The folder of saved screenshots and responses."),
      mask: z.array(Text).default([]).describe("CSS selectors of what changes by itself, hidden from `visual-change`."),
      tolerance: z.int().nonnegative().default(20).describe("How many pixels may differ from a baseline screenshot."),
      ...apiSettings,
      ...scenarioSettings,
    })
    .refine(({ start, url }) => !start || url, { path: ["start"], error: "Set `url` to the address that it serves" })
    .prefault({})
    .describe("Testing the running product."),
  ...monitorSettings,
};
