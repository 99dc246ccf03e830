import * as z from "zod";
import { DEPTHS } from "../report/details/prove.ts";

/** The top-level config keys of `prove`. */
export const proveSettings = {
  prove: z
    .strictObject({
      depth: z
        .enum(["auto", ...DEPTHS])
        .default("auto")
        .describe("How deep `prove` goes when it runs unasked. `auto` chooses by the trigger and the risk."),
      "mutation-seconds": z
        .number()
        .positive()
        .max(86_400)
        .default(300)
        .describe("The time budget for mutants. The riskiest lines go first."),
      "coverage-thresholds": z
        .record(z.string().min(1), z.number().min(0).max(100))
        .default({})
        .describe("For each glob, the percentage of its changed lines that tests must run."),
      "coverage-artifacts": z
        .array(z.string().min(1))
        .default([])
        .describe(
          "Globs of the names of CI artifacts that hold coverage reports. On GitHub they are read in place of measuring.",
        ),
    })
    .prefault({})
    .describe("Patch coverage, red-green and mutation."),
};
