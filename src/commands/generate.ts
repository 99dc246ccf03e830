import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const generate = defineCommand({
  name: "generate",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay generate"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("generate is not built yet", "Use another command")),
});
