import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { parseConfig } from "../../src/config/load.ts";
import { Repository } from "../../src/repo/repository.ts";
import { runRepository } from "../../src/run/run.ts";
import { installedRepo, manifest } from "../runners/projects.ts";
import { assay, assayReport } from "../support/cli.ts";
import { createRepo } from "../support/repo.ts";

async function run({ root }, { base, config = "", ...request } = {}) {
  const repository = new Repository(root);
  const change = base && (await repository.workingChange(base));
  const context = {
    repository,
    head: await repository.workingTree(),
    config: await parseConfig(config),
    progress() {},
    signal: new AbortController().signal,
  };
  return runRepository({ ...request, change }, context);
}

const mochaRepo = (files) => installedRepo({ "package.json": manifest({ test: "mocha --recursive" }), ...files });
const check = (name, module, value) =>
  `it("${name}", () => require("assert").strictEqual(require("${module}"), ${value}));\n`;
const causes = ({ failures }) => Object.fromEntries(failures.map(({ test, cause }) => [test, cause]));

const SHOP = {
  "src/tax.js": "module.exports = 19;",
  "src/cart.js": 'module.exports = 100 + require("./tax.js");',
  "src/mail.js": "module.exports = 1;",
  "src/unused.js": "",
  "templates/mail.txt": "",
  "test/cart.test.js": check("totals", "../src/cart.js", 119),
  "test/mail.test.js": check("sends", "../src/mail.js", 1),
  "test/integration/db.test.js": check("stores", "../../src/mail.js", 1),
  "test/e2e/buy.test.js": check("buys", "../../src/cart.js", 119),
};

describe("selection", () => {
  it.each([
    [{}, undefined],
    [{ paths: ["src/tax.js"] }, ["test/cart.test.js"]],
    [{ paths: ["src/tax.js"], suite: "e2e" }, ["test/e2e/buy.test.js"]],
    [{ paths: ["test/e2e"] }, ["test/e2e/buy.test.js"]],
    [{ suite: "integration" }, ["test/integration/db.test.js"]],
    [{ suite: "unit", config: "tests: {suites: {integration: [mail.test.js]}}" }, ["test/cart.test.js"]],
    [{ paths: ["templates"], config: "tests: {map: {'templates/**': test/mail.test.js}}" }, ["test/mail.test.js"]],
    [{ paths: ["package.json"] }, ["test/cart.test.js", "test/integration/db.test.js", "test/mail.test.js"]],
  ])("%j takes %j", async (request, files) => {
    const { plan } = await run(mochaRepo(SHOP), { ...request, plan: true });
    expect(plan.filter(({ kind }) => kind === "test").map((entry) => entry.files)).toEqual([files]);
  });

  it("runs only what a change reaches, and what CI runs when asked", async () => {
    const repo = mochaRepo({
      ...SHOP,
      ".github/workflows/ci.yml": "on: push\njobs: {a: {steps: [{run: npx mocha test/e2e}]}}",
    });
    repo.write({ "src/mail.js": "module.exports = 2 - 1;", "README.md": "" });
    expect(await run(repo, { base: "main" })).toMatchObject({
      verdict: "pass",
      mode: "fast",
      tests: { total: 2, passed: 2 },
    });
    expect(await run(repo, { mode: "ci" })).toMatchObject({ verdict: "pass", tests: { total: 1 } });
  });

  it("counts a test once in a workspace, and passes over a package without tests", async () => {
    const repo = installedRepo({
      "package.json": manifest({ test: "mocha a/test" }),
      "a/package.json": manifest({ test: "mocha" }),
      "a/test/a.js": 'it("a", () => {});',
      "b/package.json": manifest({ test: "mocha" }),
    });
    const { verdict, tests, steps } = await run(repo);
    expect([verdict, tests.total, steps.map(({ status }) => status)]).toEqual([
      "pass",
      1,
      ["ran", "ran", "skipped", "skipped"],
    ]);
  });

  it("runs nothing for --plan", async () => {
    const repo = createRepo({
      "package.json": manifest({ pretest: "touch ran", test: "vitest && npm publish", lint: "eslint ." }),
    });
    const { stdout, code } = await assay(["run", "--plan"], { cwd: repo.root });
    expect(stdout).toMatch(
      /`vitest run`[^]*Needs `touch ran`[^]*Evidence: package.json: the test script[^]*lint: `eslint .`/,
    );
    expect([code, stdout.includes("publish"), repo.git("status", "--porcelain")]).toEqual([0, false, ""]);
  });
});

