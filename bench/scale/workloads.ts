// Each command's usual input, times `scale`, and what its report must hold for the run to count.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Report } from "../../src/report/report.ts";
import { writeFiles } from "../../test/support/files.ts";
import { fixture, job, step } from "../../test/triage/logs.ts";
import { writeProject } from "../review/project.ts";

export interface Workload {
  args: string[];
  cwd: string;
  input: string;
  didItsWork: (report: Report) => boolean;
}

const count = (number: number) => number.toLocaleString("en");
const upTo = (length: number) => Array.from({ length }, (_, id) => id);

export function workloads(folder: string, scale: number): Workload[] {
  fs.mkdirSync(folder);
  const { root, fileCount, changed } = writeProject(path.join(folder, "project"), scale);
  const focused = (report: Report) => report.findings.filter(({ rule }) => rule === "focused-test").length;
  const whole = { cwd: root, input: `${count(fileCount)} files` };
  return [
    {
      args: ["review"],
      cwd: root,
      input: `${changed.length} changed of ${whole.input}`,
      didItsWork: (report) => focused(report) === 5 * scale,
    },
    { args: ["review", "--all"], ...whole, didItsWork: (report) => focused(report) === 5 * scale },
    { args: ["audit"], ...whole, didItsWork: ({ score }) => score > 0 },
    triage(folder, scale),
    run(path.join(folder, "run"), 10 * scale),
    prove(path.join(folder, "prove"), 2 * scale),
    fix(path.join(folder, "fix"), 2 * scale),
  ];
}

function triage(cwd: string, scale: number): Workload {
  const megabytes = 5 * scale;
  const passing = "PASS test/part.test.js\n    ✓ reports an error for a bad part (3 ms)\n".repeat(8300 * megabytes);
  const failing = upTo(scale).map((id) => fixture("jest.log").replaceAll("applies the discount", `applies rule ${id}`));
  fs.writeFileSync(path.join(cwd, "job.log"), job(step("npm test", passing + failing.join(""))));
  return {
    args: ["triage", "job.log"],
    cwd,
    input: `a log of ${Math.round(fs.statSync(path.join(cwd, "job.log")).size / 2 ** 20)} MB`,
    didItsWork: ({ failures }) => failures.filter(({ test }) => test?.includes("applies rule")).length === scale,
  };
}

function run(cwd: string, modules: number): Workload {
  commitChange(cwd, features(modules), sources(modules, "src", 600));
  return {
    args: ["run"],
    cwd,
    input: `${modules} changed modules, each with a test file`,
    didItsWork: (report) => JSON.stringify(report).includes(`${2 * modules} passed`),
  };
}

function prove(cwd: string, modules: number): Workload {
  commitChange(cwd, {}, features(modules));
  return {
    args: ["prove"],
    cwd,
    input: `${modules} new modules with their tests`,
    didItsWork: ({ steps }) => steps.some(({ name, status }) => name === "mutation" && status === "ran"),
  };
}

function fix(cwd: string, modules: number): Workload {
  const removed = Object.fromEntries(Object.keys(sources(modules)).map((name) => [name, null]));
  commitChange(cwd, features(modules), { ...removed, ...sources(modules, "lib") });
  return {
    args: ["fix", "--dry-run"],
    cwd,
    input: `${modules} moved modules that tests import`,
    didItsWork: ({ patch }) => patch?.commits.flatMap(({ files }) => files).length === modules,
  };
}

function sources(modules: number, folder = "src", freeAbove = 500) {
  const source = (id: number) =>
    `export function fee${id}(cents) {\n  return cents > ${freeAbove} ? 0 : ${id + 1};\n}\n`;
  return Object.fromEntries(upTo(modules).map((id) => [`${folder}/fee-${id}.js`, source(id)]));
}

/** Modules that node:test checks, as it starts faster than other runners and needs nothing installed. */
function features(modules: number) {
  const test = (id: number) => `import assert from "node:assert/strict";
import { test } from "node:test";
import { fee${id} } from "../src/fee-${id}.js";

test("charges a small order", () => assert.equal(fee${id}(500), ${id + 1}));
test("ships a large order free", () => assert.equal(fee${id}(900), 0));
`;
  return {
    ...sources(modules),
    ...Object.fromEntries(upTo(modules).map((id) => [`test/fee-${id}.test.js`, test(id)])),
  };
}

function commitChange(cwd: string, before, after): void {
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@example.com", ...args], { cwd });
  const commit = (files) => {
    writeFiles(cwd, files);
    git("add", "--all");
    git("commit", "--quiet", "--message=change");
  };
  fs.mkdirSync(cwd);
  git("init", "--quiet", "--initial-branch=main");
  commit({ "package.json": '{ "type": "module", "scripts": { "test": "node --test" } }\n', ...before });
  git("checkout", "--quiet", "-b", "change");
  commit(after);
}
