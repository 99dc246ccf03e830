import { type FeatureStatus, withStatuses } from "../../../audit/requirements/feature-status.ts";
import { encodeLike } from "../../../prove/mutation/rewrite.ts";
import type { CriterionResult } from "../../../report/details/implement.ts";
import { groupBy } from "../../../support/collections.ts";
import { quote } from "../../../support/text.ts";
import { formatEdits } from "../../implement/compare.ts";
import type { Proposal } from "../../job.ts";
import type { Workshop } from "../../workshop.ts";
import type { Traced } from "./uncovered.ts";

const STATUSES: Partial<Record<CriterionResult["result"], FeatureStatus>> = {
  passes: "tested",
  covered: "tested",
  pending: "pending",
};

/** Sets the status in `features.json` of each feature that has a test. Nothing if no status changes. */
export async function writeStatuses(workshop: Workshop, traced: readonly Traced[]): Promise<Proposal | undefined> {
  const rated = traced
    .filter(({ criterion }) => criterion.featureAt !== undefined)
    .map(({ criterion, result }) => ({ ...criterion, status: STATUSES[result.result] ?? "partial" }));
  const withTests = [...groupBy(rated, ({ source, featureAt = 0 }) => `${featureAt} ${source}`).values()]
    .filter((feature) => feature.some(({ status }) => status !== "partial"))
    .flat();
  const files = await workshop.files();
  const updated: string[] = [];
  for (const [path, criteria] of groupBy(withTests, ({ source }) => source)) {
    const [bytes, text] = [await files.bytes(path), await files.text(path)];
    if (typeof bytes === "string" || text === undefined || !workshop.mayEdit(path)) {
      workshop.dropped.push(`The status in ${quote(path)} is as it was, since this patch may not change that file.`);
      continue;
    }
    const edited = withStatuses(text, criteria);
    if (edited === text) continue;
    workshop.worktree.write(path, encodeLike(bytes, edited));
    updated.push(path);
  }
  if (updated.length === 0) return undefined;
  await formatEdits(workshop);
  return { subject: `update the status in ${updated.join(", ")}`, evidence: "Nothing else in the file changes." };
}
