import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { pathMatcher } from "../../../src/runners/coverage/paths.ts";
import { MAX_COVERAGE_BYTES, readCoverage } from "../../../src/runners/coverage/read.ts";
import { UsageError } from "../../../src/support/errors.ts";

const at = (first, last = first) => ({ start: { line: first, column: 0 }, end: { line: last, column: null } });

/** Each says the same: line 1 ran and took one of its two branches, and line 2 did not run. */
const REPORTS = {
  LCOV: [
    "src/a.js",
    "TN:\nSF:/home/runner/work/app/src/a.js\nDA:1,4\nDA:2,0\nBRDA:1,0,0,4\nBRDA:1,0,1,-\nend_of_record\n",
  ],
  Istanbul: [
    "src/a.js",
    JSON.stringify({
      "D:\\a\\app\\src\\a.js": {
        statementMap: { 0: at(1, 2), 1: at(2) },
        s: { 0: 4, 1: 0 },
        branchMap: { 0: { loc: at(1, 2) } },
        b: { 0: [4, 0] },
      },
    }),
  ],
  Cobertura: [
    "shop/a.py",
    `<coverage><sources><source>/ci/shop</source></sources><packages><package><classes><class filename="a.py">
     <methods><method><lines><line number="1" hits="4" condition-coverage="50% (1/2)"/></lines></method></methods>
     <lines><line number="1" hits="4" condition-coverage="50% (1/2)"/><line number="2" hits="0"/></lines></class></classes></package></packages></coverage>`,
  ],
  JaCoCo: [
    "core/src/main/java/shop/A.java",
    `<?xml version="1.0"?><!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd"><report name="core"><package name="shop">
     <sourcefile name="A.java"><line nr="1" mi="0" ci="3" mb="1" cb="1"/><line nr="2" mi="2" ci="0" mb="0" cb="0"/></sourcefile></package></report>`,
  ],
};
const GO = "mode: set\nexample.com/shop/tax/a.go:1.20,2.9 1 1\nexample.com/shop/tax/a.go:2.9,4.2 1 0\n";
const PATHS = [...new Set(Object.values(REPORTS).map(([path]) => path)), "other/a.py", "tax/a.go", "vat/a.go"];

const read = (content, paths = PATHS) => readCoverage({ name: "report", bytes: Buffer.from(content) }, paths);

describe("coverage reports", () => {
  test.each(Object.entries(REPORTS))("%s, also as Windows saves it", (_, [path, text]) => {
    for (const content of [text, Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")]) {
      const coverage = read(content);
      expect([...coverage.keys()]).toEqual([path]);
      expect(Object.fromEntries(coverage.get(path).lines)).toEqual({ 1: true, 2: false });
      expect(Object.fromEntries(coverage.get(path).branches)).toEqual({ 1: { taken: 1, total: 2 } });
    }
  });

  test("a Go profile, in which a line ran if any of its blocks did", () => {
    expect(Object.fromEntries(read(GO).get("tax/a.go").lines)).toEqual({ 1: true, 2: true, 3: false, 4: false });
  });

  test("an artifact's reports are merged, each read from its own package", () => {
    const lcov = (line) => Buffer.from(`SF:src/a.js\nDA:1,${Number(line === 1)}\nDA:2,${Number(line === 2)}\n`);
    const zip = zipSync({
      "web/coverage/lcov.info": lcov(1),
      "web/coverage/lcov-2.info": lcov(2),
      "index.html": Buffer.from("<p>"),
    });
    const coverage = read(zip, ["api/src/a.js", "web/src/a.js"]);
    expect([...coverage.keys()]).toEqual(["web/src/a.js"]);
    expect([...coverage.get("web/src/a.js").lines.values()]).toEqual([true, true]);
  });

  test.each([
    ["", /empty or binary/],
    ["All files | 100 |", /not a coverage report/],
    ['{"total":{"lines":{"pct":90}}}', /not Istanbul's/],
    [REPORTS.JaCoCo[1].slice(0, -20), /Cannot read report/],
    [zipSync({ "a.html": Buffer.from("<p>") }), /holds no coverage report/],
  ])("says what is wrong with bad input %#", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  test("refuses a report that is too large", () => {
    expect(() => readCoverage({ name: "report", bytes: new Uint8Array(MAX_COVERAGE_BYTES + 1) }, [])).toThrow(
      /over 128 MB/,
    );
  });

  test("a damaged report is read or refused, and never crashes the reader", () => {
    const reports = fc.constantFrom(GO, ...Object.values(REPORTS).map(([, text]) => text));
    fc.assert(
      fc.property(
        reports,
        fc.nat(400),
        fc.nat(20),
        fc.oneof(fc.string(), fc.constant("99999999999")),
        (text, start, length, noise) => {
          try {
            const lines = [...read(text.slice(0, start) + noise + text.slice(start + length)).values()].flatMap(
              (file) => [...file.lines.keys()],
            );
            return lines.every((line) => Number.isInteger(line) && line > 0);
          } catch (error) {
            return error instanceof UsageError;
          }
        },
      ),
    );
  });
});

test.each([
  ["/ci/repo/web/src/index.js", "", "web/src/index.js"],
  ["./src/index.js", "api", "api/src/index.js"],
  ["src/index.js", "", undefined],
  ["/ci/repo/node_modules/web/src/index.js", "", undefined],
  ["/ci/repo/dist/index.js", "", undefined],
  ["example.com/billing/tax/rate.go", "", "services/pay/tax/rate.go"],
])("the reported path %s, from '%s', is %s", (reported, folder, expected) => {
  const paths = ["web/src/index.js", "api/src/index.js", "services/pay/tax/rate.go", "services/pay/vat/rate.go"];
  expect(pathMatcher(paths, folder)([reported])).toBe(expected);
});
