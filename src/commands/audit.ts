import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const audit = defineCommand({
  name: "audit",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay audit"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("audit is not built yet", "Use another command")),
});
