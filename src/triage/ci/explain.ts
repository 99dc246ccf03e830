import type { ModelAccess } from "../../model/open.ts";
import type { Change } from "../../repo/change.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Report, Section, Step } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import type { Cache } from "../../support/cache.ts";
import { uniqueBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { type Judged, nameCauses, type Source } from "../cause/causes.ts";
import { mapPaths } from "../paths.ts";
import { logFinder, type LogSource } from "./log-ends.ts";

const MAX_RETRIED_SHOWN = 20;

/** All the evidence that was gathered, before it is weighed. */
export interface Case {
  sources: Source[];
  steps: Step[];
  logs: LogSource[];
}

export const emptyCase = (): Case => ({ sources: [], steps: [], logs: [] });

/** The code that failed, as far as it is at hand. */
export interface Code {
  head?: Snapshot;
  change?: Change;
}

/** The causes that plain code finds. Act only on these: a log can try to talk the model into a cause. */
export function judgeCase({ sources }: Case, { head, change }: Code): Promise<Judged[]> {
  const mapped = sources.map((source) => ({ ...source, jobs: mapPaths(source.jobs, head?.paths ?? []) }));
  return nameCauses(mapped, change?.files.length ? change : undefined);
}

/** The report, with the model's reading of what is still unclear. */
export async function reportCase(
  found: Case,
  judged: readonly Judged[],
  code: Code,
  access: ModelAccess & { cache: Cache },
): Promise<Report> {
  const { explainWithModel } = await import("../model/explain.ts");
  const failures = judged.map(({ failure }) => failure);
  const parts = await explainWithModel({ failures, logOf: logFinder(found.logs), ...code }, access);
  const sections = [...retriedTests(found.sources), ...(parts.sections ?? [])];
  const steps = [...found.steps, ...parts.steps];
  return createReport("triage", { ...parts, steps, sections: sections.length > 0 ? sections : undefined });
}

/** They fail no job, so they are no failures, and would otherwise go unseen. */
function retriedTests(sources: readonly Source[]): Section[] {
  const retried = sources.flatMap(({ jobs, history }) =>
    jobs.flatMap(({ passedOnRetry }) => passedOnRetry.map(({ test }) => ({ test, history }))),
  );
  const tests = uniqueBy(retried, ({ test }) => test);
  const items = tests.slice(0, MAX_RETRIED_SHOWN).map(({ test, history }) => {
    const earlier = [...(history?.runs ?? []), ...(history?.repeated ?? [])].filter(({ jobs }) =>
      jobs.some((job) => job.retried.includes(test) || job.failures.some((failure) => failure.test === test)),
    );
    return quote(test) + (earlier.length > 0 ? ` also failed in ${plural(earlier.length, "earlier run")}` : "");
  });
  return tests.length > 0 ? [{ title: `${plural(tests.length, "test")} passed only on a retry`, items }] : [];
}
