import * as z from "zod";
import { SEVERITIES } from "../report/finding.ts";

const Text = z.string().min(1);
const Variable = z.string().regex(/^[A-Za-z_]\w*$/, "Give the name of an environment variable, not its value");

const Api = z.strictObject({
  openapi: Text.optional().describe("The spec that `--api` uses. Unset, it uses the routes in the code."),
  "allow-writes": z.boolean().default(false).describe("Also call POST, PUT, PATCH and DELETE."),
  parameters: z
    .record(Text, z.union([z.string(), z.number(), z.boolean()]))
    .default({})
    .describe("A value for each parameter name, such as the id of something that exists."),
  credentials: z
    .record(Text, Variable)
    .default({})
    .describe(
      "For each security scheme, the variable with its secret. Unset, `ASSAY_API_TOKEN`, `ASSAY_API_KEY` or `ASSAY_API_BASIC_SECRET`.",
    ),
  headers: z
    .record(z.string().regex(/^[\w-]+$/), Variable)
    .default({})
    .describe("For each header to send with every request, the variable with its value."),
  compare: z
    .enum(["shape", "values"])
    .default("shape")
    .describe("What the baseline holds: the status, fields and types, or for fixed data the values too."),
});
export type ApiSettings = z.output<typeof Api>;

/** Keys under `explore`. */
export const apiSettings = { api: Api.prefault({}).describe("Testing an API.") };

const Check = z
  .strictObject({
    kind: z.enum(["site", "api", "tests"]).describe("Crawl a site, test an API, or run the repository's tests."),
    url: z
      .url({ protocol: /^https?$/ })
      .refine((url) => !/^[^/]*\/\/[^/]*@/.test(url), "Keep the password out of the config")
      .describe("Where it is deployed."),
    openapi: Text.optional().describe("For `api`, the spec. Unset, as for `explore --api`."),
    paths: z.array(Text).default([]).describe("For `tests`, their files or folders. Unset, the end-to-end suite."),
  })
  .refine(({ kind, openapi }) => kind === "api" || !openapi, {
    path: ["openapi"],
    error: "It is only for the kind `api`",
  })
  .refine(({ kind, paths }) => kind === "tests" || paths.length === 0, {
    path: ["paths"],
    error: "It is only for the kind `tests`",
  });
export type MonitorCheck = z.output<typeof Check>;

/** Top-level keys. */
export const monitorSettings = {
  monitor: z
    .strictObject({
      checks: z
        .record(z.string().regex(/^[a-z][\w-]{0,59}$/i), Check)
        .default({})
        .describe("What to check, by a name that stays: a check's issues are known by it."),
      severity: z.enum(SEVERITIES).default("medium").describe("The lowest severity that gets an issue."),
      "retry-seconds": z.number().min(0).max(600).default(30).describe("The pause before a failed check's one retry."),
    })
    .prefault({})
    .describe("Scheduled checks of a deployed product."),
};
