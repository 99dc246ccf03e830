import { limitBreaches } from "../../code/patch-limits.ts";
import type { Change } from "../../repo/change.ts";
import type { Commit } from "../../report/report.ts";
import { sum, uniqueBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import type { CheckResult } from "../checks.ts";
import type { Proof } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { addedMarkers, FORBIDDEN } from "./markers.ts";
import { regressions } from "./regressions.ts";
import { reviewObjections } from "./review.ts";
import { changedSettings, isLockfile } from "./settings.ts";
import { swallowedErrors } from "./swallowed.ts";

export interface Judgement extends Proof {
  before: CheckResult[];
  after: CheckResult[];
}

/** Judges the workshop's commits. A patch that can be refused by reading is never run. */
export async function judge(workshop: Workshop, commits: readonly Commit[], isFinished: boolean): Promise<Judgement> {
  const { job, config, start, tip } = workshop;
  workshop.progress("Judging the patch");
  const change = await workshop.repository.commitChange(start, tip);
  const known = [
    ...limitBreaches(job.command, commits, config, job.addsTestIds),
    ...(job.whyPointless?.(isFinished) ?? []),
  ];
  const read = known.length > 0 ? known : await inspect(workshop, change);
  if (read.length > 0) return { objections: read, shown: [], before: [], after: [] };

  await workshop.renew();
  const before = await workshop.surveyStart();
  // The commands are those from before the patch, so it cannot choose its own judges. It can only add some.
  const checks = [...before.map(({ check }) => check), ...(await workshop.checksAt(tip))];
  const after = await workshop.survey(uniqueBy(checks, ({ line }) => line));
  const { shown, objections } = await job.prove({ workshop, change, before, after, isFinished });
  return {
    shown,
    objections: [...objections, ...regressions(before, after, change, job.isRedOnPurpose)],
    before,
    after,
  };
}

/** What is wrong with a change, as far as reading it tells. A stage may ask before it commits. */
export async function inspect(workshop: Workshop, change: Change): Promise<string[]> {
  const { job, config, mayEdit } = workshop;
  const paths = new Set(change.files.flatMap(({ path, oldPath }) => [path, oldPath]));
  const counted = change.files.filter(({ path }) => !isLockfile(path));
  const lines = sum(
    (await Promise.all(counted.map(change.lines))).map(({ added, removed }) => added.size + removed.size),
  );
  const most = config.patch["max-lines"];
  if (lines > most) return [`It changes ${plural(lines, "line")}, and \`patch.max-lines\` is ${most}.`];
  return [
    ...[...paths]
      .filter((path) => !mayEdit(path))
      .map((path) => `${quote(job.command)} may not change ${quote(path)}.`),
    ...(await changedSettings(change, job.maySetUp)),
    ...(await addedMarkers(change, FORBIDDEN)),
    ...(await swallowedErrors(change)),
    ...(await reviewObjections(change, config)),
  ];
}
