import { describe, expect, it } from "vitest";
import { regressions } from "../../src/patch/gate/regressions.ts";
import { changeBetween } from "./changes.ts";

const CHANGE = changeBetween({ "a.js": "1" }, { "a.js": "2" });
const LINT = { line: "lint", invocation: { folder: "" } };
const TESTS = { line: "npm test", invocation: { folder: "" }, command: {} };

const resultOf = (check, parts) => ({
  check,
  outcome: "passed",
  tests: [],
  faults: [],
  altered: [],
  output: "",
  ...parts,
});
const objections = (check, before, after, isRedOnPurpose?) =>
  regressions(before ? [resultOf(check, before)] : [], [resultOf(check, after)], CHANGE, isRedOnPurpose);

/** A run of tests, each given as `STATUS NAME [FILE]`. */
function ran(...lines: string[]) {
  const tests = lines
    .map((line) => line.split(" "))
    .map(([status, name, file = "a.test.js"]) => ({ id: name, name, file, status }));
  const faults = tests
    .filter(({ status }) => status === "failed")
    .map((test) => ({ test, file: test.file, failure: { test: test.name, message: "no" } }));
  return { outcome: faults.length > 0 ? "failed" : "passed", tests, faults };
}

const unloaded = (file?: string) => ({
  outcome: "broken",
  faults: [{ file, signature: "s", failure: { message: "no" } }],
});

/** A linter's run, each diagnostic given as `PATH MESSAGE`. */
const linted = (...lines: string[]) => ({
  outcome: "failed",
  faults: lines.map((line) => line.split(" ")).map(([path, message]) => ({ failure: { path, message } })),
});

describe("the gate objects", () => {
  it.each([
    ["a test that now fails", ran("passed x"), ran("failed x"), "`x` now fails: `no`."],
    ["a failing test of a new command", undefined, ran("failed x"), "`x` now fails: `no`."],
    [
      "a new failure beside an old one",
      ran("failed x", "passed y"),
      ran("failed x", "failed y"),
      "`y` now fails: `no`.",
    ],
    [
      "a failure in another file than the one that did not load",
      unloaded("b.js"),
      ran("failed x"),
      "`x` now fails: `no`.",
    ],
    ["a file that no longer loads", unloaded("a.js"), unloaded("b.js"), "`npm test` on `b.js` now fails: `no`."],
    [
      "one failure traded for another",
      ran("failed x", "passed y"),
      ran("passed x", "failed y"),
      "`y` now fails: `no`.",
    ],
    ["a new red test beside an old one", ran("failed x"), ran("failed x", "failed y"), "`y` now fails: `no`."],
    [
      "a test that ran although its file also failed",
      { ...ran("passed x"), ...unloaded("a.test.js") },
      ran("failed x"),
      "`x` now fails: `no`.",
    ],
    [
      "a failure of a namesake in another file",
      ran("failed x", "passed x b.test.js"),
      ran("passed x", "failed x b.test.js"),
      "`x` now fails: `no`.",
    ],
    ["a test that is gone", ran("passed x", "passed y"), ran("passed x"), "`y` no longer runs."],
    ["a red test that another replaces", ran("failed x"), ran("passed y"), "`x` no longer runs."],
    ["a skipped test that another replaces", ran("passed x"), ran("skipped x", "passed y"), "`x` no longer runs."],
    ["a test that gives way to one in another file", ran("passed x"), ran("passed y b.test.js"), "`x` no longer runs."],
    ["a run that rewrites a file", { altered: ["a"] }, { altered: ["a", "b"] }, "Running `npm test` now rewrites `b`."],
    ["a run that finds no tests", {}, { outcome: "empty" }, '`npm test` went from "passed" to "no tests".'],
    ["a runner that is gone", {}, { outcome: "unavailable" }, '`npm test` went from "passed" to "not installed".'],
    ["a run that hangs", {}, { outcome: "timed-out" }, '`npm test` went from "passed" to "timed out".'],
  ])("to %s", (_, before, after, objection) => {
    expect(objections(TESTS, before, after)).toEqual([objection]);
  });

  it.each([
    ["one more diagnostic, wherever it is", linted("a.js one"), linted("a.js one", "b.js two"), "b.js"],
    ["a diagnostic that moves to a patched file", linted("b.js one"), linted("a.js one"), "a.js"],
    ["one diagnostic traded for another in a patched file", linted("a.js one"), linted("a.js two"), "a.js"],
    ["a diagnostic in a patched file that was clean", linted("b.js one", "b.js two"), linted("a.js three"), "a.js"],
  ])("to %s", (_, before, after, path) => {
    expect(objections(LINT, before, after)).toEqual([expect.stringContaining(`\`lint\` on \`${path}\` now fails`)]);
  });

  it("to a red tool whose output has come to name a patched file", () => {
    const red = (output: string) => ({ outcome: "failed", output });

    expect(objections(LINT, red("b.js"), red("a.js b.js"))).toEqual(["`lint` now complains of `a.js`."]);
    expect(objections(LINT, red("a.js"), red("a.js b.js"))).toEqual([]);
    expect(objections(LINT, red("b.js"), red("b.js"))).toEqual([]);
    expect(objections(TESTS, red("b.js"), red("a.js b.js"))).toEqual([]);
    expect(objections(LINT, {}, { output: "a.js" })).toEqual([]);
  });
});

describe("the gate does not object", () => {
  it.each([
    ["a failure that was there before", TESTS, ran("failed x"), ran("failed x")],
    ["a failure in a file that did not load before", TESTS, unloaded("a.test.js"), ran("failed x")],
    ["a failure where nothing loaded before", TESTS, unloaded(), ran("failed x")],
    ["a test whose name varies", TESTS, ran("passed monday"), ran("passed tuesday")],
    ["a skipped test that is gone", TESTS, ran("skipped x", "passed y"), ran("passed y")],
    ["a runner that never ran", TESTS, { outcome: "unavailable" }, { outcome: "empty" }],
    ["a new command with no tests", TESTS, undefined, { outcome: "empty" }],
    ["a diagnostic that comes to light in an untouched file", LINT, linted("a.js one"), linted("b.js two")],
    ["fewer diagnostics in a file that was red", LINT, linted("a.js one", "a.js two"), linted("a.js three")],
  ])("to %s", (_, check, before, after) => {
    expect(objections(check, before, after)).toEqual([]);
  });

  it("to a test that is red on purpose", () => {
    const isX = ({ name }) => name === "x";

    expect(objections(TESTS, ran(), ran("failed x", "failed y"), isX)).toEqual(["`y` now fails: `no`."]);
    expect(objections(TESTS, ran(), ran("failed x"), isX)).toEqual([]);
  });

  it("unless it is a file that does not load, which is never on purpose", () => {
    expect(objections(TESTS, ran(), unloaded("a.js"), () => true)).toHaveLength(1);
  });
});
