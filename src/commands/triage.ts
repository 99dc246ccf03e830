import * as z from "zod";
import { defineCommand } from "./command.ts";
import { baseOption } from "./selection.ts";

export const triage = defineCommand({
  name: "triage",
  summary: "Explain a failed CI run.",
  operands: {
    label: "[LOG... | URL]",
    description:
      "Log files, a run's zip of logs, - for standard input, or the URL of a run, a job or a signed log. On a pull request, none means all failed jobs.",
  },
  options: z.object({
    base: baseOption,
    junit: z
      .array(z.string())
      .default([])
      .describe("Also read this JUnit XML report.")
      .meta({ value: "FILE", local: true }),
  }),
  examples: [
    "assay triage job.log --base main",
    "assay triage https://github.com/OWNER/REPO/actions/runs/ID",
    "gh run view --log-failed | assay triage -",
    "assay triage --junit report.xml",
  ],
  permission: "read",
  runsCode: false,
  on: ["pull-request"],

  async run({ options, operands }, context) {
    const engine = await import("../triage/ci/triage.ts");
    return engine.triage({ operands, ...options }, context);
  },
});
