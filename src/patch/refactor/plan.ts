import * as z from "zod";
import { numbered, visibleFiles } from "../../model/files.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { sum } from "../../support/collections.ts";
import { redact } from "../../support/redact.ts";
import { plural, truncate } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import type { Idle } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { MEASURES } from "./measures.ts";
import type { Refactoring } from "./refactoring.ts";
import { labelOf, type Target } from "./targets.ts";

const MAX_STEPS = 6;
const MAX_SOURCE = 60_000;

const Plan = z.object({
  steps: z.array(z.string()).describe("One sentence each, in order. None if the code is best left as it is."),
  reason: z.string().describe("Why these steps, or why none."),
});

export async function planSteps(workshop: Workshop, refactoring: Refactoring): Promise<Idle> {
  for (const work of refactoring.works) {
    workshop.progress(`Planning for ${labelOf(work.target)}`);
    const { steps, reason } = await askModel(workshop, {
      role: "patch",
      instructions: instructionsFor("plan"),
      prompt: await briefing(workshop, refactoring, work.target),
      answer: Plan,
      readOnly: true,
    });
    work.steps = steps.flatMap((step) => plainText(step, 300) || []).slice(0, MAX_STEPS);
    if (work.steps.length === 0) work.setback = `The model sees no step worth taking: ${plainText(reason, 300)}`;
  }
  const count = sum(refactoring.works.map(({ steps }) => steps.length));
  return count > 0
    ? { status: "ran", reason: `${plural(count, "step")} for ${plural(refactoring.open.length, "target")}` }
    : { status: "failed", reason: "the model sees no step worth taking" };
}

export function instructionsFor(task: "plan" | "step"): string {
  return instructions(readPrompt(`patch/refactor/assets/${task}.md`), readPrompt("patch/refactor/assets/rules.md"));
}

/** The goal, the file as it is now, and the repository's standards. */
export async function briefing(workshop: Workshop, { standards }: Refactoring, target: Target): Promise<string> {
  const { path, measure, value, limit } = target;
  const text = (await visibleFiles(await workshop.files(), workshop.config).text(path)) ?? "";
  const goal = `Lower the ${MEASURES[measure].label} of ${labelOf(target)}. It was ${value}, and the limit is ${limit}.`;
  return [
    material("the goal", goal),
    ...standards.map((standard) => material(`the repository's standards: ${standard.path}`, redact(standard.text))),
    material(path, truncate(numbered(text.split("\n")), MAX_SOURCE)),
  ].join("\n\n");
}
