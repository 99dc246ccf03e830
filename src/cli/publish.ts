import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineProgram } from "./program.ts";

export const publish = defineProgram({
  name: "publish",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay publish"],
  start: () => Promise.reject(new UsageError("publish is not built yet", "Use another command")),
});
