// Usage: npm run bench -- scale [--cli FILE] [COMMAND...]. Needs GNU time, for the CPU time and memory of children too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.ts";
import { type Workload, workloads } from "./workloads.ts";

const { values: options, positionals: only } = parseArgs({
  options: { cli: { type: "string" } },
  allowPositionals: true,
});
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "assay-bench-"));
const cli = path.resolve(options.cli ?? path.join(scratch, "dist/cli.js"));

function measure({ args, cwd, input, didItsWork }: Workload): string {
  const command = [process.execPath, cli, ...args, "--no-model", "--format", "json"];
  const env = { ...process.env, ASSAY_CACHE_DIR: fs.mkdtempSync(path.join(scratch, "cache-")) };
  const settings = { cwd, env, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { stdout, stderr, error } = spawnSync("time", ["--quiet", "--format=%e %U %S %M", ...command], settings);
  if (!stdout || !didItsWork(JSON.parse(stdout))) {
    throw new Error(`${args.join(" ")} did not do its work\n${error ?? stderr + stdout.slice(0, 4000)}`);
  }
  const [wall, user, system, kilobytes] = stderr.trim().split(/\s+/).slice(-4).map(Number);
  const figures = [wall.toFixed(1), (user + system).toFixed(1), Math.round(kilobytes / 1024)];
  return `| \`${args.join(" ")}\` | ${input} | ${figures.join(" | ")} |`;
}

try {
  if (!options.cli) await bundle(path.dirname(cli));
  const [usual, tenfold] = [1, 10].map((scale) => workloads(path.join(scratch, `times-${scale}`), scale));
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores, load ${os.loadavg()[0].toFixed(1)}\n`);
  console.log("| Command | Input | Wall, s | CPU, s | Peak memory, MB |\n| --- | --- | --: | --: | --: |");
  for (const [index, workload] of usual.entries()) {
    if (only.length > 0 && !only.includes(workload.args[0])) continue;
    console.log(measure(workload));
    console.log(measure(tenfold[index]));
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
