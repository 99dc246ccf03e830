import type { Failure } from "../report/failure.ts";
import { groupBy } from "../support/collections.ts";
import type { JobResult, Kind, LoggedFailure } from "./types.ts";

/** What can bring about the kinds after it comes first. */
const ROOT_FIRST: Kind[] = [
  "dependency",
  "compile",
  "typecheck",
  "resource",
  "test",
  "lint",
  "format",
  "configuration",
  "infrastructure",
  "timeout",
  "other",
];
const HARMLESS_TO_CODE: Kind[] = ["lint", "format", "configuration", "other"];
/** This many failures of a group stand before the next group; the rest follow at the end. */
const LEADING = 3;

export interface MergedFailure extends LoggedFailure {
  jobs: string[];
}

export function rankOf(failure: { kind: Kind; isConsequence?: boolean } | undefined): number {
  return !failure || failure.isConsequence ? ROOT_FIRST.length : ROOT_FIRST.indexOf(failure.kind);
}

/**
 * The first step to fail is a job's root cause. But a job that went on to build or test had let that step fail, unless
 * it was of a kind that can break them.
 */
export function orderSteps(steps: LoggedFailure[][]): LoggedFailure[] {
  const breaksCode = (failure?: LoggedFailure) =>
    failure?.tool !== undefined && rankOf(failure) <= rankOf({ kind: "test" });
  const last = steps.findLastIndex(([first]) => breaksCode(first));
  const place = (step: LoggedFailure[], at: number) => {
    if (step[0]?.isConsequence) return steps.length;
    return at < last && HARMLESS_TO_CODE.includes(step[0]?.kind ?? "other") ? last + 0.5 : at;
  };
  return steps
    .map((step, at) => ({ step, place: place(step, at) }))
    .sort((a, b) => a.place - b.place)
    .flatMap(({ step }) => step);
}

/** Every job's failures as one list, root causes first. A failure that several jobs share is listed once. */
export function mergeJobs(jobs: readonly JobResult[]): MergedFailure[] {
  const all = jobs
    .toSorted((a, b) => rankOf(a.failures[0]) - rankOf(b.failures[0]))
    .flatMap(({ name, failures }) => failures.map((failure) => ({ failure, name })));
  const same = groupBy(all, ({ failure }) => `${failure.signature} ${failure.path ?? ""} ${failure.line ?? 0}`);
  const merged = [...same.values()].map((copies) => ({
    ...copies[0].failure,
    jobs: [...new Set(copies.flatMap(({ name }) => name ?? []))],
  }));
  const groups = groupBy(merged, ({ group }) => group);
  const late = new Set([...groups.values()].flatMap((group) => group.slice(LEADING)));
  const tier = (failure: MergedFailure) => (failure.isConsequence ? 2 : late.has(failure) ? 1 : 0);
  return merged.toSorted((a, b) => tier(a) - tier(b));
}

/** The failure as a report holds it. */
export function toFailure(failure: MergedFailure, { cause, reasons }: Pick<Failure, "cause" | "reasons">): Failure {
  const { group, kind, tool, test, path, line, message, excerpt, expected, actual, rerun, step } = failure;
  const jobs = failure.jobs.length > 0 ? failure.jobs : undefined;
  return { group, kind, cause, reasons, tool, test, path, line, message, excerpt, expected, actual, rerun, step, jobs };
}
