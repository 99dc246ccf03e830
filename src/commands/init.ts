import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const init = defineCommand({
  name: "init",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay init"],
  permission: "write",
  runsCode: true,
  on: [],
  run: () => Promise.reject(new UsageError("init is not built yet", "Use another command")),
});
