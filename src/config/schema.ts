import * as z from "zod";
import { SEVERITIES } from "../report/finding.ts";
import { FAIL_ON } from "../report/verdict.ts";
import { AUDIT_RULE_IDS, auditSettings } from "./audit.ts";
import { exploreSettings } from "./explore.ts";
import { githubSettings } from "./github.ts";
import { implementSettings } from "./implement.ts";
import { learningSettings } from "./learning.ts";
import { MODEL_RULE_IDS, modelSettings } from "./model.ts";
import { patchSettings } from "./patch.ts";
import { proveSettings } from "./prove.ts";
import { RULE_IDS } from "./rule-ids.ts";
import { runSettings } from "./run.ts";
import { triageSettings } from "./triage.ts";

const Globs = z.array(z.string().min(1));

export const Config = z.strictObject({
  "fail-on": z
    .enum(FAIL_ON)
    .optional()
    .describe("The verdict that fails. Unset, it is `block` on the command line and `never` on GitHub."),
  rules: z
    .partialRecord(z.enum([...RULE_IDS, ...MODEL_RULE_IDS, ...AUDIT_RULE_IDS]), z.enum([...SEVERITIES, "off"]))
    .default({})
    .describe("A severity, or `off`, for each rule id."),
  ignore: Globs.default([]).describe("Globs of paths that Assay neither reports on nor sends to a model."),
  "critical-paths": Globs.optional().describe(
    "Globs of paths where a gap in the tests weighs more. Unset, paths that name auth, payments, billing, permissions or migrations.",
  ),
  "assertion-names": z
    .array(z.string().min(1))
    .default([])
    .describe("More functions that count as assertions, such as `verifyPage` or `screens.*`."),
  ...githubSettings,
  ...triageSettings,
  ...runSettings,
  ...proveSettings,
  ...modelSettings,
  ...exploreSettings,
  ...implementSettings,
  ...learningSettings,
  ...auditSettings,
  ...patchSettings,
});
export type Config = z.output<typeof Config>;
