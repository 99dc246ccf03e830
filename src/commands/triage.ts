import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const triage = defineCommand({
  name: "triage",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay triage"],
  permission: "read",
  runsCode: false,
  on: ["pull-request"],
  run: () => Promise.reject(new UsageError("triage is not built yet", "Use another command")),
});
