import * as z from "zod";
import { SUITES } from "../config/run.ts";
import { defineCommand } from "./command.ts";

export const run = defineCommand({
  name: "run",
  summary: "Find how the repository is tested, and run its tests.",
  operands: { label: "PATH...", description: "Run the tests that reach these files or folders." },
  options: z.object({
    base: z
      .string()
      .optional()
      .meta({ value: "REF" })
      .describe("Run the tests that the change since REF reaches, and run failures on REF to settle their cause."),
    mode: z
      .enum(["fast", "ci", "full"])
      .optional()
      .describe(
        "The tests that the paths or the change reach; what CI runs; or all. Unset, `fast` with a path or a base, else `full`.",
      ),
    suite: z.enum(SUITES).optional().describe("Run only this suite."),
    plan: z
      .boolean()
      .default(false)
      .describe("Print the commands, what they need and the evidence for them. Run nothing."),
    repeat: z
      .int()
      .min(1)
      .max(1000)
      .default(1)
      .describe("Run this many times, in changing order, to find flaky tests."),
    timeout: z
      .number()
      .positive()
      .optional()
      .meta({ value: "SECONDS" })
      .describe("The time that one command may take."),
    install: z.boolean().default(false).describe("Install dependencies first."),
    services: z.boolean().default(false).describe("Start the services that the tests need, and stop them afterwards."),
    network: z.boolean().default(false).describe("Let build tools download."),
  }),
  examples: [
    "assay run --plan",
    "assay run src/cart.ts",
    "assay run --base main",
    "assay run --suite unit --repeat 10",
  ],
  permission: "write",
  runsCode: true,
  on: ["pull-request"],
  async run({ options, operands }, context) {
    const { runRepository } = await import("../run/run.ts");
    const [repository, head] = await Promise.all([context.repository(), context.head()]);
    const paths = operands.map((operand) => repository.relativePath(operand, context.cwd));
    const isCompared = options.base !== undefined || context.pullRequest !== undefined;
    const needsChange = isCompared || (options.mode === "fast" && paths.length === 0);
    const change = needsChange ? await context.change({ base: options.base }) : undefined;
    const folder = repository.relativePath(".", context.cwd);
    return runRepository({ ...options, paths, folder, change }, { ...context, repository, head });
  },
});
