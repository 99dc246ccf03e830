import * as z from "zod";
import { defineCommand } from "./command.ts";

export const doctor = defineCommand({
  name: "doctor",
  summary: "Check the config, token, permissions, runners and key, and give the cure for each fault.",
  options: z.object({}),
  examples: ["assay doctor"],
  permission: "write",
  runsCode: true,
  checksConfig: true,
  on: [],

  async run(_input, context) {
    const { examine } = await import("../setup/doctor/doctor.ts");
    return examine({ ...context, repository: await context.repository(), head: await context.head() });
  },
});
