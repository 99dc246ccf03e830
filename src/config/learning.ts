import * as z from "zod";
import { AUDIT_RULE_IDS } from "./audit.ts";
import { MODEL_RULE_IDS } from "./model.ts";
import { RULE_IDS } from "./rule-ids.ts";

/** The top-level config keys of `dashboard` and `learning`. */
export const learningSettings = {
  dashboard: z
    .strictObject({
      enabled: z
        .boolean()
        .default(false)
        .describe("Keep one issue up to date with the score, signals and flaky tests."),
      title: z.string().trim().min(1).max(200).default("Assay dashboard").describe("The title that it is opened with."),
    })
    .prefault({})
    .describe("The dashboard issue."),
  learning: z
    .strictObject({
      enabled: z.boolean().default(true).describe("Learn from the team's answers. It needs the dashboard."),
      pin: z
        .partialRecord(z.enum([...RULE_IDS, ...MODEL_RULE_IDS, ...AUDIT_RULE_IDS]), z.number().min(0).max(1))
        .default({})
        .describe("A fixed weight for each rule id. Below 0.6, its findings go to the summary and not on their lines."),
      reset: z.iso.date().optional().describe("Forget the answers to findings made before this day, as YYYY-MM-DD."),
    })
    .prefault({})
    .describe("How the team's answers to findings change later reviews."),
};
