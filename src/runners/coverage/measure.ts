import fs from "node:fs";
import path from "node:path";
import { describeError } from "../../support/errors.ts";
import { runProcess } from "../process.ts";
import { expand } from "../reports.ts";
import { type RunOptions, runTests } from "../run-tests.ts";
import type { TestRun } from "../types.ts";
import { type Coverage, mergeCoverage } from "./coverage.ts";
import { isCoverageName, readCoverageFile } from "./read.ts";
import { COVERAGE_TOOLS, type CoverageJob, type Measuring } from "./tools.ts";

/** Where a command that Assay cannot ask for coverage may leave it unasked. */
const USUAL_REPORTS = [
  "{lcov.info,coverage.xml,coverage.out,cover.out}",
  "coverage/{lcov.info,coverage-final.json,*.xml}",
];

export type MeasuredRun = { run: TestRun } & ({ coverage: Coverage } | { coverage?: undefined; lack: string });

/** Runs tests with coverage where that can be had, and else without. `paths` are all the files of the repository. */
export async function runWithCoverage(
  job: CoverageJob & { options: RunOptions },
  paths: readonly string[],
): Promise<MeasuredRun> {
  const { command, place, options, out } = job;
  const runPlainly = () => runTests(command, place, options);
  const measuring = (await COVERAGE_TOOLS[command.runner]?.(job)) ?? { reports: USUAL_REPORTS };
  if (typeof measuring === "string") return { run: await runPlainly(), lack: measuring };

  const { argv = command.argv, args, env, after = [] } = measuring;
  const cwd = path.join(place.root, command.folder);
  for (const stale of writtenElsewhere(cwd, measuring)) fs.rmSync(stale, { force: true });
  let run = await runTests({ ...command, argv }, place, { ...options, args, env: { ...options.env, ...env } });
  // A threshold of the repository's own, or the tool itself, can fail a run whose tests are sound.
  const isInDoubt = ["failed", "broken"].includes(run.outcome) && !run.tests.some(({ status }) => status === "failed");
  const isWhole = !isInDoubt || run.errors.length === 0;
  if (isInDoubt && (args ?? env ?? measuring.argv)) run = await runPlainly();
  for (const step of after) await runProcess({ folder: command.folder, argv: step }, place, options);

  const own = fs.existsSync(out) ? fs.readdirSync(out).filter(isCoverageName) : [];
  const files = [...own.map((name) => path.join(out, name)), ...writtenElsewhere(cwd, measuring)];
  if (files.length === 0 || !isWhole) return { run, lack: "the test command wrote no coverage report" };
  try {
    return { run, coverage: mergeCoverage(files.map((file) => readCoverageFile(file, paths, command.folder))) };
  } catch (error) {
    return { run, lack: describeError(error) };
  }
}

function writtenElsewhere(cwd: string, { reports = [] }: Measuring): string[] {
  return reports.flatMap((pattern) => expand(cwd, pattern));
}
