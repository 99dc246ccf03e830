import { folderOf } from "../../code/imports/locations.ts";
import type { Failure } from "../../report/failure.ts";
import type { Fault } from "../../run/failures.ts";
import { isEntryFor } from "../../run/quarantine.ts";
import type { TestResult } from "../../runners/types.ts";
import { quote } from "../../support/text.ts";
import { type Check, type CheckResult, isRed, nameOf, resultOf } from "../checks.ts";
import { testKey } from "../gate/regressions.ts";

/** Something red that a fix is to turn green: a test, a file that does not load, or a whole check. */
export interface Target {
  check: Check;
  fault: Fault;
  name: string;
}

export function targetsOf(results: readonly CheckResult[]): Target[] {
  return results
    .filter(isRed)
    .flatMap(({ check, faults }) =>
      check.command
        ? faults.map((fault) => ({ check, fault, name: nameOf(fault, check) }))
        : faults.slice(0, 1).map((fault) => ({ check, fault, name: quote(check.line) })),
    );
}

export function isFailing({ check, fault }: Target, results: readonly CheckResult[]): boolean {
  const result = resultOf(results, check);
  if (!result || !isRed(result)) return false;
  const { test } = fault;
  return test
    ? namesakes(test, result).some(({ status }) => status === "failed")
    : !isMended({ check, fault }, results);
}

/** It takes a pass: a test that is skipped or gone is neither failing nor mended. */
export function isMended({ check, fault }: Pick<Target, "check" | "fault">, results: readonly CheckResult[]): boolean {
  const result = resultOf(results, check);
  if (!result) return false;
  const { test, file } = fault;
  if (test) return allPass(namesakes(test, result));
  if (result.outcome === "passed") return true;
  if (!file || result.faults.some((other) => !other.test && (other.file ?? file) === file)) return false;
  // Go compiles a folder at a time, and names the file at fault, which may hold no tests.
  const unitOf = (path: string) => (check.command?.runner === "go" ? folderOf(path) : path);
  return allPass(
    result.tests.filter((one) => one.file && unitOf(one.file) === unitOf(file) && one.status !== "skipped"),
  );
}

export function namesakes(test: TestResult, { tests }: CheckResult): TestResult[] {
  return tests.filter((other) => testKey(other) === testKey(test));
}

function allPass(tests: TestResult[]): boolean {
  return tests.length > 0 && tests.every(({ status }) => status === "passed");
}

/** Whether a log's failure names a test. Each tool joins a test's suites and file in its own way. */
export function namesTest({ test: logged }: Failure, test: TestResult): boolean {
  if (logged === undefined) return false;
  const words = (name: string) => ` ${name.replace(/[^\p{L}\p{N}_]+/gu, " ").trim()}`;
  return words(logged).endsWith(words(test.name)) || isEntryFor({ test: logged, until: "" }, test);
}

const CHECK_KINDS: Partial<Record<Failure["kind"], Check["kind"][]>> = {
  // A formatter is often run by the linter, or under its name.
  lint: ["lint", "format"],
  format: ["format", "lint"],
  typecheck: ["types"],
  compile: ["types", "lint"],
  dependency: ["dependencies"],
};

/** Whether a target is a failure that a log shows. */
export function reproduces({ check, fault }: Target, reported: Failure, results: readonly CheckResult[]): boolean {
  if (fault.test)
    return reported.test ? namesTest(reported, fault.test) : isVague(reported) || reported.path === fault.file;
  if (check.command) return reported.kind !== "lint" && reported.kind !== "format" && !isElsewhere(reported, fault);
  const faults = resultOf(results, check)?.faults ?? [];
  const isOfKind = CHECK_KINDS[reported.kind]?.includes(check.kind) ?? false;
  return (
    isVague(reported) ||
    (isOfKind && faults.some((one) => !isElsewhere(reported, one) || one.failure.kind === reported.kind))
  );
}

/** The log says that a step failed, and no more. */
function isVague({ kind, test, path }: Failure): boolean {
  return !test && !path && (kind === "other" || kind === "test");
}

function isElsewhere({ path, test, message }: Failure, { file, failure }: Fault): boolean {
  const places = [file, failure.path].flatMap((place) => place ?? []);
  const said = [path, test, message].join(" ");
  return path !== undefined && places.length > 0 && !places.some((place) => said.includes(place));
}
