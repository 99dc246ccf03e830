import { ADAPTERS } from "../runners/adapters.ts";
import { type RunOptions, runTests } from "../runners/run-tests.ts";
import type { Place, TestCommand, TestResult, TestRun } from "../runners/types.ts";
import { commandLine } from "../runners/words.ts";
import { type Fault, faultsOf } from "./failures.ts";
import type { PlannedRun } from "./select.ts";

/** What one test did over all the rounds. */
export interface TestRecord {
  /** Its first failure, if it had one. */
  test: TestResult;
  /** The seeds of the rounds that it failed and passed in. The first round has none, and keeps the usual order. */
  failedIn: (number | undefined)[];
  passedIn: (number | undefined)[];
  /** Failed attempts in rounds that the runner's own retry turned green. */
  retries: number;
  /** The shortest, which is least disturbed by the machine. */
  durationMs?: number;
  /** The order in which it always fails, if its failures follow the order. */
  failingOrder?: { seed?: number };
}

export interface Execution extends PlannedRun {
  rounds: [TestRun, ...TestRun[]];
  records: TestRecord[];
  faults: Fault[];
}

export interface Executor {
  place: Place;
  options: RunOptions;
  progress: (message: string) => void;
}

/** How often each of a failing and a passing order is tried again before a test is said to depend on order. */
const ORDER_CHECKS = 2;

export const isFlaky = ({ failedIn, passedIn, retries }: TestRecord) =>
  passedIn.length > 0 && failedIn.length + retries > 0;

/** Runs a command `repeat` times, the first in its usual order. */
export async function execute(
  planned: PlannedRun,
  repeat: number,
  { place, options, progress }: Executor,
): Promise<Execution> {
  const { command, files } = planned;
  const { firstSeed } = ADAPTERS[command.runner];
  const again = (seed?: number) => runTests(command, place, { ...options, files, seed, prepared: true });
  const label = commandLine({ argv: command.argv }) + (command.folder && ` in ${command.folder}`);

  progress(`Running ${label}`);
  const rounds: Execution["rounds"] = [await runTests(command, place, { ...options, files })];
  const seeds: (number | undefined)[] = [undefined];
  while (rounds.length < repeat && ranTests(rounds.at(-1))) {
    progress(`Running ${label}, round ${rounds.length + 1} of ${repeat}`);
    seeds.push(firstSeed && firstSeed + rounds.length - 1);
    rounds.push(await again(seeds.at(-1)));
  }

  const records = recordsOf(
    rounds.map((round) => keyed(round, command)),
    seeds,
  );
  if (firstSeed) await findOrderDependence([...records], async (seed) => keyed(await again(seed), command), progress);
  const seen = new Set<string>();
  const faults = rounds.flatMap((round) => {
    const fresh = faultsOf(command, round, place.root).filter((fault) => !seen.has(faultKey(fault)));
    for (const fault of fresh) seen.add(faultKey(fault));
    return fresh;
  });
  return { ...planned, rounds, records: [...records.values()], faults };
}

export function testKey({ file, name }: Pick<TestResult, "file" | "name">): string {
  return `${file ?? ""}\0${name}`;
}

function faultKey({ test, signature }: Fault): string {
  return test ? testKey(test) : signature;
}

function ranTests(run: TestRun | undefined): boolean {
  return run?.outcome === "passed" || run?.outcome === "failed";
}

/** Tests of one name are told apart by their outcomes' rank, so that a shuffle cannot make two steady ones look flaky. */
function keyed({ tests }: TestRun, { runner }: TestCommand): Map<string, TestResult> {
  const result = new Map<string, TestResult>();
  const counts = new Map<string, number>();
  for (const test of tests.toSorted((a, b) => a.status.localeCompare(b.status))) {
    // Cargo tells a test's file only when it fails.
    const key = testKey(runner === "cargo" ? { name: test.name } : test);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    result.set(`${key}\0${counts.get(key) ?? 0}`, test);
  }
  return result;
}

function recordsOf(rounds: Map<string, TestResult>[], seeds: (number | undefined)[]): Map<string, TestRecord> {
  const records = new Map<string, TestRecord>();
  rounds.forEach((round, index) => {
    for (const [key, test] of round) {
      const record = records.get(key) ?? { test, failedIn: [], passedIn: [], retries: 0 };
      records.set(key, record);
      if (test.status === "skipped") continue;
      if (record.failedIn.length === 0) record.test = test;
      (test.status === "failed" ? record.failedIn : record.passedIn).push(seeds[index]);
      if (test.status === "passed") record.retries += test.retries ?? 0;
      if (test.durationMs !== undefined) record.durationMs = Math.min(test.durationMs, record.durationMs ?? Infinity);
    }
  });
  return records;
}

/** A test depends on order if it fails again and again in one order, and passes again and again in another. */
async function findOrderDependence(
  records: [string, TestRecord][],
  again: (seed?: number) => Promise<Map<string, TestResult>>,
  progress: Executor["progress"],
): Promise<void> {
  const replays = new Map<string, Map<string, TestResult>>();
  async function always(key: string, status: TestResult["status"], seed: number | undefined) {
    for (let check = 0; check < ORDER_CHECKS; check++) {
      const id = `${seed ?? "usual"} ${check}`;
      if (!replays.has(id)) progress("Checking whether the order of tests matters");
      const replay = replays.get(id) ?? (await again(seed));
      replays.set(id, replay);
      if (replay.get(key)?.status !== status) return false;
    }
    return true;
  }
  for (const [key, record] of records) {
    const { failedIn, passedIn } = record;
    if (failedIn.length === 0 || passedIn.length === 0) continue;
    if ((await always(key, "failed", failedIn[0])) && (await always(key, "passed", passedIn[0]))) {
      record.failingOrder = { seed: failedIn[0] };
    }
  }
}
