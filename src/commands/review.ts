import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const review = defineCommand({
  name: "review",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay review"],
  permission: "read",
  runsCode: false,
  on: ["pull-request"],
  run: () => Promise.reject(new UsageError("review is not built yet", "Use another command")),
});
