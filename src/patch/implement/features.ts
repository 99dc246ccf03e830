import { parseRequirements } from "../../audit/requirements/read.ts";
import { quote } from "../../support/text.ts";
import { writeStatuses } from "../generate/spec/statuses.ts";
import { traceAll } from "../generate/spec/uncovered.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { withTags } from "./criteria.ts";
import { PASSES_ALREADY } from "./test-writer.ts";
import { reasonsUnconfirmed } from "./tests.ts";
import type { Work } from "./work.ts";
import { readWrittenTests, testsOf } from "./written-tests.ts";

/** Sets the status of the features that were built. It comes after the code, so the work's tests pass. */
export async function updateFeatures(workshop: Workshop, work: Work, path: string): Promise<Proposal | Idle> {
  const head = await workshop.files();
  const text = await head.text(path);
  if (text === undefined) return { status: "skipped", reason: `${quote(path)} is not in the repository` };
  const { criteria } = await work.spec(workshop);
  const { tests } = await readWrittenTests(await workshop.change());
  const tested = criteria.filter((one) => testsOf(one, tests, criteria).length > 0);
  const reasons = await reasonsUnconfirmed(workshop, work);
  const gap = criteria.find((one) => !tested.includes(one) && !reasons.get(one.id)?.endsWith(PASSES_ALREADY));
  if (gap) return { status: "skipped", reason: `no test shows ${gap.id}` };
  // The spec numbers a criterion anew where its tag is too long to be read as an id.
  const isBuilt = (tag: string) => tested.some(({ id, text }) => id === tag || text.startsWith(`${tag}: `));

  const stated = withTags(await parseRequirements(text, path));
  const built = new Set(stated.filter(({ tag }) => isBuilt(tag)).map(({ featureAt }) => featureAt));
  const own = stated.filter(({ featureAt }) => built.has(featureAt));
  const rated = (await traceAll(own, { head, config: workshop.config })).map(({ criterion, result }) => ({
    criterion,
    result: isBuilt(criterion.tag) ? { ...result, result: "passes" as const } : result,
  }));
  return (await writeStatuses(workshop, rated)) ?? { status: "skipped", reason: "no feature's status changes" };
}
