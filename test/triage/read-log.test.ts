import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readLog } from "../../src/triage/read-log.ts";
import { action, failuresIn, failuresOf, fixture, job, read, STAMP, step, withColumns } from "./logs.ts";

const LOG = job(step("npm ci", "added 3 packages", 0), step("npm test", fixture("jest.log")));
const PASSED =
  " RUN  v4.0.0 /app\nstderr | a.test.ts\nError: read ECONNRESET\n ✓ a.test.ts (3 tests)\n      Tests  3 passed (3)\n";
const TOKEN = `ghp_${"a1".repeat(18)}`;

describe("the same log in another form", () => {
  it.each([
    ["a byte-order mark", `\ufeff${LOG}`],
    ["CRLF", LOG.replaceAll("\n", "\r\n")],
    ["bare CR", LOG.replaceAll("\n", "\r")],
    ["UTF-16 LE", Buffer.from(`\ufeff${LOG.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${LOG}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(LOG, "utf16le")],
    ["colour", LOG.replace(/FAIL|Expected|●/g, "\x1b[1;31m$&\x1b[0m")],
    ["colour written out", LOG.replace(/FAIL|Expected|●/g, "^[[31m$&^[[0m")],
    ["a wrong code page", LOG.replaceAll("●", "ΓùÅ").replaceAll("›", "ΓÇ║")],
    ["no timestamps", LOG.replaceAll(STAMP, "")],
    ["the columns of gh", withColumns(LOG, "test (22)")],
    ["columns and a garbled mark", withColumns(LOG.replaceAll(`${STAMP}##[group]`, "´╗┐$&"), "test")],
    ["columns and no timestamps", withColumns(LOG, "test").replaceAll(STAMP, "")],
    ["columns turned to spaces", withColumns(LOG, "test").replaceAll("\t", "   ")],
  ])("gives the same failures: %s", async (_, log) => {
    const clean = await failuresIn(LOG);
    expect(clean).toHaveLength(4);
    expect(await failuresIn(log)).toEqual(clean);
  });

  it("gives the same result wherever the chunks end", async () => {
    const text = withColumns(job(step("setup", "é\n".repeat(300), 0)) + LOG, "test").replaceAll("\n", "\r\n");
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 3000 }),
        fc.constantFrom("utf8", "utf16le"),
        async (size, encoding) => {
          const bytes = Buffer.from(text, encoding);
          const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
            bytes.subarray(at * size, (at + 1) * size),
          );
          expect(await readLog(chunks)).toEqual(await read(text));
        },
      ),
      { numRuns: 25 },
    );
  });

  it("reads a line that mixes UTF-8 and Windows-1252", async () => {
    const log = Buffer.from(job(step("./ci", "Error: caf\xc3\xa9 isn\x92t open")), "latin1");
    expect(await failuresIn(log)).toMatchObject([{ message: "Error: café isn’t open" }]);
  });

  it("reads Windows-1252", async () => {
    expect(await failuresIn(Buffer.from(job(step("./ci", "Error: café is closed")), "latin1"))).toMatchObject([
      { message: "Error: café is closed" },
    ]);
  });
});

describe("the state of a log", () => {
  it.each([
    ["empty", ""],
    ["empty", "\ufeff \r\n"],
    ["binary", gzipSync(LOG)],
    ["expired", '{"message":"Gone","status":"410"}'],
    ["expired", "<?xml version='1.0'?><Error><Code>AuthenticationFailed</Code></Error>"],
    ["cut-off", LOG.slice(0, LOG.indexOf("added 3") + 5)],
    ["cut-off", PASSED.slice(0, PASSED.indexOf(" ✓"))],
    ["passed", PASSED],
    ["passed", job(step("npm test", PASSED, 0))],
    ["passed", job(step("go test", "##[error]    a_test.go:4: a matcher took this for an error", 0))],
    ["passed", job(step("npm run lint || true", fixture("eslint.log"), 0))],
  ])("is %s, with no failure (%#)", async (state, log) => {
    expect(await read(log)).toMatchObject([{ state, failures: [] }]);
  });

  it("keeps the failures before a cut", async () => {
    const [{ state, failures }] = await read(LOG.slice(0, LOG.indexOf("cart › names the owner") - 40));
    expect([state, failures[0].test]).toEqual(["cut-off", "cart › applies the discount"]);
  });

  it("reads a tool's bare output", async () => {
    expect(await read(fixture("node-crash.log"))).toMatchObject([{ state: "failed", failures: [{ line: 2 }] }]);
  });
});

