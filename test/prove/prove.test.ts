import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { assay, assayReport, bundled } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { createChange } from "../support/repo.ts";
import { findingsOf, linesOf, manifest, prove, stepOf } from "./support.ts";

const source = (body) => `exports.fee = (total) => {\n  ${body}\n};\n`;
const tests = (...bodies) =>
  `const assert = require("node:assert");\nconst { test } = require("node:test");\nconst { fee } = require("./fee.js");\n${bodies.map((body, index) => `test("case ${index}", () => { ${body} });\n`).join("")}`;
const LOW = "assert.equal(fee(10), 5)";
const START = { "package.json": manifest("node --test"), "fee.js": source("return 5;"), "fee.test.js": tests(LOW) };
const FREE = source("return total >= 100 ? 0 : 5;");
const NO_MUTANTS = ["--budget", "0.001"];

describe("red-green", () => {
  const WEAK = tests(LOW, "assert.equal(fee(20), 5)");

  test("reports new behaviour whose tests pass on the base", async () => {
    const report = await prove(createChange(START, { "fee.js": FREE, "fee.test.js": WEAK }), ...NO_MUTANTS);
    expect(findingsOf(report, "passes-without-change")).toMatchObject([
      { path: "fee.test.js", line: 5, confidence: "proven" },
    ]);
    expect(stepOf(report, "mutation")).toMatchObject({
      status: "failed",
      reason: "6 mutants: 6 left when the time budget ran out",
    });
  });

  test.each([
    [
      "a refactoring",
      { "fee.js": source("const flat = 5;\n  return flat;"), "fee.test.js": WEAK },
      /reads as a refactoring/,
    ],
    [
      "a change of tests and comments",
      { "fee.js": source("return 5; // Flat."), "fee.test.js": WEAK },
      /no source changed/,
    ],
  ])("%s is no fault", async (_, after, reason) => {
    const report = await prove(createChange(START, after));
    expect(report).toMatchObject({ verdict: "pass", findings: [] });
    expect(stepOf(report, "red-green").reason).toMatch(reason);
  });
});

describe("mutation", () => {
  test("tests that pin the change down leave nothing to report, also before it is committed", async () => {
    const repo = createChange(START, {});
    repo.write({ "fee.js": FREE, "edge.test.js": tests("assert.equal(fee(100), 0)") });
    const report = await prove(repo);
    expect(report).toMatchObject({ verdict: "pass", findings: [] });
    expect(report.steps.map(({ name, status }) => `${name} ${status}`)).toEqual([
      "tests ran",
      "coverage ran",
      "red-green ran",
      "mutation ran",
    ]);
  });

  test("nothing is claimed of a file whose tests run a build of it", async () => {
    const stale = tests(LOW).replace('require("./fee.js")', 'true ? require("./built.cjs") : require("./fee.js")');
    const before = { ...START, ".gitignore": "built.cjs", "built.cjs": FREE };
    const report = await prove(createChange(before, { "fee.js": FREE, "fee.test.js": stale }));
    expect(stepOf(report, "red-green")).toMatchObject({ status: "failed", reason: expect.stringContaining("build") });
    expect(report).toMatchObject({ verdict: "incomplete", findings: [] });
    expect(stepOf(report, "mutation").reason).toBe("6 mutants: 6 in files that no test loads");
  });

  test("a mutant that loops is killed, with the processes that its test started", async () => {
    const pids = path.join(tempFolder(), "pids");
    const startChild = `const child = require("node:child_process").spawn("sleep", ["600"], { stdio: "ignore" });
      require("node:fs").appendFileSync(${JSON.stringify(pids)}, child.pid + "\\n"); ${LOW}; child.kill()`;
    const loop = (step) => source(`while (total > 5)\n    ${step}\n  return total;`);
    const report = await prove(
      createChange(
        { ...START, "fee.js": loop("total = 5;"), "fee.test.js": tests(startChild) },
        { "fee.js": loop("total--;") },
      ),
    );
    expect(report.proof.mutation.counts).toEqual({ killed: 1 });
    const isRunning = (pid) =>
      fs.existsSync(`/proc/${pid}`) && !/\) Z/.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
    await expect.poll(() => fs.readFileSync(pids, "utf8").trim().split("\n").filter(isRunning)).toEqual([]);
  });

  test("a quarantined failure neither stops the proof nor kills mutants", async () => {
    const config = "tests:\n  quarantine:\n    - { test: case 1, until: 2999-01-01 }\n";
    const repo = createChange(
      { ...START, ".github/qa.yml": config, "fee.test.js": tests(LOW, "assert.fail()") },
      { "fee.js": FREE },
    );
    expect(linesOf(await prove(repo), "surviving-mutant")).toEqual([2]);
  });
});

