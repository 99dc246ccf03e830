import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const explore = defineCommand({
  name: "explore",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay explore"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("explore is not built yet", "Use another command")),
});
