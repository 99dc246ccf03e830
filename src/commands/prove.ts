import path from "node:path";
import * as z from "zod";
import { DEPTHS } from "../report/details/prove.ts";
import { createReport } from "../report/verdict.ts";
import { defineCommand } from "./command.ts";
import { review } from "./review.ts";

export const prove = defineCommand({
  name: "prove",
  summary: "Show that the change's tests can fail: patch coverage, red-green and mutation.",
  options: z.object({
    base: z
      .string()
      .optional()
      .describe("What to compare with. By default, the default branch.")
      .meta({ value: "REF" }),
    depth: z
      .enum(["auto", ...DEPTHS])
      .optional()
      .describe(
        "How far to go, starting from the static review. `auto` chooses by the risk. Unset, all three steps run.",
      ),
    budget: z.number().positive().max(86_400).optional().describe("The time for mutants.").meta({ value: "SECONDS" }),
    timeout: z
      .number()
      .positive()
      .max(86_400)
      .optional()
      .describe("The limit on one run of the tests.")
      .meta({ value: "SECONDS" }),
    coverage: z
      .array(z.string())
      .default([])
      .describe("A coverage report of the head, or a zip of reports, to read in place of measuring.")
      .meta({ value: "FILE", local: true }),
    baseCoverage: z
      .array(z.string())
      .default([])
      .describe("The same for the base, to compare with.")
      .meta({ value: "FILE", local: true }),
  }),
  examples: [
    "assay prove",
    "assay prove --base main --budget 60",
    "assay prove --depth standard --coverage coverage/lcov.info",
  ],
  permission: "write",
  runsCode: true,
  on: ["pull-request"],

  async run({ options }, context) {
    const [{ proveChange }, { coverageInArtifacts, coverageInFiles }] = await Promise.all([
      import("../prove/prove.ts"),
      import("../prove/coverage/given.ts"),
    ]);
    const [repository, change] = await Promise.all([context.repository(), context.change({ base: options.base })]);
    const inFiles = (files: string[], side: "head" | "base") =>
      coverageInFiles(
        files.map((file) => path.resolve(context.cwd, file)),
        change[side],
        repository.root,
      );
    const coverage = context.github
      ? await coverageInArtifacts(context.github, change, context.config)
      : { head: inFiles(options.coverage, "head"), base: inFiles(options.baseCoverage, "base") };
    const proof = await proveChange({
      ...context,
      repository,
      change,
      title: context.pullRequest?.title,
      depth: options.depth,
      budgetSeconds: options.budget,
      timeoutSeconds: options.timeout,
      coverage,
    });
    if (!options.depth) return createReport("prove", proof);

    const input = { options: review.options.parse({ base: options.base }), operands: [] };
    const { findings, steps, notReviewed, ignores } = await review.run(input, {
      ...context,
      modelRefusal: "`prove` asks no model",
    });
    return createReport("prove", {
      ...proof,
      notReviewed: notReviewed ?? proof.notReviewed,
      ignores,
      findings: [...findings, ...proof.findings],
      steps: [...steps, ...proof.steps],
    });
  },
});
