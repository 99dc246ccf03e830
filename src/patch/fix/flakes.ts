import type { Failure } from "../../report/failure.ts";
import type { Section } from "../../report/report.ts";
import type { Fault } from "../../run/failures.ts";
import type { TestResult } from "../../runners/types.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import type { Check, CheckResult } from "../checks.ts";
import { testKey } from "../gate/regressions.ts";
import type { Workshop } from "../workshop.ts";
import { namesakes, namesTest, type Target } from "./targets.ts";

const MAX_FILES = 5;
const QUARANTINE_DAYS = 14;
/** How likely a test that is as flaky as before may be to pass every repetition. */
const LUCK = 0.01;
const MAX_ROUNDS = 200;

/** A test that was seen both to fail and to pass on the same files. */
export interface Flake {
  check: Check;
  test: TestResult;
  fault: Fault;
  failed: number;
  runs: number;
}

interface Suspicion {
  /** Failures that a log shows. */
  reported: Failure[];
  /** Files that someone named. */
  flaky: string[];
  /** Tests that failed here and then passed. */
  unsteady: Target[];
  repeat: number;
}

/** Repeats the files of the tests that may be flaky. */
export async function findFlakes(
  workshop: Workshop,
  results: readonly CheckResult[],
  suspicion: Suspicion,
): Promise<Flake[]> {
  const { reported, flaky, unsteady, repeat } = suspicion;
  const isSuspect = (test: TestResult) =>
    flaky.includes(test.file ?? "") ||
    unsteady.some(({ fault }) => fault.test === test) ||
    (test.status === "passed" && reported.some((failure) => namesTest(failure, test)));
  const flakes: Flake[] = [];
  for (const first of results) {
    const { check } = first;
    for (const [file, tests] of [...groupBy(first.tests.filter(isSuspect), (test) => test.file)].slice(0, MAX_FILES)) {
      const rounds = [first];
      while (rounds.length < repeat) rounds.push(await runFile(workshop, check, file));
      for (const test of uniqueBy(tests, testKey)) {
        const faults = rounds.flatMap(
          (round) => round.faults.find((one) => one.test && testKey(one.test) === testKey(test)) ?? [],
        );
        const [fault] = faults;
        const hasPassed =
          rounds.some((round) => passes(test, round)) || unsteady.some((target) => target.fault.test === test);
        if (fault && hasPassed) flakes.push({ check, test, fault, failed: faults.length, runs: rounds.length });
      }
    }
  }
  return flakes;
}

/** So many passes in a row are unlikely to be luck, given how often it failed. */
export function roundsFor({ failed, runs }: Flake): number {
  return Math.min(MAX_ROUNDS, Math.max(runs, Math.ceil(Math.log(LUCK) / Math.log(1 - failed / runs))));
}

export async function isSteady(workshop: Workshop, flake: Flake): Promise<boolean> {
  for (let round = 0; round < roundsFor(flake); round++) {
    if (!passes(flake.test, await runFile(workshop, flake.check, flake.test.file))) return false;
  }
  return true;
}

function runFile(workshop: Workshop, check: Check, file: string | undefined): Promise<CheckResult> {
  return workshop.run(check, { files: file === undefined ? undefined : [file] });
}

/** A pass that took a retry does not count. */
function passes(test: TestResult, result: CheckResult): boolean {
  const found = namesakes(test, result);
  return found.length > 0 && found.every(({ status, retries }) => status === "passed" && !retries);
}

export function describeFlake({ test, failed, runs }: Flake): string {
  return `${quote(test.name)} failed ${failed} of ${runs} runs`;
}

export function quarantineSections(flakes: readonly Flake[]): Section[] {
  if (flakes.length === 0) return [];
  const until = new Date(Date.now() + QUARANTINE_DAYS * 86_400_000).toISOString().slice(0, 10);
  const entries = flakes.map(({ test }) => `    - test: ${JSON.stringify(test.name)}\n      until: "${until}"`);
  return [
    {
      title: "Flaky tests to quarantine",
      text: "Until someone steadies them, this in `.github/qa.yml` keeps them running without failing `assay run`.",
      items: flakes.map((flake) => `${describeFlake(flake)}.`),
      code: { language: "yaml", text: ["tests:", "  quarantine:", ...entries].join("\n") },
    },
  ];
}
