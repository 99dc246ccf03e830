import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const prove = defineCommand({
  name: "prove",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay prove"],
  permission: "write",
  runsCode: true,
  on: ["pull-request"],
  run: () => Promise.reject(new UsageError("prove is not built yet", "Use another command")),
});
