import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const implement = defineCommand({
  name: "implement",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay implement"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("implement is not built yet", "Use another command")),
});
