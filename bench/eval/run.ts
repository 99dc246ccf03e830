// Usage: npm run eval [-- [--estimate] [--config FILE] [CASE...]]. Measures the model's review on the labelled cases.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { defaultConfig, loadConfigFile } from "../../src/config/load.ts";
import { dollars } from "../../src/model/prices.ts";
import { Repository } from "../../src/repo/repository.ts";
import type { ReportParts } from "../../src/report/verdict.ts";
import { estimateReview, reviewWithModel } from "../../src/review/model/review.ts";
import { folderCache } from "../../src/support/cache.ts";
import { sum } from "../../src/support/collections.ts";
import { type Case, readCases } from "./cases.ts";
import { score } from "./score.ts";

const { values: flags, positionals: names } = parseArgs({
  options: { estimate: { type: "boolean" }, config: { type: "string" } },
  allowPositionals: true,
});
const config = flags.config ? await loadConfigFile(flags.config) : defaultConfig();
const all = readCases();
const cases =
  names.length === 0
    ? all
    : names.map((name) => all.find((one) => one.name === name) ?? stop(`There is no case ${name}.`));

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

function checkOut({ before, after }: Case, root: string): void {
  const write = (files: Case["after"]) => {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
  };
  const settings = ["user.name=eval", "user.email=eval@example.com", "commit.gpgsign=false"].flatMap((s) => ["-c", s]);
  const git = (...args: string[]) => execFileSync("git", [...settings, ...args], { cwd: root });
  write(before);
  git("init", "--quiet", "--template=");
  git("add", "--all");
  git("commit", "--quiet", "--allow-empty", "--no-verify", "--message=start");
  write(after);
}

async function review(sample: Case): Promise<ReportParts> {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "assay-eval-"));
  try {
    checkOut(sample, root);
    const change = await new Repository(root).workingChange("HEAD");
    const scope = { head: change.head, change, paths: change.files.map((file) => file.path) };
    return await (flags.estimate ? estimateReview : reviewWithModel)(
      { scope, ruleFindings: [], swarm: sample.swarm ? { specialists: [] } : undefined },
      {
        env: process.env,
        config,
        trusted: () => Promise.resolve(change.base),
        pullRequest: { title: sample.title, body: "" },
        cache: folderCache(path.join(root, ".git", "assay")),
        progress: () => undefined,
        signal: new AbortController().signal,
      },
    );
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

function printScores(title: string, results: { sample: Case; parts: ReportParts }[], confidences: string[]): void {
  const scores = results.map(({ sample, parts: { findings = [] } }) =>
    score(
      sample,
      findings.filter(({ confidence }) => confidences.includes(confidence)),
    ),
  );
  const right = sum(scores.map((one) => one.right));
  const share = (others: number) =>
    right + others === 0 ? "none" : `${Math.round((100 * right) / (right + others))}% (${right} of ${right + others})`;
  const precision = share(sum(scores.map(({ wrong }) => wrong.length)));
  console.log(`${title}: precision ${precision}, recall ${share(sum(scores.map(({ missed }) => missed.length)))}`);
}

const results = [];
for (const sample of cases) {
  const parts = await review(sample);
  results.push({ sample, parts });
  if (flags.estimate) continue;
  // A case that did not run would pass for one in which the model found nothing.
  const unfinished = parts.steps?.find(({ status }) => status !== "ran");
  if (unfinished) stop(`No figures: ${unfinished.name} ${unfinished.status} on ${sample.name}: ${unfinished.reason}`);
  const { right, wrong, missed } = score(sample, parts.findings ?? []);
  console.log(`${sample.name}: ${right} right, ${wrong.length} wrong, ${missed.length} missed`);
  for (const one of wrong) console.log(`  ${one.confidence} ${one.rule} at ${one.path}:${one.line}: ${one.message}`);
}

const cost = dollars(sum(results.map(({ parts }) => (parts.usage ?? parts.estimate)?.costUsd ?? 0)));
if (flags.estimate) {
  console.log(`Estimated cost: ${cost} for ${results.length} cases`);
} else {
  for (const [title, isSwarm] of [
    ["Test review", false],
    ["Swarm", true],
  ] as const) {
    const own = results.filter(({ sample }) => sample.swarm === isSwarm);
    if (own.length === 0) continue;
    printScores(`${title}, likely`, own, ["likely"]);
    printScores(`${title}, likely and suspected`, own, ["likely", "suspected"]);
  }
  const models = new Set(results.flatMap(({ parts }) => parts.usage?.models ?? []));
  console.log(`Cost: ${cost} for ${results.length} cases, with ${[...models].join(", ")}`);
}
