// Starting Playwright costs more than most tests, so failing tests are replayed together.
import fs from "node:fs";
import { groupBy, uniqueBy } from "../../../support/collections.ts";
import { plural } from "../../../support/text.ts";
import { type CheckResult, resultOf } from "../../checks.ts";
import type { Target } from "../../fix/targets.ts";
import type { Workshop } from "../../workshop.ts";
import { printLocator } from "../locator.ts";
import { type Diagnosis, Examination, type Helpers } from "./examine.ts";
import { findOrigin } from "./origin.ts";
import { type Case, replayWatched } from "./replay.ts";
import { lostLinks, type Symptom, symptomOf } from "./symptom.ts";

interface Admitted extends Case {
  target: Target;
  symptom: Symptom;
}

/** Of tests that lost the same locator, one goes first: its repair may mend the others, as in a page object. */
export async function examineAll(
  workshop: Workshop,
  targets: readonly Target[],
  before: readonly CheckResult[],
  helpers: Helpers,
): Promise<[Target, Diagnosis][]> {
  const root = fs.realpathSync(workshop.worktree.root);
  const admitted: Admitted[] = [];
  for (const target of targets) {
    const { test } = target.fault;
    if (!test?.file) continue;
    const symptom = await symptomOf(test, root);
    admitted.push({
      target,
      symptom,
      patient: { check: target.check, test, path: test.file, peers: resultOf(before, target.check)?.tests ?? [] },
      links: lostLinks(symptom),
    });
  }
  const first = uniqueBy(admitted, ({ links }) => (links.length > 0 ? printLocator(links) : Symbol()));
  const diagnoses: [Target, Diagnosis][] = [];
  for (const round of [first, admitted.filter((one) => !first.includes(one))]) {
    for (const group of groupBy(round, ({ patient }) => patient.check).values()) {
      diagnoses.push(...(await examineTogether(workshop, group, helpers)));
    }
  }
  return diagnoses;
}

async function examineTogether(workshop: Workshop, group: readonly Admitted[], helpers: Helpers) {
  const cases = group.filter(({ symptom }) => symptom.kind !== "unreachable");
  const check = cases[0]?.patient.check;
  const footings = await footingsOf(workshop, cases);
  if (check) workshop.progress(`Replaying ${plural(cases.length, "test")}`);
  const replays = check ? await replayWatched(workshop, check, cases) : [];

  const diagnoses: [Target, Diagnosis][] = [];
  for (const one of group) {
    const { target, patient } = one;
    const index = cases.indexOf(one);
    const [footing] = await footingsOf(workshop, [one]);
    // A test of a serial group is skipped while one before it fails.
    const holds = footing === footings[index] && replays[index]?.status !== "absent";
    workshop.progress(`Examining ${target.name}`);
    const failed = { status: "failed", fault: target.fault, test: patient.test } as const;
    const examination = new Examination(workshop, patient, helpers);
    diagnoses.push([target, await examination.diagnose(failed, holds ? replays[index] : undefined)]);
  }
  return diagnoses;
}

/** The code that each failure rests on. Once another test's repair changes that, its replay is out of date. */
async function footingsOf(workshop: Workshop, cases: readonly Admitted[]): Promise<string[]> {
  const files = await workshop.files();
  const footingOf = async ({ symptom }: Admitted) => {
    const lines = symptom.frames.map(async ({ path, line }) => (await files.text(path))?.split("\n")[line - 1]);
    const origins = symptom.links.map(async (link) => (await findOrigin(files, link, symptom))?.text);
    return JSON.stringify(await Promise.all([...lines, ...origins]));
  };
  return Promise.all(cases.map(footingOf));
}
