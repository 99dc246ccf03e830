import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const fix = defineCommand({
  name: "fix",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay fix"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("fix is not built yet", "Use another command")),
});
