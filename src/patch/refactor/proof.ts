import { changedExpectations } from "../fix/model/expectations.ts";
import { regressions } from "../gate/regressions.ts";
import { proveTests } from "../generate/proof.ts";
import type { Evidence, Proof } from "../job.ts";
import { improvementOf } from "./improvement.ts";
import { brokenInvariants } from "./invariants.ts";
import { MEASURES } from "./measures.ts";
import type { Refactoring } from "./refactoring.ts";
import { labelOf } from "./targets.ts";

/** Where no target has improved, what kept each from it. */
export function setbacksOf({ works }: Refactoring): string[] {
  if (works.some(({ done }) => done)) return [];
  return works.map(({ target, setback = "" }) => `${labelOf(target)} is no better. ${setback}`);
}

/** Takes nothing on the stages' word: it reads and measures the commits, and runs the new tests on the old code. */
export async function proveRefactoring(evidence: Evidence, refactoring: Refactoring): Promise<Proof> {
  const { workshop, change } = evidence;
  const done = refactoring.works.flatMap((work) => work.done ?? []);
  const objections = await changedExpectations(change);
  const shown: string[] = [];
  for (const { from, to, target } of done) {
    const own = await workshop.repository.commitChange(from, to);
    const { after, objection } = await improvementOf(target, own);
    objections.push(...(objection ? [objection] : []), ...(await brokenInvariants(target, own)));
    shown.push(`The ${MEASURES[target.measure].label} of ${labelOf(target)} fell from ${target.value} to ${after}.`);
  }
  if (done.length > 0)
    shown.push("No assertion, exported name or signature has changed, and each test that passed still does.");
  const tests = await proveCharacterisation(evidence, refactoring);
  return { shown: [...shown, ...tests.shown], objections: [...objections, ...tests.objections] };
}

/** The new tests describe the old code, so they are proven there, and must then pass on the new. */
async function proveCharacterisation(evidence: Evidence, { generation, guarded }: Refactoring): Promise<Proof> {
  if (generation.kept.length === 0) return { shown: [], objections: [] };
  const { workshop } = evidence;
  const commit = guarded ?? workshop.tip;
  const change = await workshop.repository.commitChange(workshop.start, commit);
  return workshop.at(commit, async () => {
    const results = await workshop.survey(await workshop.checksAt(commit));
    const { shown, objections } = await proveTests({ ...evidence, change, after: results }, generation);
    return { shown, objections: [...objections, ...regressions(results, evidence.after, evidence.change)] };
  });
}
