// Usage: npm run bench -- explore [--pages N] [--rounds N] [--cli FILE]. Needs Chromium, and Linux for CPU time.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs, promisify } from "node:util";
import { bundle } from "../../scripts/bundle.ts";
import { serveSite } from "./site.ts";

const { values: options } = parseArgs({
  options: {
    pages: { type: "string", default: "100" },
    rounds: { type: "string", default: "1" },
    cli: { type: "string" },
  },
});
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "assay-bench-"));
const cli = path.resolve(options.cli ?? path.join(scratch, "dist/cli.js"));
const site = await serveSite(Number(options.pages));

/** Chromium's processes outlive their parent's count, so each descendant of this process is sampled while it lives. */
function sampleCpu(seconds: Map<string, number>) {
  const stats = fs.readdirSync("/proc").flatMap((pid) => {
    try {
      return /^\d+$/.test(pid)
        ? [[pid, ...fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ")]]
        : [];
    } catch {
      return [];
    }
  });
  const family = new Set([String(process.pid)]);
  for (const member of family) {
    for (const fields of stats.filter((each) => each[2] === member)) {
      family.add(fields[0]);
      seconds.set(fields[0], (Number(fields[12]) + Number(fields[13])) / 100);
    }
  }
}

async function measure() {
  const words = [
    "explore",
    site.url,
    "--max-pages",
    options.pages,
    "--budget",
    "3000",
    "--timeout",
    "120",
    "--no-model",
  ];
  const env = { ...process.env, ASSAY_DRIVER: path.join(import.meta.dirname, "../..") };
  const seconds = new Map<string, number>();
  const sampler = process.platform === "linux" ? setInterval(sampleCpu, 500, seconds) : undefined;
  const start = performance.now();
  const running = promisify(execFile)(process.execPath, [cli, ...words, "--format", "json"], {
    cwd: scratch,
    env,
    maxBuffer: 2 ** 28,
  });
  const { stdout } = await running.finally(() => clearInterval(sampler));
  const wall = (performance.now() - start) / 1000;

  const { siteMap, findings, steps } = JSON.parse(stdout);
  const whole = siteMap.pages.filter(({ viewports }) => viewports.length === 2).length;
  if (whole !== Number(options.pages) || findings.length > 0) throw new Error(JSON.stringify({ steps, findings }));
  return { wall, cpu: [...seconds.values()].reduce((total, each) => total + each, 0) };
}

try {
  if (!options.cli) await bundle(path.dirname(cli));
  console.log(`${options.pages} pages on two viewports, with axe on both (target: 100 pages under 60 s)`);
  for (let round = 0; round < Number(options.rounds); round++) {
    const { wall, cpu } = await measure();
    console.log(`  wall ${wall.toFixed(1)} s, CPU ${cpu.toFixed(1)} s`);
  }
} finally {
  site.close();
  fs.rmSync(scratch, { recursive: true, force: true });
}
