import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const run = defineCommand({
  name: "run",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay run"],
  permission: "write",
  runsCode: true,
  on: ["pull-request"],
  run: () => Promise.reject(new UsageError("run is not built yet", "Use another command")),
});
