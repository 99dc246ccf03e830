import type { TestResult } from "../../runners/types.ts";
import { uniqueBy } from "../../support/collections.ts";
import { describeResults } from "../agent.ts";
import { type CheckResult, isRed } from "../checks.ts";
import { runWriter } from "../fix/trial.ts";
import { regressions } from "../gate/regressions.ts";
import type { Problem } from "../generate/new-tests.ts";
import { presentState } from "../generate/trials.ts";
import type { Workshop } from "../workshop.ts";

/** Applies the repository's formatter to the edits. Where its check was red already, old files keep their layout. */
export async function formatEdits(workshop: Workshop): Promise<void> {
  const formatters = (await workshop.checksAt(workshop.start)).filter(({ kind, write }) => kind === "format" && write);
  if (formatters.length === 0) return;
  await workshop.confine();
  const { files } = await workshop.change(workshop.tip);
  const old = await workshop.repository.snapshot(workshop.start);
  for (const { check, outcome } of await workshop.surveyStart(formatters)) {
    const paths = files.map(({ path }) => path).filter((path) => outcome === "passed" || !old.has(path));
    if (paths.length > 0) await runWriter(workshop, check, (path) => paths.includes(path));
  }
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
  const before = await workshop.surveyStart();
  const checks = [...before.map(({ check }) => check), ...(await workshop.checksAt(await presentState(workshop)))];
  const after = await workshop.survey(uniqueBy(checks, ({ line }) => line));
  const worse = regressions(before, after, await workshop.change(), isRedOnPurpose);
  const details = describeResults(after.filter(isRed));
  return { before, after, problems: worse.map((text, index) => (index === 0 ? { text, details } : { text })) };
}
