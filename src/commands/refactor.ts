import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const refactor = defineCommand({
  name: "refactor",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay refactor"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("refactor is not built yet", "Use another command")),
});
