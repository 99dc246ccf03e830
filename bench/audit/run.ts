// Usage: npm run bench -- audit [--rounds N] [--cli FILE] [--repo DIR]. Needs GNU time, for CPU time.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.ts";
import { writeProject } from "../review/project.ts";

const { values: options } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, cli: { type: "string" }, repo: { type: "string" } },
});
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "assay-bench-"));
const cli = path.resolve(options.cli ?? path.join(scratch, "dist/cli.js"));

function measure(cwd: string, command: string[]) {
  const args = ["--quiet", "--format=%e %U %S", process.execPath, cli, ...command, "--no-model", "--format", "json"];
  const { stdout, stderr } = spawnSync("time", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (!stdout?.includes('"verdict"')) throw new Error(`${command.join(" ")} gave no report\n${stderr}`);
  const [wall, user, system] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  return { wall, cpu: user + system };
}

try {
  if (!options.cli) await bundle(path.dirname(cli));
  const project = options.repo ? undefined : writeProject(path.join(scratch, "project"), 1);
  const root = options.repo ?? project.root;
  const rounds = Array.from({ length: Number(options.rounds) }, () => [
    measure(root, ["audit"]),
    measure(root, ["review", "--all"]),
  ]);

  console.log(project ? `${project.fileCount} files, ${project.testLines} lines of tests` : root);
  for (const key of ["wall", "cpu"] as const) {
    const [audit, review] = [0, 1].map(
      (tool) => rounds.map((round) => round[tool][key]).sort((a, b) => a - b)[rounds.length >> 1],
    );
    console.log(
      `  ${key}: audit ${audit.toFixed(2)} s, review --all ${review.toFixed(2)} s, ratio ${(audit / review).toFixed(2)} (target: at most 2)`,
    );
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
