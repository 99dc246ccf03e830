import { type JUnitCase, parseJUnit } from "../runners/junit.ts";
import { redact } from "../support/redact.ts";
import { failuresOf } from "./detail/failures.ts";
import { MAX_TESTS } from "./explain.ts";
import { outputOf } from "./log/output.ts";
import { type Sighting, testName } from "./readers/reader.ts";
import type { JobResult } from "./types.ts";

/** The failed cases of a JUnit XML report. Throws a `UsageError` for one that is malformed or too large. */
export function readJUnit(report: string | Uint8Array, name?: string): JobResult {
  const cases = parseJUnit(report, name);
  const failed = cases.filter(({ status }) => status === "failed");
  return {
    state: failed.length > 0 ? "failed" : cases.length > 0 ? "passed" : "empty",
    failures: failuresOf(failed.slice(0, MAX_TESTS).map(sighting)),
    passedOnRetry: cases
      .filter(({ status, retries }) => status === "passed" && retries.length > 0)
      .map((testCase) => ({ test: redact(nameOf(testCase)), testFile: fileOf(testCase) })),
    omitted: Math.max(failed.length - MAX_TESTS, 0),
  };
}

const isFile = (name = "") => /\.(?:[cm]?[jt]sx?|py|rb|php|exs)$/.test(name) && !name.includes(" ");
const fileOf = ({ file, classname, suites }: JUnitCase) => file ?? [classname, ...suites].find(isFile);

function nameOf({ name, classname = "" }: JUnitCase): string {
  const own = testName(name.trim().split(" > "));
  if (!classname || isFile(classname) || classname === "test" || name.includes(classname)) return own;
  return /\s/.test(classname + name.replace(/[[(].*/, "")) ? testName([classname, own]) : `${classname}.${own}`;
}

function sighting(testCase: JUnitCase): Sighting {
  const { message = "", details = "", type } = testCase.faults[0] ?? {};
  const [first = ""] = message.trim().split("\n", 1);
  const isVague = /^(?:failed|failure|error|collection failure)?$/i.test(first);
  const test = nameOf(testCase);
  const didNotLoad = first === "collection failure" || isFile(testCase.name);
  const { lines } = outputOf([test, details.includes(first) ? "" : message, details].join("\n"));
  const raised = lines.findLast(({ text }) => /^E {3}\w+Error/.test(text))?.text.slice(4);
  return {
    kind: "test",
    tool: "junit",
    test: didNotLoad ? undefined : test,
    testFile: fileOf(testCase),
    line: testCase.line,
    message: isVague ? (raised ?? (details ? undefined : type)) : outputOf(first).lines[0]?.text,
    lines,
  };
}

/** A test's own name, which a log and a report agree on though they write its suites differently. */
const leafOf = (test: string) =>
  test
    .replace(/\(\)$/, "")
    .split(/ › |::|\.(?=[\w$]+(?:[[(].*)?$)/)
    .at(-1) ?? test;

/** The reports without the tests whose failure a log already tells, with more around it. */
export function withoutLogged(reports: readonly JobResult[], logs: readonly JobResult[]): JobResult[] {
  const logged = logs.flatMap(({ failures }) => failures.flatMap(({ test }) => test ?? []));
  const leaves = new Set(logged.map(leafOf));
  const spaced = new Set(logged.map((test) => test.replaceAll(" › ", " ")));
  return reports.map((report) => ({
    ...report,
    failures: report.failures.filter(({ test }) => !test || !(leaves.has(leafOf(test)) || spaced.has(test))),
  }));
}
