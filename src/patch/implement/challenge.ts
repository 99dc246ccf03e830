import * as z from "zod";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { plural } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { describeProblems } from "../generate/briefing.ts";
import type { Workshop } from "../workshop.ts";

const ROUNDS = 2;

const Challenge = z.object({
  objections: z.array(z.string()).describe("Each way in which the plan would fail or do harm. None if it is sound."),
});

interface Planning<Plan> {
  briefing: string;
  /** The planner's instructions. */
  instructions: string;
  answer: z.ZodType<Plan>;
  /** The plan as the challenger reads it. */
  describe: (plan: Plan) => string[];
  /** What plain code holds against it. */
  flawsOf: (plan: Plan) => string[];
}

/** Has a plan written, challenged by a call that did not write it, and revised once. */
export async function planAndChallenge<Plan>(workshop: Workshop, planning: Planning<Plan>) {
  const { briefing, answer, describe, flawsOf } = planning;
  let raised: string[] = [];
  for (let round = 1, feedback = ""; ; round++) {
    workshop.progress(round === 1 ? "Planning" : "Revising the plan");
    const plan = await askModel(workshop, {
      role: "patch",
      instructions: planning.instructions,
      prompt: briefing + feedback,
      answer,
      readOnly: true,
    });
    const proposed = material("the proposed plan", describe(plan).join("\n"));
    workshop.progress("Challenging the plan");
    const { objections } = await askModel(workshop, {
      role: "verify",
      instructions: instructions(readPrompt("patch/implement/assets/challenge.md")),
      prompt: `${briefing}\n\n${proposed}`,
      answer: Challenge,
      readOnly: true,
    });
    const standing = [...flawsOf(plan), ...objections.map((text) => plainText(text)).filter(Boolean)];
    if (standing.length === 0 || round === ROUNDS) {
      return {
        plan,
        standing,
        answered: raised.map((objection) => `${objection} The plan was revised for this.`),
        evidence: `An independent call challenged it: ${plural(raised.length, "objection")} to the first draft, ${standing.length} to this plan.`,
      };
    }
    raised = standing;
    feedback = `\n\n${proposed}\n\nRevise it.\n\n${describeProblems(raised.map((text) => ({ text })))}`;
  }
}