describe("coverage from a report", () => {
  test("is held to the threshold of its path, and compared with the base's", async () => {
    const config = "prove:\n  coverage-thresholds:\n    fee.js: 80\n    other/: 100\n";
    const repo = createChange(
      { ...START, ".github/qa.yml": config },
      { "fee.js": source("if (total >= 100)\n    return 0;\n  return 5;") },
    );
    const folder = tempFolder();
    fs.writeFileSync(`${folder}/head`, "SF:/ci/fee.js\nDA:2,1\nDA:3,0\nDA:4,1\nDA:5,1\nBRDA:2,0,0,0\nBRDA:2,0,1,1\n");
    fs.writeFileSync(`${folder}/base`, "SF:/ci/fee.js\nDA:2,1\n");
    const report = await prove(
      repo,
      "--depth",
      "standard",
      "--coverage",
      `${folder}/head`,
      "--base-coverage",
      `${folder}/base`,
    );

    expect(findingsOf(report, "uncovered-change")).toMatchObject([
      { severity: "high", line: 3, message: expect.stringContaining("50% of the changed lines in `fee.js`") },
      { severity: "medium", line: 3 },
      { severity: "low", line: 2, message: expect.stringContaining("1 of the 2 branches") },
    ]);
    expect(report.sections.at(-1).table.rows).toEqual([
      ["fee.js", "1 of 2 (50%)", "1 of 2 (50%)", "75%", "-25.0 points"],
    ]);
    expect(stepOf(report, "mutation")).toMatchObject({ status: "skipped", reason: "the depth is standard" });
  });
});

describe("depth", () => {
  const withOtherTest = {
    ...START,
    "other.test.js": 'require("node:test").test("other", () => require("node:assert").ok(process.pid));\n',
  };

  test("shallow is the static review, and runs nothing", async () => {
    const report = await prove(createChange(START, { "fee.test.js": tests(LOW, "fee(1)") }), "--depth", "shallow");
    expect(findingsOf(report, "no-assertion")).toHaveLength(1);
    expect(stepOf(report, "tests").status).toBe("skipped");
  });

  test("regression runs the whole suite, and the others only what reaches the change", async () => {
    const repo = createChange(withOtherTest, { "fee.js": FREE });
    expect(stepOf(await prove(repo, "--depth", "regression", ...NO_MUTANTS), "tests").reason).toBe("2 tests passed");
    const auto = await prove(repo, "--depth", "auto");
    expect(stepOf(auto, "tests").reason).toBe("1 test passed");
    expect(auto.sections[0]).toMatchObject({
      title: "Depth: standard",
      text: expect.stringContaining("only 2 lines of source"),
    });
  });
});

