import * as z from "zod";
import { isTestCode } from "../../code/paths.ts";
import { plainText } from "../../model/plain-text.ts";
import { material } from "../../model/prompts.ts";
import { quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { briefing, instructionsFor } from "./briefing.ts";
import { dropCulprits } from "./drop.ts";
import type { Generation } from "./generation.ts";
import { labelOf } from "./new-tests.ts";
import { setUpRunner } from "./runner.ts";
import { readEdits } from "./trials.ts";

const Written = z.object({ summary: z.string().describe("One sentence on what was added.") });

/** Adds what the planned tests stand on: the helpers that they share, and a runner where there is none. */
export async function setUp(workshop: Workshop, generation: Generation): Promise<Proposal | Idle | undefined> {
  const { plan } = generation;
  if (!plan) return undefined;
  const helpers = plan.helpers.length > 0 ? await writeHelpers(workshop, generation, plan.helpers) : undefined;
  const runners: string[] = [];
  for (const source of new Set(plan.cases.map((one) => one.source))) {
    const runner = await setUpRunner(workshop, source);
    if (runner) runners.push(`Set up ${runner}.`);
  }
  const added = [runners.length > 0 && "a test runner", helpers !== undefined && "test helpers"].filter(Boolean);
  if (added.length === 0) return { status: "skipped", reason: "the repository has what the tests need" };
  return { subject: `add ${added.join(" and ")}`, evidence: [...runners, helpers ?? ""].join("\n") };
}

async function writeHelpers(workshop: Workshop, generation: Generation, wanted: string[]): Promise<string | undefined> {
  workshop.progress("Writing test helpers");
  const { summary } = await askModel(workshop, {
    role: "patch",
    instructions: instructionsFor("generate/assets/helpers"),
    prompt: `${await briefing(workshop, generation)}\n\n${material("helpers to write", wanted.join("\n"))}`,
    answer: Written,
    mayEdit: isTestCode,
  });
  const { tests, problems } = await readEdits(workshop);
  const unproven = tests.map((test) => ({ text: `${labelOf(test)} was written among the helpers.` }));
  const flaws = [...problems.map(({ text }) => ({ text })), ...unproven];
  if (flaws.length > 0) await dropCulprits(workshop, flaws);
  const { files } = await workshop.change(workshop.tip);
  if (files.length === 0) return undefined;
  return `${plainText(summary)} (${files.map(({ path }) => quote(path)).join(", ")})`;
}
