import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { looksLikeJUnit, MAX_JUNIT_BYTES, parseJUnit } from "../../src/runners/junit.ts";
import { UsageError } from "../../src/support/errors.ts";

const REPORT = `<?xml version="1.0" encoding="UTF-8"?>
<testsuites><testsuite name="shop" file="test/shop.js"><testsuite name="cart">
  <testcase name="adds" classname="Cart" time="1,234.5"><system-out>noise</system-out></testcase>
  <testcase name="totals é" line="12" time="0,25"><failure type="AssertionError"><![CDATA[expected 90
    at test/shop.js:14]]></failure><system-err>said</system-err></testcase>
  <testcase name="ships"><skipped/></testcase>
  <testcase name="pays"><flakyError message="refused"><stackTrace>at Pay.java:3</stackTrace></flakyError></testcase>
  <testcase name="refunds"><error message="boom"/><rerunError message="boom again"/></testcase>
</testsuite></testsuite></testsuites>`;

describe("parseJUnit", () => {
  it("reads each outcome, with retries apart from faults", () => {
    expect(parseJUnit(REPORT)).toMatchObject([
      {
        name: "adds",
        suites: ["shop", "cart"],
        file: "test/shop.js",
        status: "passed",
        durationMs: 1234500,
        output: "",
      },
      { status: "failed", line: 12, durationMs: 250, output: "said", faults: [{ message: "expected 90" }] },
      { status: "skipped" },
      { status: "passed", faults: [], retries: [{ element: "error", message: "refused", details: "at Pay.java:3" }] },
      { status: "failed", faults: [{ message: "boom" }], retries: [{ message: "boom again" }] },
    ]);
  });

  it("reads other encodings and line ends alike", () => {
    const windows = `\ufeff${REPORT.replaceAll("\n", "\r\n")}`;
    expect(parseJUnit(Buffer.from(windows, "utf16le"))).toEqual(parseJUnit(REPORT));
    expect(parseJUnit(Buffer.from(REPORT, "latin1"))).toEqual(parseJUnit(REPORT));
  });

  it("drops the colour codes that XML forbids", () => {
    const xml = '<testsuite><testcase name="a"><failure message="&#27;[31mred&#x0;\x1b[0m"/></testcase></testsuite>';
    expect(parseJUnit(xml)[0].faults[0].message).toBe("red");
  });

  it("keeps the fault of a suite that never started", () => {
    expect(parseJUnit('<testsuite name="db"><error message="no driver"/></testsuite>')).toMatchObject([
      { name: "db", status: "failed" },
    ]);
  });

  it.each([
    [REPORT.slice(0, 300), /not well-formed/],
    ["<html/>", /no <testsuite>/],
    ['<!DOCTYPE a [<!ENTITY b "c">]><testsuite>&b;</testsuite>', /not well-formed/],
    [new Uint8Array(MAX_JUNIT_BYTES + 1), /over 64 MB/],
  ])("refuses bad report %#", (report, message) => {
    expect(() => parseJUnit(report)).toThrow(message);
  });

  it("gives cases or a clear error for any damage", () => {
    fc.assert(
      fc.property(fc.nat(REPORT.length), fc.nat(20), fc.string(), (at, cut, noise) => {
        try {
          return parseJUnit(REPORT.slice(0, at) + noise + REPORT.slice(at + cut)).length <= 6;
        } catch (error) {
          return error instanceof UsageError;
        }
      }),
    );
  });

  it("tells a report from a log that mentions one", () => {
    expect([REPORT, "wrote <testsuite> to disk"].map(looksLikeJUnit)).toEqual([true, false]);
  });
});
