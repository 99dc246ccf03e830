import type { Change } from "../../repo/change.ts";
import type { Fault } from "../../run/failures.ts";
import { fromFolder } from "../../runners/run-tests.ts";
import type { TestResult } from "../../runners/types.ts";
import { quote } from "../../support/text.ts";
import { type CheckResult, isRed, nameOf, resultOf, summarise } from "../checks.ts";
import { beyond } from "./markers.ts";

type Excuse = (test: TestResult) => boolean;

/** Each way in which the checks are worse after a change than before. */
export function regressions(
  before: readonly CheckResult[],
  after: readonly CheckResult[],
  change: Change,
  isRedOnPurpose: Excuse = () => false,
): string[] {
  return after.flatMap((now) => {
    const earlier = resultOf(before, now.check) ?? { ...now, outcome: "empty", tests: [], faults: [], altered: [] };
    const rewritten = now.altered.filter((path) => !earlier.altered.includes(path));
    const faults = now.check.command
      ? newTestFaults(earlier, now, isRedOnPurpose)
      : newDiagnostics(earlier, now, change);
    const specific = [
      ...rewritten.map((path) => `Running ${quote(now.check.line)} now rewrites ${quote(path)}.`),
      ...faults.map((fault) => `${nameOf(fault, now.check)} now fails: ${quote(fault.failure.message, 200)}.`),
      ...lostTests(earlier, now).map(({ name }) => `${quote(name)} no longer runs.`),
    ];
    return specific.length > 0 ? specific : worseAsAWhole(earlier, now, change);
  });
}

/** Cargo tells a test's file only when it fails. */
export function testKey({ id, file, name }: TestResult): string {
  return id.includes("::") && !file?.endsWith(".py") ? id : `${file ?? ""}\0${name}`;
}

function newTestFaults(earlier: CheckResult, now: CheckResult, isRedOnPurpose: Excuse): Fault[] {
  const keyOf = ({ test, file, signature }: Fault) => (test ? testKey(test) : (file ?? signature));
  // The tests of a file that did not load were red with it.
  const unloaded = new Set(earlier.faults.filter(({ test }) => !test).map(({ file }) => file));
  const ran = new Set(earlier.tests.map(testKey));
  const wasHidden = ({ test, file }: Fault) =>
    test && !ran.has(testKey(test)) && (unloaded.has(file) || unloaded.has(undefined));
  return beyond(now.faults, earlier.faults, keyOf).filter(
    (fault) => !wasHidden(fault) && !(fault.test && isRedOnPurpose(fault.test)),
  );
}

function newDiagnostics(earlier: CheckResult, now: CheckResult, change: Change): Fault[] {
  const fresh = beyond(now.faults, earlier.faults, ({ failure }) => `${failure.path ?? ""} ${failure.message}`);
  if (now.faults.length > earlier.faults.length) return fresh;
  // Mending one error can bring to light another that was there all along, in a file that the patch leaves alone.
  const patched = new Set(change.files.map(({ path }) => fromFolder(now.check.invocation.folder, path)));
  const wasRed = new Set(earlier.faults.map(({ failure }) => failure.path));
  const isFewer = now.faults.length < earlier.faults.length;
  return fresh.filter(({ failure: { path } }) => path && patched.has(path) && !(isFewer && wasRed.has(path)));
}

/** A test whose name holds a date or a random value is not lost, as long as its file runs as many as before. */
function lostTests(earlier: CheckResult, now: CheckResult): TestResult[] {
  const [then, still] = [earlier, now].map(({ tests }) => tests.filter(({ status }) => status !== "skipped")) as [
    TestResult[],
    TestResult[],
  ];
  const countIn = (tests: TestResult[], file: string | undefined) => tests.filter((test) => test.file === file).length;
  const skipped = new Set(now.tests.filter(({ status }) => status === "skipped").map(testKey));
  return beyond(then, still, testKey).filter(
    (test) =>
      test.status === "failed" || skipped.has(testKey(test)) || countIn(still, test.file) < countIn(then, test.file),
  );
}

function worseAsAWhole(earlier: CheckResult, now: CheckResult, change: Change): string[] {
  const { line, command, invocation } = now.check;
  const ranBefore = earlier.outcome !== "empty" && earlier.outcome !== "unavailable";
  const stopped = ranBefore && (now.outcome === "empty" || now.outcome === "unavailable");
  if (stopped || (isRed(now) && !isRed(earlier) && now.faults.length === 0)) {
    return [`${quote(line)} went from "${summarise(earlier)}" to "${summarise(now)}".`];
  }
  // Only so many diagnostics are read, so a new one can hide among many old ones.
  const named = change.files
    .map(({ path }) => fromFolder(invocation.folder, path))
    .filter((path) => !command && isRed(now) && now.output.includes(path) && !earlier.output.includes(path));
  return named.map((path) => `${quote(line)} now complains of ${quote(path)}.`);
}
