// Runners that the tests cannot install are stood in for by a script that writes their report.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { runTests } from "../../src/runners/run-tests.ts";
import { tempFolder, writeFiles } from "../support/files.ts";

async function runStandIn(runner, argv, script, files, rest = {}) {
  const root = tempFolder();
  const program = `node_modules/.bin/${argv[0]}`;
  writeFiles(root, { ...files, [program]: `#!/bin/sh\necho "$@"\n${script}` });
  fs.chmodSync(path.join(root, program), 0o755);
  return runTests({ runner, argv, folder: "", targets: [], before: [], evidence: [], ...rest }, { root });
}

const JAVA = `<testsuite name="shop.CartTest">
  <testcase name="adds()" classname="shop.CartTest" time="0.5"><flakyFailure message="once"/></testcase>
  <testcase name="totals()" classname="shop.CartTest"><failure message="expected 90"/></testcase>
</testsuite>`;

describe("report formats", () => {
  it("Playwright", async () => {
    const spec = (title, status, results) => ({
      title,
      file: "a.spec.ts",
      line: 3,
      tests: [{ projectName: "chromium", status, results }],
    });
    const failed = { duration: 5, error: { message: "\x1b[31mnot visible\x1b[0m" } };
    const specs = [
      spec("pays", "unexpected", [failed]),
      spec("ships", "flaky", [failed, { duration: 7 }]),
      spec("later", "skipped", []),
    ];
    const report = { config: { rootDir: "e2e" }, suites: [{ title: "a.spec.ts", suites: [{ title: "cart", specs }] }] };
    const run = await runStandIn(
      "playwright",
      ["playwright", "test"],
      'cp r.json "$PLAYWRIGHT_JSON_OUTPUT_NAME"; exit 1',
      { "r.json": JSON.stringify(report) },
    );
    expect(run.tests).toMatchObject([
      { name: "[chromium] › cart › pays", file: "e2e/a.spec.ts", line: 3, status: "failed", message: "not visible" },
      { status: "passed", retries: 1, durationMs: 7 },
      { status: "skipped" },
    ]);
  });

  it("Cypress", async () => {
    const xml = `<testsuites><testsuite name="Root Suite" file="cypress/e2e/a.cy.js"/>
      <testsuite name="cart"><testcase name="cart pays" classname="pays"><failure message="no button"/></testcase></testsuite></testsuites>`;
    const script = 'out="${5#mochaFile=}"; cp r.xml "${out%/*}/1.xml"; exit 1';
    const run = await runStandIn("cypress", ["cypress", "run"], script, { "r.xml": xml });
    expect(run.tests).toMatchObject([{ name: "cart pays", file: "cypress/e2e/a.cy.js", status: "failed" }]);
  });

  it.each([
    ["maven", "mvn", "target/surefire-reports"],
    ["gradle", "gradle", "build/test-results/test"],
  ])("%s, offline and without an earlier run's reports", async (runner, program, folder) => {
    const source = "core/src/test/java/shop/CartTest.java";
    const files = { "r.xml": JAVA, [`core/${folder}/TEST-old.xml`]: JAVA, [source]: "" };
    const run = await runStandIn(runner, [program, "test"], `cp r.xml core/${folder}/TEST-new.xml; exit 1`, files);
    expect(run.output).toContain("--offline");
    expect(run.tests).toMatchObject([
      { id: "shop.CartTest#adds", file: source, status: "passed", retries: 1, durationMs: 500 },
      { status: "failed", message: "expected 90" },
    ]);
  });

  it.each([
    ["cp r.xml out.xml", ["out.xml"], "failed"],
    ["true", ["out.xml"], "empty"],
    ["echo '<testsuite' > out.xml", ["out.xml"], "broken"],
    ["true", undefined, "passed"],
    ["exit 1", undefined, "failed"],
    ["echo '0 passing'", undefined, "empty"],
    ["no-such-runner", undefined, "unavailable"],
  ])("a command that does `%s`, with JUnit in %j, has %s", async (script, junit, outcome) => {
    expect((await runStandIn("command", ["check"], script, { "r.xml": JAVA }, { junit })).outcome).toBe(outcome);
  });
});
