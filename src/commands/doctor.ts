import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const doctor = defineCommand({
  name: "doctor",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay doctor"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("doctor is not built yet", "Use another command")),
});
