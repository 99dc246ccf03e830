import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export interface StrykerSurvivor {
  path: string;
  first: number;
  last: number;
  label: string;
  /** False for the wording of an error or a log line, which Assay leaves alone by design. */
  isMeaningful: boolean;
}

/** Runs StrykerJS on the given lines, with both cores and its default per-test coverage. */
export function runStryker(root: string, targets: { path: string; lines: ReadonlySet<number> }[]) {
  const report = path.join(root, "stryker-report.json");
  const config = {
    testRunner: "vitest",
    plugins: ["@stryker-mutator/vitest-runner"],
    mutate: targets.flatMap((target) => rangesOf(target.lines).map((range) => `${target.path}:${range}`)),
    concurrency: 2,
    reporters: ["json"],
    jsonReporter: { fileName: report },
  };
  fs.writeFileSync(path.join(root, "stryker.config.json"), JSON.stringify(config));
  execFileSync(path.join(root, "node_modules/.bin/stryker"), ["run"], { cwd: root, stdio: "pipe" });

  const { files } = JSON.parse(fs.readFileSync(report, "utf8"));
  const mutants = Object.keys(files).flatMap((file) => files[file].mutants.map((mutant) => ({ ...mutant, file })));
  const survivors = mutants
    .filter(({ status }) => status === "Survived")
    .map(({ file, location: { start, end }, mutatorName, replacement }): StrykerSurvivor => {
      const nearby = files[file].source
        .split("\n")
        .slice(Math.max(0, start.line - 2), start.line)
        .join("\n");
      return {
        path: file,
        first: start.line,
        last: end.line,
        label: `${file}:${start.line} ${mutatorName} ${replacement.slice(0, 60)}`,
        isMeaningful: mutatorName !== "StringLiteral" || !/Error\([^)]*$|(Error\(|console\.)[^\n]*$/.test(nearby),
      };
    });
  return { count: mutants.length, survivors };
}

function rangesOf(lines: ReadonlySet<number>): string[] {
  return [...lines]
    .filter((line) => !lines.has(line - 1))
    .map((first) => {
      let last = first;
      while (lines.has(last + 1)) last++;
      return `${first}-${last}`;
    });
}
