// Inputs that are small on disk and would take hours to read.
import { expect, it } from "vitest";
import { parseOwners } from "../../src/bot/dashboard/owners.ts";
import { readCoverage } from "../../src/runners/coverage/read.ts";
import { parseJUnit } from "../../src/runners/junit.ts";

it("refuses a JUnit report whose suites nest without end", () => {
  expect(() => parseJUnit("<testsuite>".repeat(101))).toThrow("nests suites over 100 deep");
});

it.each([
  ["nests elements over 100 deep", `<coverage>${"<a>".repeat(100)}`],
  ["names over 1000 sources", `<coverage>${"<source>a</source>".repeat(1001)}`],
  ["spans over 20 million lines", `mode: set\n${"a.go:1.1,10000.1 1 1\n".repeat(2001)}`],
])("refuses a coverage report that %s", (reason, text) => {
  expect(() => readCoverage({ name: "report", bytes: Buffer.from(text) }, [])).toThrow(reason);
});

it.each(["*a".repeat(7), "a".repeat(1001)])(
  "passes over a CODEOWNERS pattern that no one would write (%#)",
  (pattern) => {
    expect(parseOwners(`* @all\n${pattern} @odd`)("a".repeat(1001))).toEqual(["@all"]);
  },
);
