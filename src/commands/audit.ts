import path from "node:path";
import * as z from "zod";
import { DEFAULT_BASELINE } from "../config/audit.ts";
import { defineCommand } from "./command.ts";

export const audit = defineCommand({
  name: "audit",
  summary: "Score the repository from 0 to 100, and say what to do next.",
  options: z.object({
    run: z.boolean().default(false).meta({
      runsCode: true,
      description: "Run the tests with coverage, the linters, the type checkers and the package manager's audit.",
    }),
    report: z.array(z.string()).default([]).meta({
      value: "FILE",
      local: true,
      description: "Read this coverage, JUnit, lint or dependency report. Repeat it for more.",
    }),
    requirements: z.array(z.string()).default([]).meta({
      value: "FILE",
      local: true,
      description: "Take the acceptance criteria from this file, or from an issue by its URL. Repeat it for more.",
    }),
    trend: z
      .string()
      .optional()
      .meta({ value: "FILE", local: true, description: "Append the scores to this CSV file." }),
    writeBaseline: z.boolean().default(false).meta({
      local: true,
      description: "Record today's long and complex code, so that `review` can report only what is new.",
    }),
  }),
  examples: ["assay audit", "assay audit --run", "assay audit --trend qa-trend.csv --format html > audit.html"],
  permission: "write",
  runsCode: false,
  on: ["pull-request", "issue"],

  async run({ options }, context) {
    const [{ auditRepository }, { givenCriteria }, repository, head] = await Promise.all([
      import("../audit/audit.ts"),
      import("../audit/requirements/given.ts"),
      context.repository(),
      context.head(),
    ]);
    const { trend, baseline } = context.config.audit;
    const typed = (file: string) => path.resolve(context.cwd, file);
    // This refuses a path in the config that leads out of the repository.
    const configured = (file: string) => path.join(repository.root, repository.relativePath(file, repository.root));
    const usualTrend = trend === undefined || head.commit ? undefined : configured(trend);
    const request = {
      run: options.run,
      reports: options.report.map(typed),
      criteria: await givenCriteria(options.requirements, { ...context, repository }),
      trendFile: options.trend === undefined ? usualTrend : typed(options.trend),
      baselineFile: options.writeBaseline ? configured(baseline || DEFAULT_BASELINE) : undefined,
    };
    return auditRepository(request, { ...context, repository, head });
  },
});
