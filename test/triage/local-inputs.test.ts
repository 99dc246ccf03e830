import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readLocalInputs } from "../../src/triage/local.ts";
import { assay, assayReport } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";
import { fixture, job, step } from "./logs.ts";

const LOG = job(step("pytest", fixture("pytest.log")));
const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

function readFiles(files, junit = []) {
  const folder = tempFolder();
  writeFiles(folder, files);
  return readLocalInputs({ logs: Object.keys(files).filter((name) => !junit.includes(name)), junit }, folder);
}

describe("a run's zip", () => {
  it("gives each job once, from its whole log or else from its steps in order", async () => {
    const { jobs } = await readFiles({
      "logs.zip": zip({
        "0_test.txt": LOG,
        "test/2_Run pytest.txt": step("pytest", fixture("pytest.log")),
        "test/system.txt": "Waiting for a runner",
        "types/10_Report.txt": step("./report", "Error: nothing to report"),
        "types/2_Check.txt": step("tsc", fixture("tsc.log")),
      }),
    });
    expect(jobs.map(({ name, failures }) => `${name} ${failures[0].tool} ${failures.length}`)).toEqual([
      "test pytest 4",
      "types tsc 3",
    ]);
  });

  it("gives the JUnit reports of an artifact", async () => {
    const { jobs } = await readFiles({ "a.zip": zip({ "out/r.xml": fixture("pytest.xml"), "pom.xml": "<project/>" }) });
    expect(jobs.map(({ failures }) => failures.length)).toEqual([4]);
  });
});

describe("a JUnit report", () => {
  it("gives each failed test with its place and values", async () => {
    const { jobs } = await readFiles({ "r.xml": fixture("pytest.xml") }, ["r.xml"]);
    expect(jobs[0].failures[0]).toMatchObject({
      test: "tests.test_cart.TestCart.test_applies_the_discount",
      path: "tests/test_cart.py",
      line: 8,
      expected: "90",
      actual: "100",
    });
  });

  it("repeats no test that a log tells", async () => {
    const { jobs } = await readFiles({ "job.log": LOG, "r.xml": fixture("pytest.xml") }, ["r.xml"]);
    expect(jobs.map(({ failures }) => failures.length)).toEqual([4, 0]);
  });

  it("notes a test that passed on retry", async () => {
    const xml =
      '<testsuite><testcase classname="shop.CartTest" name="loads"><flakyFailure message="late"/></testcase></testsuite>';
    expect((await readFiles({ "r.xml": xml })).jobs).toMatchObject([
      { state: "passed", passedOnRetry: [{ test: "shop.CartTest.loads" }] },
    ]);
  });

  it("is refused where it is no report", async () => {
    await expect(readFiles({ "r.xml": LOG }, ["r.xml"])).rejects.toThrow(/`r.xml` is not well-formed XML/);
  });
});

it.each([
  ["", /is empty/],
  [Buffer.alloc(100), /is binary/],
  [LOG.slice(0, 300), /is cut off/],
  ['{"message":"Gone"}', /has expired/],
  [zip({ "a.png": "" }), /holds no log/],
])("fails the step for an input that cannot be read in full (%#)", async (content, reason) => {
  expect((await readFiles({ input: content })).steps).toEqual([
    { name: "read input", status: "failed", reason: expect.stringMatching(reason) },
  ]);
});

describe("assay triage", () => {
  it("reads standard input, and names files as the repository does", async () => {
    const { root } = createRepo({ "api/tests/test_cart.py": "" });
    const { verdict, failures } = await assayReport(["triage", "-", "--no-model"], { cwd: root, input: LOG });
    expect(verdict).toBe("pass");
    expect(failures[0]).toMatchObject({
      path: "api/tests/test_cart.py",
      line: 8,
      rerun: expect.stringMatching(/^cd api && pytest /),
    });
  });

  it("names a file that is not there", async () => {
    expect(await assay(["triage", "job.log"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("There is no file `job.log`"),
    });
  });
});
