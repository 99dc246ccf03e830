import fs from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { RunnerName } from "../../../runners/types.ts";
import { assetPath } from "../../../support/assets.ts";
import { type Lab, runGroup, type TestGroup, withScratch } from "../../lab.ts";
import type { Mutant } from "../../mutants/mutant.ts";
import { instrument, reachOf, readMarks } from "../instrument.ts";
import { withTexts } from "../rewrite.ts";
import { PATIENCE, type Verdict } from "../verdict.ts";
import { appendToJournal, type Entry, latestEntries, readJournal, verdictsIn } from "./journal.ts";

/** The flag and the asset that put a runner under the control of `assets/trials.cjs`, and any further flags. */
type Way = [flag: string, asset: string, ...flags: string[]];

/** Quickest first. Starting a worker costs more than most test files, but not every suite can share one. */
const WAYS: Partial<Record<RunnerName, Way[]>> = {
  vitest: [
    ["--reporter", "vitest-reporter.mjs", "--coverage.enabled=false", "--no-isolate"],
    ["--reporter", "vitest-reporter.mjs", "--coverage.enabled=false"],
  ],
  jest: [["--runner", "jest-runner.cjs", "--coverage=false"]],
};

const WATCH_INTERVAL_MS = 250;

/**
 * Tries all the mutants in one start of the runner, by switching them on in turn. It gives only the verdicts that it is
 * sure of: none for a runner that it cannot drive, or for code that the tests run in another process.
 */
export async function warmTrials(
  lab: Lab,
  group: TestGroup,
  mutants: readonly Mutant[],
  deadline: number,
): Promise<Map<Mutant, Verdict>> {
  const verdicts = new Map<Mutant, Verdict>();
  for (const way of WAYS[group.command.runner] ?? []) {
    const open = mutants.filter((mutant) => !verdicts.has(mutant));
    if (open.length === 0 || Date.now() >= deadline) break;
    const session = await trySession(lab, group, open, { way, deadline });
    for (const [mutant, verdict] of session.verdicts) verdicts.set(mutant, verdict);
    if (session.isComplete) break;
  }
  return verdicts;
}

function trySession(
  lab: Lab,
  group: TestGroup,
  mutants: readonly Mutant[],
  { way, deadline }: { way: Way; deadline: number },
) {
  const [flag, asset, ...flags] = way;
  return withScratch(lab, group.command.folder, async (folder) => {
    await fs.cp(assetPath("prove/mutation/switching/assets"), folder, { recursive: true });
    await fs.writeFile(
      path.join(folder, "plan.json"),
      JSON.stringify({ count: mutants.length, deadline, patience: PATIENCE }),
    );
    await appendToJournal(folder, []);
    const instrumented = instrument(mutants, folder);
    const args = [`${flag}=${path.join(folder, asset)}`, ...flags];
    const ranToEnd = await withTexts(lab.worktree, instrumented.texts, () =>
      drive(lab, group, { folder, args, deadline }),
    );

    const [journal, metElsewhere] = await Promise.all([readJournal(folder), readMarks(folder)]);
    const closings = latestEntries(journal);
    const isComplete = ranToEnd && closings.length > 0 && closings.every(({ isSound }) => isSound);
    const met = new Set([...metElsewhere, ...closings.flatMap((entry) => entry.met ?? [])]);
    const tried = verdictsIn(journal, isComplete);

    const verdicts = new Map<Mutant, Verdict>();
    for (const [index, mutant] of mutants.entries()) {
      const verdict = tried.get(index);
      const reach = reachOf(mutant, instrumented, met);
      if (verdict && (verdict.status === "killed" || !metElsewhere.has(index))) verdicts.set(mutant, verdict);
      else if (isComplete && (reach === "unreached" || reach === "unloaded")) verdicts.set(mutant, { status: reach });
    }
    return { verdicts, isComplete };
  });
}

interface Session {
  folder: string;
  args: string[];
  deadline: number;
}

/** Starts the runner again after each mutant that hangs or crashes it. Gives whether every test file had its turn. */
async function drive(lab: Lab, group: TestGroup, { folder, args, deadline }: Session): Promise<boolean> {
  const env = { ASSAY_TRIALS: path.join(folder, "trials.cjs") };
  while (Date.now() < deadline) {
    const stop = new AbortController();
    const signal = AbortSignal.any([stop.signal, lab.limits.signal ?? stop.signal]);
    const timeoutMs = deadline - Date.now() + PATIENCE.slackMs;
    const [run, overdue] = await Promise.all([
      runGroup(lab, group, { args, env, signal, timeoutMs })
        .catch((error: unknown) => {
          if (!stop.signal.aborted) throw error;
        })
        .finally(() => stop.abort()),
      watch(folder, stop),
    ]);
    if (run?.outcome === "timed-out") return false;

    const crashed = latestEntries(await readJournal(folder)).filter(({ event }) => event === "try");
    // A test that the runner itself reports is of a file that went past the trials.
    if (overdue.length + crashed.length === 0) return run?.tests.length === 0;
    const culprits = overdue.length > 0 ? overdue : crashed.map((entry) => ({ ...entry, by: "a crash" }));
    await appendToJournal(
      folder,
      culprits.map((entry) => ({ ...entry, event: "killed" })),
    );
  }
  return false;
}

/** Stops the run when a trial is overdue, and gives those that were. */
async function watch(folder: string, stop: AbortController): Promise<Entry[]> {
  const startedAt = Date.now();
  while (await sleep(WATCH_INTERVAL_MS, true, { signal: stop.signal }).catch(() => false)) {
    const overdue = latestEntries(await readJournal(folder)).filter(
      ({ until = 0 }) => until > startedAt && until < Date.now(),
    );
    if (overdue.length === 0) continue;
    stop.abort();
    return overdue;
  }
  return [];
}
