// Usage: npm run bench -- mutation [CHECKOUT COMMIT...]
// Compares the mutation step with StrykerJS on the lines that each commit changed. With no arguments it uses the sample
// project. A checkout needs Vitest, @stryker-mutator/core and @stryker-mutator/vitest-runner installed.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Config } from "../../src/config/schema.ts";
import { type Mutant, mutatedText } from "../../src/prove/mutants/mutant.ts";
import { mutate } from "../../src/prove/mutation/mutate.ts";
import { scopeOf } from "../../src/prove/scope.ts";
import { Repository } from "../../src/repo/repository.ts";
import { withWorktree } from "../../src/repo/worktree.ts";
import { sum, uniqueBy } from "../../src/support/collections.ts";
import { createSample } from "./sample.ts";
import { runStryker } from "./stryker.ts";

/** Stryker starts Vitest itself, whatever the test script wraps around it. */
const CONFIG = Config.parse({ tests: { commands: [{ run: "vitest run" }] } });

/** Of this process and the children that it has waited for. Linux only. */
function cpuSeconds(): number {
  const fields = fs.existsSync("/proc/self/stat") ? fs.readFileSync("/proc/self/stat", "utf8").split(") ")[1] : "";
  return sum(fields.split(" ").slice(11, 15).map(Number)) / 100;
}

async function timed<Result>(work: () => Result | Promise<Result>) {
  const [wall, cpu] = [performance.now(), cpuSeconds()];
  const result = await work();
  return { result, wall: (performance.now() - wall) / 1000, cpu: cpuSeconds() - cpu };
}

/** From reading the change to removing the worktree, as Stryker's time holds its sandbox. */
async function runAssay(root: string) {
  const repository = await Repository.open(root);
  const { sources } = await scopeOf(await repository.workingChange("HEAD~1"), CONFIG);
  const results = await withWorktree(repository, {}, (worktree) =>
    mutate({ worktree, limits: {}, progress: () => {} }, sources, { budgetMs: 600_000 }),
  );
  const undecided = results.find(({ status }) => status === "inconclusive" || status === "left");
  if (undecided) throw new Error(`A mutant of ${undecided.mutant.path} is ${undecided.status}: do the tests pass?`);
  const survivors = results.filter(({ status }) => status === "survived").map(({ mutant }) => mutant);
  return { sources, count: results.length, survivors: uniqueBy(survivors, ({ path, line }) => `${path}:${line}`) };
}

/** Whether the whole suite passes with the mutant written into the file. */
function reallySurvives(root: string, mutant: Mutant): boolean {
  const file = path.join(root, mutant.path);
  const original = fs.readFileSync(file);
  fs.writeFileSync(file, mutatedText(mutant));
  const { status } = spawnSync(path.join(root, "node_modules/.bin/vitest"), ["run", "--coverage.enabled=false"], {
    cwd: root,
  });
  fs.writeFileSync(file, original);
  return status === 0;
}

async function compare(root: string, name: string) {
  const ours = await timed(() => runAssay(root));
  const { sources, survivors } = ours.result;
  const theirs = await timed(() => runStryker(root, sources));

  const linesOf = (list: typeof theirs.result.survivors) =>
    new Set(list.map(({ path, first }) => `${path}:${first}`)).size;
  const meaningful = theirs.result.survivors.filter(({ isMeaningful }) => isMeaningful);
  // A mutant of a block or of a long expression is matched by ours on any of its lines.
  const matched = meaningful.filter(({ path, first, last }) =>
    survivors.some((our) => our.path === path && our.line >= first && our.line <= last),
  );
  for (const { label } of meaningful.filter((survivor) => !matched.includes(survivor)))
    console.error(`${name}: not matched: ${label}`);
  const verified = survivors.filter((mutant) => reallySurvives(root, mutant));
  for (const { path, line } of survivors.filter((mutant) => !verified.includes(mutant)))
    console.error(`${name}: FALSE survivor: ${path}:${line}`);

  const both = (pick: (side: typeof ours | typeof theirs) => string | number) => `${pick(ours)} / ${pick(theirs)}`;
  const cells = [
    name,
    both(({ result }) => result.count),
    both(({ wall }) => wall.toFixed(1)),
    (ours.wall / theirs.wall).toFixed(2),
    both(({ cpu }) => cpu.toFixed(1)),
    (ours.cpu / theirs.cpu).toFixed(2),
    `${linesOf(matched)} of ${linesOf(meaningful)}`,
    `${verified.length} of ${survivors.length}`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

const [checkout, ...commits] = process.argv.slice(2);
console.log(
  "| Change | Mutants, Assay / Stryker | Wall s | Ratio | CPU s | Ratio | Stryker's lines found | Ours verified |",
);
console.log(`|${" --- |".repeat(8)}`);
for (const commit of checkout ? commits : ["sample"]) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "assay-bench-"));
  try {
    if (checkout) {
      execFileSync("git", ["clone", "--quiet", "--shared", "--no-checkout", checkout, root]);
      execFileSync("git", ["-C", root, "checkout", "--quiet", commit]);
      fs.symlinkSync(path.resolve(checkout, "node_modules"), path.join(root, "node_modules"), "junction");
    } else {
      createSample(root);
    }
    await compare(root, checkout ? `${path.basename(checkout)} ${commit}` : commit);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
console.log(`\nLoad average: ${os.loadavg()[0].toFixed(1)} on ${os.availableParallelism()} cores`);
