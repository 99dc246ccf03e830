// Usage: npm run bench -- review [--rounds N] [--scale N] [--cli FILE]. Needs GNU time, for CPU time and peak memory.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.ts";
import { withUntestedFile, writeProject } from "./project.ts";

interface Usage {
  wall: number;
  cpu: number;
  megabytes: number;
}

const { values: options } = parseArgs({
  options: {
    rounds: { type: "string", default: "7" },
    scale: { type: "string", default: "10" },
    cli: { type: "string" },
  },
});
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "assay-bench-"));
const cli = path.resolve(options.cli ?? path.join(scratch, "dist/cli.js"));
const here = (file: string) => path.join(import.meta.dirname, file);

/** Runs a tool, and refuses to count a run that did not report the planted fault. */
function measure(cwd: string, args: string[], mustReport: string): Usage {
  const usageFile = path.join(scratch, "usage");
  const timed = ["--quiet", "--format=%U %S %M", `--output=${usageFile}`, process.execPath, ...args];
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync("time", timed, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  const wall = (performance.now() - start) / 1000;
  if (error) throw new Error("This benchmark needs GNU time on the PATH", { cause: error });
  if (!stdout.includes(mustReport)) throw new Error(`${args.join(" ")} did not report ${mustReport}\n${stderr}`);
  const [user, system, kilobytes] = fs.readFileSync(usageFile, "utf8").split(" ").map(Number);
  return { wall, cpu: user + system, megabytes: kilobytes / 1024 };
}

const assay = (root: string, args: string[], mustReport = "focused-test") =>
  measure(root, [cli, "review", ...args, "--no-model", "--format", "json"], mustReport);

function peers(root: string, files: string[]) {
  const eslint = [here("node_modules/eslint/bin/eslint.js"), "--config", here("eslint.peer.js")];
  const oxlint = [here("node_modules/oxlint/bin/oxlint"), "--vitest-plugin"];
  return {
    ESLint: () => measure(root, [...eslint, "--format", "json", ...files], "no-focused-tests"),
    oxlint: () => measure(root, [...oxlint, "--format", "json", ...files], "no-focused-tests"),
  };
}

/** Runs the tools in turn, round after round, and prints the medians. */
function compare(title: string, tools: Record<string, () => Usage>, rounds = Number(options.rounds)) {
  const runs = Array.from({ length: rounds }, () => Object.values(tools).map((run) => run()));
  const median = (index: number, key: keyof Usage) =>
    runs.map((round) => round[index][key]).sort((a, b) => a - b)[rounds >> 1];

  console.log(`\n${title}`);
  const medians = Object.keys(tools).map((name, index) => {
    const [wall, cpu, megabytes] = [median(index, "wall"), median(index, "cpu"), median(index, "megabytes")];
    const figures = `${wall.toFixed(2).padStart(6)} s wall ${cpu.toFixed(2).padStart(6)} s CPU`;
    console.log(`  ${name.padEnd(30)}${figures} ${megabytes.toFixed(0).padStart(5)} MB`);
    return [name, { wall, cpu, megabytes }] as const;
  });
  return Object.fromEntries(medians);
}

function printRatio(label: string, ours: Usage, theirs: Usage, target: number) {
  const [wall, cpu] = [ours.wall / theirs.wall, ours.cpu / theirs.cpu];
  console.log(`  ${label}: ${wall.toFixed(2)} wall, ${cpu.toFixed(2)} CPU (target: at most ${target})`);
}

try {
  if (!options.cli) await bundle(path.dirname(cli));
  const { root, changed, fileCount, testLines } = writeProject(path.join(scratch, "project"), 1);
  const change = compare(`A change of ${changed.length} files among ${fileCount}`, {
    Assay: () => assay(root, ["--base", "main"]),
    "Assay, one more file untested": () =>
      withUntestedFile(root, () => assay(root, ["--base", "main"], "untested-change")),
    ...peers(root, changed),
  });
  printRatio("Assay / ESLint", change.Assay, change.ESLint, 0.5);

  const all = compare(`All of ${testLines} lines of tests`, {
    Assay: () => assay(root, ["--all"]),
    ...peers(root, ["test"]),
  });
  printRatio("Assay / ESLint", all.Assay, all.ESLint, 0.25);

  const scale = Number(options.scale);
  if (scale > 1) {
    const large = writeProject(path.join(scratch, "large"), scale);
    const title = `${scale} times the input: ${large.changed.length} files among ${large.fileCount}, ${large.testLines} lines`;
    const tools = {
      "Assay, the change": () => assay(large.root, ["--base", "main"]),
      "Assay, all": () => assay(large.root, ["--all"]),
    };
    const scaled = compare(title, tools, 1);
    printRatio("The change, large / small", scaled["Assay, the change"], change.Assay, 1.2 * scale);
    printRatio("All, large / small", scaled["Assay, all"], all.Assay, 1.2 * scale);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
