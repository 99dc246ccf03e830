import fs from "node:fs";
import path from "node:path";
import { assayReport } from "../support/cli.ts";
import { createChange } from "../support/repo.ts";

/** A change in a repository that has our own packages installed, less those of `without`. */
export function changeWithPackages(before, after, without = /^$/) {
  const repo = createChange({ ".gitignore": "node_modules\n", ...before }, after);
  const ours = fs.realpathSync("node_modules");
  const names = fs
    .readdirSync(ours)
    .flatMap((name) =>
      name === "@vitest" ? fs.readdirSync(path.join(ours, name)).map((part) => `${name}/${part}`) : name,
    );
  fs.mkdirSync(path.join(repo.root, "node_modules/@vitest"), { recursive: true });
  for (const name of names.filter((name) => !without.test(name))) {
    fs.symlinkSync(path.join(ours, name), path.join(repo.root, "node_modules", name));
  }
  return repo;
}

export const manifest = (test, more = {}) => JSON.stringify({ name: "shop", scripts: { test }, ...more });

export const prove = (repo, ...args) => assayReport(["prove", ...args], { cwd: repo.root });

export const stepOf = (report, name) => report.steps.find((step) => step.name === name);

export const findingsOf = (report, rule) => report.findings.filter((finding) => finding.rule === rule);

export const linesOf = (report, rule) =>
  findingsOf(report, rule)
    .map(({ line }) => line)
    .sort((a, b) => a - b);
