import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { Evidence, Proof } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import type { Generation } from "./generation.ts";
import { labelOf, type NewTest, readNewTests } from "./new-tests.ts";
import { problemsOfRun, RUNS, trialOf } from "./trials.ts";
import { TestFile, type Witness } from "./witness.ts";

/** Takes nothing on the stages' word: each test that the patch holds must pass three times, and fail on its witness. */
export async function proveTests({ workshop, change, after }: Evidence, generation: Generation): Promise<Proof> {
  const { tests, problems } = await readNewTests(change);
  const refuse = (objections: string[]): Proof => ({ shown: [], objections: [...new Set(objections)] });
  if (problems.length > 0) return refuse(problems.map(({ text }) => text));
  if (tests.length === 0) {
    const isAsked = ["plan", "set-up"].includes(workshop.options.stopAfter ?? "");
    return isAsked ? { shown: ["It holds no tests yet."], objections: [] } : refuse(["It adds no test."]);
  }

  // The first run is that of the whole suite, which also shows that the repository's own command finds the test.
  const unseen = tests.filter((test) => !after.some((result) => trialOf(test, result).status === "passed"));
  if (unseen.length > 0) return refuse(unseen.map((test) => `${labelOf(test)} does not pass in the whole suite.`));
  for (let run = 2; run <= RUNS; run++) {
    const failing = await problemsOfRun(workshop, tests);
    if (failing.length > 0) return refuse(failing.map(({ text }) => `Run ${run} of ${RUNS}: ${text}`));
  }
  const unproven = await neverFailing(workshop, tests, generation);
  if (unproven.length > 0) return refuse(unproven.map((test) => `${labelOf(test)} was not seen to fail.`));

  const present = new Set(tests.map((test) => generation.recordOf(test)));
  generation.kept = generation.kept.filter((kept) => present.has(kept));
  const each = tests.length === 1 ? "The new test" : `Each of the ${plural(tests.length, "new test")}`;
  return { shown: [`${each} passed ${RUNS} times, and failed on the code that is named for it.`], objections: [] };
}

async function neverFailing(workshop: Workshop, tests: NewTest[], generation: Generation): Promise<NewTest[]> {
  const unproven = new Set(tests);
  for (const ofFile of groupBy(tests, ({ path }) => path).values()) {
    const file = await TestFile.open(workshop, ofFile);
    const witnessOf = (test: NewTest): Witness | undefined => generation.recordOf(test)?.witness;
    for (const alike of groupBy(ofFile, (test) => witnessOf(test)?.mutant ?? witnessOf(test)?.change).values()) {
      const witness = witnessOf(alike[0]);
      const failing = (witness && (await file?.failingOn(witness))) ?? [];
      for (const test of alike) if (failing.includes(test)) unproven.delete(test);
    }
  }
  return [...unproven];
}
