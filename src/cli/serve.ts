import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { defineProgram } from "./program.ts";

export const serve = defineProgram({
  name: "serve",
  summary: "Not built yet.",
  options: z.object({}),
  examples: ["assay serve"],
  start: () => Promise.reject(new UsageError("serve is not built yet", "Use another command")),
});
