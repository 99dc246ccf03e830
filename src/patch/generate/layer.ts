import * as z from "zod";
import { isTestCode } from "../../code/paths.ts";
import { material } from "../../model/prompts.ts";
import { withTexts } from "../../prove/mutation/rewrite.ts";
import { plural } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { briefing, describeProblems, instructionsFor } from "./briefing.ts";
import { BugClaim, claimAbout, judgeClaim } from "./bugs.ts";
import { dropCulprits, removeTests } from "./drop.ts";
import type { Generation, Kept } from "./generation.ts";
import { labelOf, type NewTest, type Problem } from "./new-tests.ts";
import { describeCase, type Layer } from "./plan.ts";
import { problemsOfRun, readEdits, RUNS } from "./trials.ts";
import { describeWitness, findWitnesses } from "./witness.ts";

export const MAX_REPAIRS = 3;

const Written = z.object({ bugs: z.array(BugClaim).describe("The tests that fail because the application is wrong.") });

/** Has one layer's tests written and repaired, and keeps those that earn their place. */
export async function writeLayer(
  layer: Layer,
  workshop: Workshop,
  generation: Generation,
): Promise<Proposal | Idle | undefined> {
  const cases = generation.plan?.cases.filter((one) => one.layer === layer) ?? [];
  if (cases.length === 0) return undefined;
  const gaps = generation.gaps.filter(({ path }) => cases.some(({ source }) => source === path));
  const wanted = cases.map((one) => `${one.file}, for ${one.source}: ${describeCase(one)}`).join("\n");
  const prompt = `${await briefing(workshop, generation, gaps)}\n\n${material(`${layer} tests to write`, wanted)}`;

  workshop.progress(`Writing ${layer} tests`);
  const sound = await dropUnsound(workshop, generation, await writeAndRepair(workshop, generation, prompt));
  const kept = await keepProven(workshop, generation, sound);
  if (kept.length === 0) return { status: "ran", reason: "no test earned its place" };
  generation.kept.push(...kept);
  return {
    subject: `add ${plural(kept.length, `${layer === "api" ? "API" : layer} test`)}`,
    evidence: kept.map((one) => `- ${labelOf(one)} ${describeWitness(one.witness)}.`).join("\n"),
  };
}

interface Examined {
  tests: NewTest[];
  problems: Problem[];
}

async function writeAndRepair(workshop: Workshop, generation: Generation, prompt: string): Promise<Examined> {
  let request = prompt;
  for (let repairs = 0; ; repairs++) {
    const { bugs } = await askModel(workshop, {
      role: "patch",
      instructions: instructionsFor("generate/assets/write"),
      prompt: request,
      answer: Written,
      mayEdit: isTestCode,
    });
    const examined = await setBugsAside(workshop, generation, bugs);
    if (examined.problems.length === 0 || repairs === MAX_REPAIRS) return examined;
    workshop.progress(`Repair ${repairs + 1} of ${MAX_REPAIRS}`);
    request = `${prompt}\n\nThe tests are written, and have these problems. Repair them.\n\n${describeProblems(examined.problems)}`;
  }
}

/** Examines the tests. Those that are rightly red leave the patch, and become findings. */
async function setBugsAside(workshop: Workshop, generation: Generation, claims: BugClaim[]): Promise<Examined> {
  const examined = await examine(workshop, generation);
  const exposing: NewTest[] = [];
  const doubts = new Map<string, Problem>();
  for (const { test, isFailure } of examined.problems) {
    const claim = test && isFailure && claimAbout(test, claims);
    if (!claim) continue;
    const verdict = await judgeClaim(workshop, test, claim);
    if ("rule" in verdict) {
      generation.bugs.push(verdict);
      exposing.push(test);
    } else {
      doubts.set(labelOf(test), verdict);
    }
  }
  if (exposing.length > 0) await removeTests(workshop, exposing);
  const { tests, problems } = exposing.length > 0 ? await examine(workshop, generation) : examined;
  const explained = problems.map((problem) => {
    const doubt = problem.test && doubts.get(labelOf(problem.test));
    return doubt ? { ...problem, text: doubt.text } : problem;
  });
  return { tests, problems: explained };
}

/** Syntax, structure and the gate's own reading; then imports and the result, by running. */
async function examine(workshop: Workshop, generation: Generation, runs = RUNS): Promise<Examined> {
  const { tests, problems } = await readEdits(workshop);
  if (problems.length > 0 || tests.length === 0) return { tests, problems };
  // The model has often just run them.
  const failing = await problemsOfRun(workshop, tests, "recall");
  if (failing.length > 0) return { tests, problems: failing };

  // A test that compares the source's text would kill every mutant. One more empty line gives it away.
  const files = await workshop.files();
  const padded = generation.gaps.map(async ({ path }) => [path, `${(await files.text(path)) ?? ""}\n`] as const);
  const texts = new Map(await Promise.all(padded));
  for (let run = 2; run <= runs; run++) {
    const unsteady = await withTexts(workshop.worktree, texts, () => problemsOfRun(workshop, tests));
    const explain = ({ text, ...rest }: Problem) => ({
      ...rest,
      isFailure: false,
      text: `${text} It passed before, so it is flaky or it reads the source's text.`,
    });
    if (unsteady.length > 0) return { tests, problems: unsteady.map(explain) };
  }
  return { tests, problems: [] };
}

async function dropUnsound(
  workshop: Workshop,
  generation: Generation,
  found: Examined,
  runs = RUNS,
): Promise<NewTest[]> {
  let { tests, problems } = found;
  while (problems.length > 0) {
    await dropCulprits(workshop, problems);
    // With nothing left to drop, what is still wrong lies in earlier commits, and the gate will say so.
    if ((await workshop.change(workshop.tip)).files.length === 0) return [];
    ({ tests, problems } = await examine(workshop, generation, runs));
  }
  return tests;
}

async function keepProven(workshop: Workshop, generation: Generation, tests: NewTest[]): Promise<Kept[]> {
  const { witnesses, kills } = await findWitnesses(workshop, tests, generation);
  const idle = tests.filter((test) => !witnesses.has(test));
  const lack = `kills no mutant that other tests miss${generation.change ? ", and does not fail without the change" : ""}`;
  const problems = idle.map((test) => ({ test, text: `${labelOf(test)} ${lack}.` }));
  const left = new Set((await dropUnsound(workshop, generation, { tests, problems }, 1)).map(labelOf));
  return tests.flatMap((test) => {
    const witness = witnesses.get(test);
    const own = [...kills].filter(([, killer]) => killer === test).map(([id]) => id);
    return witness && left.has(labelOf(test)) ? [{ path: test.path, name: test.name, witness, kills: own }] : [];
  });
}
