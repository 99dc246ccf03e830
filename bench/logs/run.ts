// Usage: npm run bench -- logs [MEGABYTES]. Times `assay triage` on long logs, beside a bare readline pass over each.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const ROUNDS = 3;
const LIMITS = { ratio: 3, megabytes: 250 };
const STAMP = "2026-01-05T10:00:00.0000000Z ";

const megabytes = Number(process.argv[2] ?? 200);
const root = path.join(import.meta.dirname, "../..");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "assay-bench-"));
const log = path.join(folder, "job.log");
const failure = fs.readFileSync(path.join(root, "test/triage/fixtures/jest.log"), "utf8");

const READLINE = `
  let lines = 0;
  require("node:readline").createInterface({ input: require("node:fs").createReadStream(process.argv[1]) })
    .on("line", () => lines++).on("close", () => console.log(lines));`;
const USAGE = `process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`;

const header = "##[group]Run npm test\nnpm test\nshell: /usr/bin/bash -e {0}\n##[endgroup]\n";
const ending = "##[error]Process completed with exit code 1.\n";
const passing = Array.from(
  { length: 1000 },
  (_, at) => `\x1b[32mPASS\x1b[39m test/part-${at}.test.js\n    ✓ reports an error for a bad part (${at} ms)\n`,
).join("");

/** Each is what comes first, what is repeated to fill the size, and what comes last. */
const SHAPES: Record<string, { parts: string[]; prefix: string }> = {
  "one step, failure last": { parts: [header, passing, failure + ending], prefix: STAMP },
  "one step, failure first, from gh": { parts: [header + failure, passing, ending], prefix: `test\tTest\t${STAMP}` },
  "many failed steps": { parts: ["", header + passing + failure + ending, ""], prefix: STAMP },
};

function writeLog({ parts, prefix }: (typeof SHAPES)[string]): void {
  const [first = "", filler = "", last = ""] = parts.map((text) => text.replace(/^(?=.|\n)/gm, prefix));
  const bytes = Buffer.from(filler);
  fs.writeFileSync(log, first);
  for (let size = 0; size < megabytes * 2 ** 20; size += bytes.length) fs.appendFileSync(log, bytes);
  fs.appendFileSync(log, last);
}

function measure(args: string[], mustPrint: RegExp) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ["--require", path.join(folder, "usage.cjs"), ...args], {
    cwd: folder,
    encoding: "utf8",
  });
  const wall = (performance.now() - start) / 1000;
  if (!mustPrint.test(stdout)) throw new Error(`The run did not print ${mustPrint.source}: ${stderr}`);
  const usage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "") as NodeJS.ResourceUsage;
  return { wall, cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
const round = (value: number) => Number(value.toFixed(2));

try {
  fs.writeFileSync(path.join(folder, "usage.cjs"), USAGE);
  execFileSync("npm", ["run", "--silent", "build", path.join(folder, "dist")], { cwd: root });
  const triage = [path.join(folder, "dist/cli.js"), "triage", log, "--no-model"];
  const rows = Object.entries(SHAPES).map(([shape, recipe]) => {
    writeLog(recipe);
    const runs = Array.from({ length: ROUNDS }, () => ({
      readline: measure(["--eval", READLINE, log], /^\d/),
      assay: measure(triage, /applies the discount/),
    }));
    const of = (pick: (run: (typeof runs)[number]) => number) => round(median(runs.map(pick)));
    return {
      shape,
      "readline wall": of(({ readline }) => readline.wall),
      "readline CPU": of(({ readline }) => readline.cpu),
      "assay wall": of(({ assay }) => assay.wall),
      "assay CPU": of(({ assay }) => assay.cpu),
      ratio: of(({ assay, readline }) => assay.wall / readline.wall),
      "peak MB": Math.round(Math.max(...runs.map(({ assay }) => assay.megabytes))),
    };
  });
  console.log(`${megabytes} MB a log; seconds, the median of ${ROUNDS} interleaved runs; Node ${process.version}`);
  console.table(rows);
  process.exitCode = Number(rows.some((row) => row.ratio > LIMITS.ratio || row["peak MB"] >= LIMITS.megabytes));
} finally {
  fs.rmSync(folder, { recursive: true });
}