describe("jobs and steps", () => {
  it("gives a result for each job of a run", async () => {
    const log = withColumns(LOG, "test") + withColumns(job(step("./ci", "fine", 0)), "büild");
    expect((await read(log)).map(({ name, state }) => `${name} ${state}`)).toEqual(["test failed", "büild passed"]);
  });

  it("keeps a step whole where its script opens a group called Run", async () => {
    expect(await failuresOf(`${fixture("tsc.log")}\n##[group]Run the rest\ndone\n##[endgroup]`)).toMatchObject([
      { tool: "tsc" },
      { tool: "tsc" },
    ]);
  });

  it("puts the failed step before a later one that it broke, and after one that was let fail", async () => {
    const upload = action("actions/upload-artifact@v4", "##[error]No files were found with the provided path: out");
    const log = job(step("eslint .", fixture("eslint.log")), step("mocha", fixture("mocha.log")), upload);
    expect([...new Set((await failuresIn(log)).map(({ kind }) => kind))]).toEqual(["test", "lint", "configuration"]);
  });
});

describe("secrets", () => {
  it("are in no field", async () => {
    const key = `-----BEGIN PRIVATE KEY-----\n${"QUJD".repeat(16)}\n-----END PRIVATE KEY-----`;
    const tests = fixture("jest.log")
      .replaceAll("the discount", TOKEN)
      .replace("Received: 100", `Received: ${"x".repeat(480)} ${TOKEN}`);
    const result = JSON.stringify(
      await read(job(step(`login ${TOKEN}`, `${key}\nfatal: https://me:hunter22@example.com`), step("jest", tests))),
    );
    expect(result).toContain("https://me:***@example.com");
    expect(result).not.toMatch(/ghp_|hunter22|QUJD/);
  });
});

describe("size", () => {
  it("finds a failure in the middle of a very long step", async () => {
    const filler = "ok  \texample.com/shop/other\t0.01s\n".repeat(100_000);
    expect(await failuresOf(`${filler}${fixture("go-test-verbose.log")}${filler}`)).toMatchObject([
      { test: "TestTotal/applies_the_discount" },
    ]);
  });

  it("counts the diagnostics that it does not list", async () => {
    const flood = Array.from({ length: 100 }, (_, at) => `a.go:${at + 1}:1: unchecked (errcheck)`).join("\n");
    const [{ failures, omitted }] = await read(job(step("./ci", flood)));
    expect([failures.length, omitted, new Set(failures.map(({ group }) => group)).size]).toEqual([30, 70, 1]);
  });

  it.each([" ", "a", "a.js:1", "(", "_ ", "\x1b["])("cuts a line of a million times %j", async (unit) => {
    const [{ excerpt }] = await failuresOf(`${unit.repeat(1e6)}\nError: the end`);
    expect(excerpt).toContain("Error: the end");
    expect(excerpt.length).toBeLessThan(1000);
  });
});

it("gives well-formed failures for any mix of tools' lines", async () => {
  const names = fs.readdirSync(path.join(import.meta.dirname, "fixtures"));
  const lines = fc.constantFrom(...names.flatMap((name) => fixture(name).split("\n")));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof({ arbitrary: lines, weight: 9 }, fc.string()), { maxLength: 80, size: "max" }),
      async (mix) => {
        const failures = await failuresOf(mix.join("\n"));
        expect(failures.length).toBeGreaterThan(0);
        for (const { excerpt, line = 0 } of failures) {
          expect(excerpt.split("\n").length).toBeLessThanOrEqual(40);
          expect(Number.isSafeInteger(line)).toBe(true);
        }
      },
    ),
  );
});
