import type { TestResult } from "../../runners/types.ts";
import { uniqueBy } from "../../support/collections.ts";
import { describeResults } from "../agent.ts";
import { type CheckResult, isRed } from "../checks.ts";
import { runWriter } from "../fix/trial.ts";
import { regressions } from "../gate/regressions.ts";
import type { Problem } from "../generate/new-tests.ts";
import { presentState } from "../generate/trials.ts";
import type { Workshop } from "../workshop.ts";

/** Applies the repository's formatter to the files that were edited since the last commit. */
export async function formatEdits(workshop: Workshop): Promise<void> {
  const edited = new Set((await workshop.change(workshop.tip)).files.map(({ path }) => path));
  const formatters = (await workshop.checksAt(workshop.start)).filter(({ kind, write }) => kind === "format" && write);
  if (edited.size === 0 || formatters.length === 0) return;
  await workshop.confine();
  for (const check of formatters) await runWriter(workshop, check, (path) => edited.has(path));
}

export interface Comparison {
  before: CheckResult[];
  after: CheckResult[];
  /** Each way in which the checks are worse than when the work began. */
  problems: Problem[];
}

/** Runs all the checks on the files as they are, and judges them as the gate will. */
export async function compareChecks(
  workshop: Workshop,
  isRedOnPurpose?: (test: TestResult) => boolean,
): Promise<Comparison> {
  await workshop.confine();
  const before = await workshop.at(workshop.start, () => workshop.survey());
  const checks = [...before.map(({ check }) => check), ...(await workshop.checksAt(await presentState(workshop)))];
  const after = await workshop.survey(uniqueBy(checks, ({ line }) => line));
  const worse = regressions(before, after, await workshop.change(), isRedOnPurpose);
  const details = describeResults(after.filter(isRed));
  return { before, after, problems: worse.map((text, index) => (index === 0 ? { text, details } : { text })) };
}
