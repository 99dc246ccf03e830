import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const reproduce = defineCommand({
  name: "reproduce",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay reproduce"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("reproduce is not built yet", "Use another command")),
});
