import fs from "node:fs";
import path from "node:path";
import { foldersAbove } from "../../repo/disk.ts";
import { assetPath } from "../../support/assets.ts";
import { findPython } from "../adapters/python.ts";
import { type ProcessOptions, runProcess } from "../process.ts";
import { fromFolder } from "../run-tests.ts";
import type { Place, RunnerName, TestCommand } from "../types.ts";

export interface CoverageJob {
  command: TestCommand;
  place: Place;
  options: ProcessOptions;
  /** The files to measure, from the repository's root. */
  sources: readonly string[];
  /** An empty folder for the reports. */
  out: string;
}

/** What to change in a run so that it measures coverage. */
export interface Measuring {
  argv?: string[];
  args?: string[];
  env?: Record<string, string>;
  /** Commands that turn raw data into a report. */
  after?: string[][];
  /** Globs, from the command's folder, of reports that cannot be sent to `out`. */
  reports?: string[];
}

/** A string says which tool is missing. */
type Tool = (job: CoverageJob) => Measuring | string | Promise<Measuring | string>;

const asGlob = (file: string) => file.replace(/[()[\]{}*?!+@]/g, "\\$&");

function hasPackage({ place, command }: CoverageJob, name: string): boolean {
  return foldersAbove(path.join(place.root, command.folder)).some((folder) =>
    fs.existsSync(path.join(folder, "node_modules", name)),
  );
}

async function succeeds({ command, place, options }: CoverageJob, argv: string[]): Promise<boolean> {
  return (await runProcess({ folder: command.folder, argv }, place, options)).code === 0;
}

const vitest: Tool = (job) => {
  const provider = ["v8", "istanbul"].find((name) => hasPackage(job, `@vitest/coverage-${name}`));
  if (!provider) return "`@vitest/coverage-v8` is not installed";
  const settings = [
    ...["enabled", `provider=${provider}`, "reporter=json", `reportsDirectory=${job.out}`],
    ...["lines", "branches", "functions", "statements"].map((measure) => `thresholds.${measure}=0`),
    ...job.sources.map((source) => `include=${asGlob(fromFolder(job.command.folder, source))}`),
  ];
  return { args: settings.map((setting) => `--coverage.${setting}`) };
};

const jest: Tool = ({ command, sources, out }) => ({
  args: [
    ...["--coverage", "--coverageReporters=json", `--coverageDirectory=${out}`, "--coverageThreshold={}"],
    ...sources.map((source) => `--collectCoverageFrom=${asGlob(fromFolder(command.folder, source))}`),
  ],
});

const c8OrNyc: Tool = (job) => {
  const tool = ["c8", "nyc"].find((name) => hasPackage(job, name));
  if (!tool) return "neither `c8` nor `nyc` is installed";
  const scratch = `--${tool === "c8" ? "temp-directory" : "temp-dir"}=${path.join(job.out, "raw")}`;
  return {
    argv: [tool, "--reporter=json", `--report-dir=${job.out}`, scratch, "--check-coverage=false", ...job.command.argv],
  };
};

const nodeTest: Tool = (job) => {
  // Node's own report gives the lines of compiled code.
  if (job.sources.some((source) => !/\.[cm]?js$/.test(source))) return c8OrNyc(job);
  const destination = `--test-reporter-destination=${path.join(job.out, "lcov.info")}`;
  return { args: ["--experimental-test-coverage", "--test-reporter=lcov", destination] };
};

const python: Tool = async (job) => {
  const { command, place, options, out } = job;
  const isPytest = command.runner === "pytest";
  const interpreter = (await findPython(place, command.folder, isPytest ? ["pytest"] : [], options)) ?? "python3";
  const has = (module: string) => succeeds(job, [interpreter, "-c", `import ${module}`]);
  const report = path.join(out, "coverage.xml");
  if (isPytest && (await has("pytest_cov"))) {
    return { args: [`--cov=${place.root}`, "--cov-branch", `--cov-report=xml:${report}`, "--cov-fail-under=0"] };
  }
  if (!(await has("coverage")))
    return `${isPytest ? "neither `pytest-cov` nor `coverage` is" : "`coverage` is not"} installed`;

  const settings = path.join(out, "settings.ini");
  fs.writeFileSync(
    settings,
    `[run]\nbranch = True\nparallel = True\nsource = ${place.root}\ndata_file = ${out}/data\n`,
  );
  const coverage = (...words: string[]) => [interpreter, "-m", "coverage", ...words, `--rcfile=${settings}`];
  return {
    env: { COVERAGE_PROCESS_START: settings, PYTHONPATH: assetPath("runners/coverage/assets/python") },
    after: [coverage("combine"), coverage("xml", "--ignore-errors", "-o", report)],
  };
};

const go: Tool = ({ out }) => ({ args: [`-coverprofile=${path.join(out, "cover.out")}`, "-coverpkg=./..."] });

const ruby: Tool = ({ out }) => ({
  env: {
    ASSAY_COVERAGE: out,
    RUBYLIB: [assetPath("runners/coverage/assets"), process.env.RUBYLIB].filter(Boolean).join(path.delimiter),
    RUBYOPT: `-rassay_coverage ${process.env.RUBYOPT ?? ""}`,
  },
});

const cargo: Tool = async (job) => {
  if (!(await succeeds(job, ["cargo", "llvm-cov", "--version"]))) return "`cargo-llvm-cov` is not installed";
  const measured = ["llvm-cov", "--lcov", "--output-path", path.join(job.out, "lcov.info")];
  return { argv: job.command.argv.toSpliced(job.command.argv.indexOf("test"), 1, ...measured) };
};

const jacoco =
  (buildFiles: string[], task: string, report: string): Tool =>
  ({ place, command }) => {
    const files = buildFiles
      .map((name) => path.join(place.root, command.folder, name))
      .filter((file) => fs.existsSync(file));
    const isUsed = files.some((file) => fs.readFileSync(file, "utf8").includes("jacoco"));
    return isUsed ? { args: [task], reports: [report] } : "the build does not use JaCoCo";
  };

/** How each runner is asked for coverage. */
export const COVERAGE_TOOLS: Partial<Record<RunnerName, Tool>> = {
  vitest,
  jest,
  mocha: c8OrNyc,
  "node:test": nodeTest,
  pytest: python,
  unittest: python,
  go,
  cargo,
  rspec: ruby,
  minitest: ruby,
  maven: jacoco(["pom.xml"], "jacoco:report", "**/target/site/jacoco/jacoco.xml"),
  gradle: jacoco(["build.gradle", "build.gradle.kts"], "jacocoTestReport", "**/build/reports/jacoco/**/*.xml"),
};
