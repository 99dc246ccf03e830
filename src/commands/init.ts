import * as z from "zod";
import { defineCommand } from "./command.ts";

export const init = defineCommand({
  name: "init",
  summary: "Write a config, workflows and a testing guide that fit this repository. It overwrites nothing.",
  options: z.object({
    action: z.string().optional().meta({
      value: "OWNER/REPO@REF",
      description: "The Assay Action that the workflows use. Default: ASSAY_ACTION, else the one that they use now.",
    }),
    app: z.boolean().default(false).describe("The Assay App is installed: leave out the workflows whose job it does."),
    dashboard: z.boolean().default(false).describe("Also set up the dashboard issue, which lets Assay learn."),
    monitor: z.boolean().default(false).describe("Also add the workflow that checks a deployed product every hour."),
    dryRun: z.boolean().default(false).describe("Show the files, and write none."),
  }),
  examples: ["assay init --action acme/assay@v1", "assay init --app --dry-run"],
  permission: "write",
  runsCode: false,
  on: [],

  async run({ options }, { repository, config, env }) {
    const { initialise } = await import("../setup/init/init.ts");
    return initialise(await repository(), config, { ...options, action: options.action ?? env.ASSAY_ACTION });
  },
});
