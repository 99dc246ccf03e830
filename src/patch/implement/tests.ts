import type { CriterionResult } from "../../report/details/implement.ts";
import { oneLine, plural, quote } from "../../support/text.ts";
import { isOfTests } from "../fix/model/expectations.ts";
import { instructionsFor } from "../generate/briefing.ts";
import { removeTests } from "../generate/drop.ts";
import { labelOf } from "../generate/new-tests.ts";
import { Halt, type Idle, type Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { formatEdits } from "./compare.ts";
import type { Wanted } from "./criteria.ts";
import { askForPaths } from "./plan.ts";
import { Bounds } from "./risks.ts";
import { readSpec } from "./spec-text.ts";
import { TestWriter } from "./test-writer.ts";
import { stageCommits, type Work } from "./work.ts";
import { criteriaOf, readWrittenTests, testsOf } from "./written-tests.ts";

const UNCONFIRMED = /^(\S+) is unconfirmed: (.*)$/gm;

/** Writes the failing tests that the spec still lacks. With `again`, it also retries the unconfirmed criteria. */
export async function writeTests(workshop: Workshop, work: Work, again: boolean): Promise<Proposal | Idle> {
  const { criteria: all } = await work.spec(workshop);
  const tried = await triedCriteria(workshop, work);
  await dropOrphans(workshop, all, tried);
  const { tests: waiting } = await readWrittenTests(await workshop.change());
  const criteria = all.filter((criterion) => {
    const earlier = tried.find(({ id }) => id === criterion.id);
    if (earlier && earlier.text !== criterion.text) return true;
    return (again || !earlier) && testsOf(criterion, waiting, all).length === 0;
  });
  if (criteria.length === 0) return { status: "skipped", reason: "its commit is on the branch" };

  const briefing = await work.briefing(workshop);
  // A spec that stands in for a skipped stage joins this commit later, so that dropping an edit cannot lose it.
  await workshop.revert();
  const bounds = await Bounds.of(workshop, work);
  const writer = new TestWriter(workshop, {
    criteria,
    briefing,
    waiting,
    instructions: instructionsFor("implement/assets/tests"),
    mustFail: true,
    // A finding is confirmed on the code as it is, so there are no stubs for one.
    mayEdit: (path) =>
      !work.isDocument(path) && (isOfTests(path) || (work.identity.kind === "feature" && bounds.mayEdit(path))),
    mustStop: () => bounds.risky.size > 0,
  });
  const { faults } = await writer.write();
  if (writer.untested.size > 0 && bounds.risky.size > 0) return askForPaths(workshop, work, bounds.risky);
  work.unconfirmed = writer.untested;
  if (faults.size === 0) {
    if (waiting.length > 0) return { status: "ran", reason: "no further test could be made to fail" };
    work.shown = { results: criteria.map((one) => unconfirmed(one, work.unconfirmed)), expectations: [] };
    throw new Halt("No test could be made to fail for the right reason, so no code is written.");
  }
  await work.spec(workshop);
  return {
    subject: `add ${plural(faults.size, "failing test")}`,
    evidence: [
      ...[...faults].map(([test, { failure }]) => `${labelOf(test)} fails with ${quote(failure.message, 200)}.`),
      ...[...writer.untested].map(([id, reason]) => `${id} is unconfirmed: ${oneLine(reason)}`),
    ].join("\n"),
  };
}

/** Takes out the tests of the criteria that a person has removed from the spec. */
async function dropOrphans(workshop: Workshop, criteria: readonly Wanted[], tried: readonly Wanted[]): Promise<void> {
  const { tests } = await readWrittenTests(await workshop.change());
  const orphans = tests.filter((test) => criteriaOf(test, criteria).length === 0 && criteriaOf(test, tried).length > 0);
  const [first] = orphans;
  if (!first) return;
  const gone = "is for a criterion that has left the spec";
  const rewritten = orphans.find(({ isRewritten }) => isRewritten);
  if (rewritten) throw new Halt(`${labelOf(rewritten)} ${gone}. Put it back as it was, on the branch.`);
  // Without its test, code that is already written would stay in the change with nothing to show for it.
  if ((await stageCommits(workshop)).some(({ stage }) => stage === "implement" || stage === "fix")) {
    throw new Halt(`${labelOf(first)} ${gone}. Delete it on the branch, with any code that was written for it.`);
  }
  await removeTests(workshop, orphans, workshop.start);
  await formatEdits(workshop);
  const evidence = orphans.map((test) => `${labelOf(test)} ${gone}.`).join("\n");
  await workshop.commit("spec", { subject: `remove ${plural(orphans.length, "test")}`, evidence });
}

/** By id, why a criterion has no failing test, as this call and the earlier ones found. */
export async function reasonsUnconfirmed(workshop: Workshop, work: Work): Promise<Map<string, string>> {
  const bodies = (await stageCommits(workshop)).filter(({ stage }) => stage === "test").map(({ body }) => body);
  const earlier = [...bodies.join("\n").matchAll(UNCONFIRMED)].map(([, id = "", why = ""]) => [id, why] as const);
  return new Map([...earlier, ...work.unconfirmed]);
}

export function unconfirmed(criterion: Wanted, reasons: ReadonlyMap<string, string>): CriterionResult {
  const note = reasons.get(criterion.id);
  return { ...criterion, result: note === undefined ? "untested" : "unconfirmed", note, tests: [] };
}

/** The criteria as they stood when tests were last written. */
async function triedCriteria(workshop: Workshop, work: Work): Promise<Wanted[]> {
  const last = (await stageCommits(workshop)).findLast(({ stage }) => stage === "test");
  const text = last && (await (await workshop.repository.snapshot(last.id)).text(work.pathOf("spec")));
  return text ? (await readSpec(text)).criteria : [];
}
