import * as z from "zod";
import { createReport } from "../report/verdict.ts";
import { UsageError } from "../support/errors.ts";
import { defineCommand } from "./command.ts";

export const triage = defineCommand({
  name: "triage",
  summary: "Explain a failed CI run.",
  operands: { label: "LOG...", description: "Log files, a run's zip of logs, or - for standard input." },
  options: z.object({
    junit: z
      .array(z.string())
      .default([])
      .describe("Also read this JUnit XML report.")
      .meta({ value: "FILE", local: true }),
  }),
  examples: ["assay triage job.log", "gh run view --log-failed | assay triage -", "assay triage --junit report.xml"],
  permission: "read",
  runsCode: false,
  on: ["pull-request"],
  async run({ options, operands }, context) {
    if (operands.length + options.junit.length === 0) {
      throw new UsageError("triage needs something to read", "Name a log file, - for standard input, or --junit FILE");
    }
    const { readLocalInputs } = await import("../triage/local.ts");
    const { mergeJobs, toFailure } = await import("../triage/order.ts");
    const { mapPaths } = await import("../triage/paths.ts");
    const { jobs, steps } = await readLocalInputs({ logs: operands, junit: options.junit }, context.cwd);
    const tracked = await context.head().then(
      ({ paths }) => paths,
      () => [],
    );
    const reasons = ["A log alone does not show whose fault it is."];
    const failures = mergeJobs(mapPaths(jobs, tracked)).map((failure) =>
      toFailure(failure, { cause: "inconclusive", reasons }),
    );
    return createReport("triage", { failures, steps });
  },
});
