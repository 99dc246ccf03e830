import * as z from "zod";
import { defineProgram } from "./program.ts";

export const publish = defineProgram({
  name: "publish",
  summary: "Post a JSON report on a pull request, with the token in GITHUB_TOKEN or GH_TOKEN.",
  operands: { label: "REPORT", description: "A report written with --format json.", max: 1 },
  options: z.object({
    repo: z.string().optional().meta({ value: "OWNER/REPO", description: "Default: GITHUB_REPOSITORY." }),
    pr: z.int().positive().optional().describe("The pull request. Default: that of the workflow's event."),
    commit: z.string().optional().meta({
      value: "SHA",
      description: "The commit that the report is about. Default: that of the workflow's event, else the head.",
    }),
    testIds: z.boolean().default(false).describe("Let the patch edit markup, as that of `generate --test-ids` does."),
  }),
  examples: ["assay publish report.json --repo acme/shop --pr 12"],
  async start({ options, operands: [file] }) {
    const { publishFile } = await import("../bot/publish-file.ts");
    const { message, fails } = await publishFile({ ...options, file }, process.env);
    process.stdout.write(`${message}\n`);
    return fails ? 1 : 0;
  },
});