describe("causes", () => {
  it("are settled on the base", async () => {
    const repo = mochaRepo({
      "src/a.js": "module.exports = 1;",
      "src/b.js": "module.exports = 5;",
      "test/a.test.js":
        check("broken now", "../src/a.js", 1) +
        check("broken before", "../src/b.js", 6) +
        check("broken otherwise", "../src/a.js", 3),
    });
    repo.write({ "src/a.js": "module.exports = 2;", "test/new.test.js": check("new", "../src/a.js", 1) });
    const report = await run(repo, { base: "main" });
    expect(causes(report)).toEqual({
      "broken now": "this-change",
      "broken before": "pre-existing",
      "broken otherwise": "inconclusive",
      new: "this-change",
    });
    expect(report.verdict).toBe("block");
    expect(report.failures[0]).toMatchObject({ path: "test/a.test.js", line: 1, expected: "1", actual: "2" });
  });

  it("follow a change through a workspace whose packages import each other", async () => {
    const repo = installedRepo({
      "package.json": manifest({ test: "npm test --workspaces" }, { workspaces: ["packages/*"] }),
      "packages/money/package.json": manifest({ test: "node --test" }, { name: "@shop/money" }),
      "packages/money/index.js": "module.exports = 1;",
      "packages/money/a.test.js": 'require("node:test")("loads", () => void require("./index.js"));',
      "packages/cart/package.json": manifest({ test: "mocha a.test.js" }, { name: "@shop/cart" }),
      "packages/cart/a.test.js": check("totals", "@shop/money", 1),
    });
    fs.mkdirSync(path.join(repo.root, "packages/cart/node_modules/@shop"), { recursive: true });
    fs.symlinkSync("../../../money", path.join(repo.root, "packages/cart/node_modules/@shop/money"));
    repo.write({ "packages/money/index.js": "module.exports = 2;" });
    const report = await run(repo, { base: "main" });
    expect(report.tests).toMatchObject({ passed: 1, failed: 1 });
    expect(report.failures).toMatchObject([
      {
        cause: "this-change",
        path: "packages/cart/a.test.js",
        rerun: "cd packages/cart && npx mocha a.test.js --fgrep totals",
      },
    ]);
  });
});

describe("flaky and slow tests", () => {
  const EVERY_OTHER = `it("alternates", () => {
    const fs = require("fs");
    fs.appendFileSync("count", "x");
    if (fs.statSync("count").size % 2 === 0) throw new Error("even");
  });`;

  it("are counted over repeats, and order dependence is told from chance", async () => {
    const repo = mochaRepo({
      "test/a.js": `let ready;\nit("prepares", () => { ready = true; });\nit("uses", () => require("assert").ok(ready));\n${EVERY_OTHER}`,
    });
    const report = await run(repo, { repeat: 4 });
    expect(report.findings).toMatchObject([
      { rule: "flaky-test", line: 3, message: expect.stringContaining("depends on the order") },
      { rule: "flaky-test", line: 4, message: expect.stringContaining("failed 2 of 4 runs with no change") },
    ]);
    expect([causes(report), report.tests.total]).toEqual([{ uses: "flaky", alternates: "flaky" }, 3]);
  });

  it("are reported when a retry hides them, and past their suite's limit", async () => {
    const slow = 'it("waits", (done) => void setTimeout(done, 50));';
    const repo = mochaRepo({
      "test/a.js": `let n = 0;\nit("retries", function () { this.retries(2); if (n++ === 0) throw new Error("first"); });\n${slow}`,
      "test/e2e/b.js": slow,
    });
    const { findings, verdict } = await run(repo, { config: "tests: {slow: {unit: 0.04}}" });
    expect(verdict).toBe("pass");
    expect(findings.filter(({ line }) => line === 2)[0]).toMatchObject({ rule: "flaky-test" });
    expect(findings.filter(({ message }) => message.includes("waits"))).toMatchObject([
      { rule: "slow-test", severity: "low", path: "test/a.js" },
    ]);
  });

  it.each([
    ["2999-01-01", "pass", "quarantined until"],
    ["2020-01-01", "block", "quarantine expired"],
  ])("in a quarantine until %s give %s", async (until, verdict, reason) => {
    const repo = mochaRepo({ "test/a.js": 'describe("cart", () => it("pays", () => { throw new Error("no"); }));' });
    const report = await run(repo, { config: `tests: {quarantine: [{test: cart > pays, until: ${until}}]}` });
    expect([report.verdict, report.failures[0].reasons.join()]).toEqual([verdict, expect.stringContaining(reason)]);
  });
});