describe("bad input", () => {
  test("tests that already fail stop the proof, and deepen the next", async () => {
    const repo = createChange(START, { "fee.js": source("return 6;") });
    const report = await prove(repo);
    expect(report).toMatchObject({ verdict: "block", findings: [], failures: [{ test: "case 0" }] });
    expect(stepOf(report, "mutation")).toMatchObject({ status: "skipped", reason: "the tests already fail" });
    expect((await prove(repo, "--depth", "auto")).proof.depth).toMatchObject({
      level: "deep",
      reason: expect.stringContaining("failed lately"),
    });
  });

  test.each([
    ["a hanging suite", { "fee.test.js": tests("for (;;);") }, ["--timeout", "1"], "block", /timed out after 1 s/],
    ["a missing runner", { "package.json": manifest("no-such-runner") }, [], "incomplete", /not (found|installed)/],
    [
      "a suite that runs no test",
      { "fee.test.js": tests(LOW).replace("test(", "test.skip(") },
      [],
      "incomplete",
      /ran no tests/,
    ],
  ])("%s ends in a clear message", async (_, files, args, verdict, reason) => {
    const report = await prove(createChange({ ...START, ...files }, { "fee.js": FREE }), ...args);
    expect(report.verdict).toBe(verdict);
    expect(stepOf(report, "tests")).toMatchObject({ status: "failed", reason: expect.stringMatching(reason) });
  });

  test.each([
    ["an unknown project", { "main.c": "" }, [], /no command that runs/],
    ["a missing coverage report", START, ["--coverage", "nowhere.info"], /no file .*nowhere.info/],
  ])("%s is refused in one line", async (_, files, args, message) => {
    const { code, stderr } = await assay(["prove", ...args], { cwd: createChange(files, { "main.c": "int a;" }).root });
    expect([code, stderr.trim()]).toEqual([2, expect.stringMatching(message)]);
  });

  test("our keys are not in the tests' environment", async () => {
    const repo = createChange(START, {
      "fee.test.js": tests("assert.equal(process.env.GITHUB_TOKEN ?? process.env.ANTHROPIC_API_KEY, undefined)"),
    });
    const report = await assayReport(["prove"], {
      cwd: repo.root,
      env: { GITHUB_TOKEN: "made-up", ANTHROPIC_API_KEY: "made-up" },
    });
    expect(stepOf(report, "tests").status).toBe("ran");
  });

  test("killed in the middle of a mutant, it leaves the user's files as they were", async () => {
    const flag = path.join(tempFolder(), "mutated");
    const hang = `if (fee(100) !== 0 && fee(200) === 0) { require("node:fs").writeFileSync(${JSON.stringify(flag)}, ""); setTimeout(() => {}, 30_000); }`;
    const repo = createChange({ ...START, "fee.test.js": tests(hang) }, { "fee.js": FREE });
    const child = spawn(process.execPath, [bundled("cli.js"), "prove"], { cwd: repo.root, stdio: "ignore" });
    await expect.poll(() => fs.existsSync(flag), { timeout: 100_000 }).toBe(true);
    child.kill("SIGKILL");
    expect(repo.git("status", "--porcelain", "--ignored")).toBe("");
    expect(repo.git("worktree", "list").split("\n")).toHaveLength(1);
  });
});

test("in a workspace, the tests of a package that imports the changed one count too", async () => {
  const member = (name) => manifest("node --test", { name, main: "fee.js" });
  const before = {
    ".gitignore": "node_modules\n",
    "package.json": JSON.stringify({ private: true, workspaces: ["fees", "shop"] }),
    "fees/package.json": member("fees"),
    "fees/fee.js": source("return 5;"),
    "fees/fee.test.js": tests(LOW),
    "shop/package.json": member("shop"),
  };
  const repo = createChange(before, {
    "fees/fee.js": FREE,
    "shop/shop.test.js": tests("assert.equal(fee(100), 0)").replace("./fee.js", "fees"),
  });
  fs.mkdirSync(path.join(repo.root, "node_modules"));
  fs.symlinkSync("../fees", path.join(repo.root, "node_modules/fees"));
  const report = await prove(repo);
  expect(report.proof.mutation.counts).toEqual({ killed: 6 });
  expect(findingsOf(report, "uncovered-change").filter(({ severity }) => severity !== "low")).toEqual([]);
});