describe("prerequisites", () => {
  it("are met only when asked", async () => {
    const repo = createRepo();
    const config = "tests: {commands: [{run: test -e up}], services: {start: touch up, stop: rm up}}";
    expect((await run(repo, { config })).verdict).toBe("block");
    expect((await run(repo, { config, services: true })).verdict).toBe("pass");
    expect(fs.existsSync(path.join(repo.root, "up"))).toBe(false);

    const scripts = { test: "node test.js", postinstall: "touch installed.js" };
    const uninstalled = createRepo({
      "package.json": manifest(scripts),
      ".npmrc": "offline=true\naudit=false",
      "test.js": 'require("./installed.js")',
    });
    expect((await run(uninstalled)).verdict).toBe("block");
    expect((await run(uninstalled, { install: true })).verdict).toBe("pass");
  });
});

describe("bad input", () => {
  const reasons = ({ steps }) => steps.map(({ reason }) => reason).join("\n");

  it.each([
    ["no tests", { "test/a.js": "" }, {}, "ran no tests"],
    ["only skipped tests", { "test/a.js": 'it.skip("a", () => {})' }, {}, "1 test was skipped"],
    ["no test that reaches a path", SHOP, { paths: ["src/unused.js"] }, "no unit or integration test reaches"],
    ["a missing runner", { "package.json": manifest({ test: "cypress run" }) }, {}, "`cypress` is not installed"],
  ])("%s is never a pass", async (_, files, request, reason) => {
    const report = await run(mochaRepo(files), request);
    expect([report.verdict, reasons(report)]).toEqual(["incomplete", expect.stringContaining(reason)]);
  });

  it("a test that ends its process is a failure", async () => {
    const repo = mochaRepo({ "test/a.js": 'it("a", () => {});\nit("quits", () => process.exit(0));' });
    expect((await run(repo)).failures).toMatchObject([{ test: "quits" }]);
  });

  it("a hanging suite is stopped", async () => {
    const hanging = JSON.stringify({ scripts: { test: "node -e 'for(;;);'" } });
    const report = await run(createRepo({ "package.json": hanging }), { timeout: 0.5 });
    expect(report).toMatchObject({ verdict: "block", failures: [{ kind: "timeout" }] });
    expect(reasons(report)).toContain("timed out after 0.5 s");
  });

  it("an unknown project or path is refused in one line", async () => {
    const { code, stderr } = await assay(["run"], { cwd: createRepo({ "notes.txt": "" }).root });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^assay: Found no safe test command.*qa\.yml\.\n$/)]);
    await expect(run(mochaRepo(SHOP), { paths: ["src/nope.js"] })).rejects.toThrow("not a file or folder");
  });

  it("our keys do not reach the tests", async () => {
    const repo = mochaRepo({
      "test/a.js": 'it("a", () => require("assert").ok(!JSON.stringify(process.env).includes("canary")));',
    });
    const report = await assayReport(["run"], {
      cwd: repo.root,
      env: { GITHUB_TOKEN: "canary", ANTHROPIC_API_KEY: "canary" },
    });
    expect(report).toMatchObject({ verdict: "pass", tests: { passed: 1 } });
  });
});
