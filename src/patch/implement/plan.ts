import { posix } from "node:path";
import * as z from "zod";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { encodeLike } from "../../prove/mutation/rewrite.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { describeProblems } from "../generate/briefing.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { formatEdits } from "./compare.ts";
import { questionAbout } from "./risks.ts";
import { documentOf, line, type Spec } from "./spec-text.ts";
import type { Work } from "./work.ts";

const ROUNDS = 2;

const Plan = z.object({
  approach: z.string().describe("Two or three sentences."),
  steps: z.array(
    z.object({
      path: z.string().describe("One file, new or existing, from the repository's root. Not a test."),
      change: z.string().describe("What changes there, with the names and signatures that tests will use."),
      criteria: z.array(z.string()).describe("The ids of the criteria that it serves."),
    }),
  ),
  dependencies: z.array(z.string()).describe("Each package that must be added."),
  migrations: z.array(z.string()).describe("Each change to the form of stored data, a sentence each."),
  questions: z.array(z.string()).describe("Each real ambiguity that the code has brought to light."),
});
type Plan = z.output<typeof Plan>;

const Challenge = z.object({
  objections: z.array(z.string()).describe("Each way in which the plan would fail or do harm. None if it is sound."),
});

/** Has a plan written, challenged by a call that did not write it, and revised once. */
export async function writePlan(workshop: Workshop, work: Work): Promise<Proposal> {
  const spec = await work.spec(workshop);
  const { plan, raised, standing } = await planAndChallenge(workshop, work, spec);
  const { config } = workshop;
  work.questions = [
    ...new Set(plan.steps.flatMap(({ path }) => questionAbout(path, config))),
    ...plan.dependencies.map(
      (name) => `It needs the new dependency ${quote(plainText(name))}. If you agree, add it on the branch.`,
    ),
    ...plan.migrations.map((what) => `May it migrate stored data? ${plainText(what)}`),
    ...plan.questions.map((question) => plainText(question)),
    ...standing.map((objection) => `Does this objection matter? ${objection}`),
  ];
  const challenge = raised.map((objection) => `${objection} The plan was revised for this.`);
  const lists = { Steps: stepsOf(plan), Challenge: challenge, "Open questions": work.questions };
  workshop.worktree.write(work.pathOf("plan"), documentOf(`Plan: ${spec.title}`, plan.approach, lists));
  const waits = config.patch.implement === "auto" ? undefined : "the plan waits for approval";
  return {
    subject: `plan ${plural(plan.steps.length, "step")}`,
    evidence: `An independent call challenged it: ${plural(raised.length, "objection")} to the first draft, ${standing.length} to this plan.`,
    pause: work.questions.length > 0 ? `the plan has ${plural(work.questions.length, "open question")}` : waits,
  };
}

/** Drops the edits, puts the risky paths that they needed into the plan, and stops for its approval. */
export async function askForPaths(workshop: Workshop, work: Work, paths: ReadonlySet<string>): Promise<Idle> {
  await workshop.revert();
  await work.spec(workshop);
  work.questions = [...paths].flatMap((path) => questionAbout(path, workshop.config));
  const [files, path] = [await workshop.files(), work.pathOf("plan")];
  const [bytes, text = "# Plan\n"] = [await files.bytes(path), await files.text(path)];
  const amended = `${text}\n## Also needed\n\n${work.questions.map((question) => `- ${question}`).join("\n")}\n`;
  workshop.worktree.write(path, typeof bytes === "string" ? amended : encodeLike(bytes, amended));
  await formatEdits(workshop);
  const evidence = work.recorded(workshop, work.questions.join("\n"));
  await workshop.commit("plan", { subject: `add ${plural(paths.size, "risky step")}`, evidence });
  return {
    status: "skipped",
    reason: "it needs a step that the plan lacked",
    pause: "a risky step waits for approval",
  };
}

async function planAndChallenge(workshop: Workshop, work: Work, spec: Spec) {
  const briefing = await work.briefing(workshop);
  let raised: string[] = [];
  for (let round = 1, feedback = ""; ; round++) {
    workshop.progress(round === 1 ? "Planning" : "Revising the plan");
    const drafted = await askModel(workshop, {
      role: "patch",
      instructions: instructions(readPrompt("patch/implement/assets/plan.md")),
      prompt: briefing + feedback,
      answer: Plan,
      readOnly: true,
    });
    const plan = { ...drafted, steps: drafted.steps.map((step) => ({ ...step, path: posix.normalize(step.path) })) };
    const proposed = material("the proposed plan", [plan.approach, ...stepsOf(plan)].join("\n"));
    workshop.progress("Challenging the plan");
    const { objections } = await askModel(workshop, {
      role: "verify",
      instructions: instructions(readPrompt("patch/implement/assets/challenge.md")),
      prompt: `${briefing}\n\n${proposed}`,
      answer: Challenge,
      readOnly: true,
    });
    const standing = [...flawsOf(plan, spec, workshop), ...objections.map((text) => plainText(text)).filter(Boolean)];
    if (standing.length === 0 || round === ROUNDS) return { plan, raised, standing };
    raised = standing;
    feedback = `\n\n${proposed}\n\nRevise it.\n\n${describeProblems(raised.map((text) => ({ text })))}`;
  }
}

function flawsOf({ steps }: Plan, { criteria }: Spec, { mayEdit }: Workshop): string[] {
  const served = new Set(steps.flatMap((step) => step.criteria.map((id) => id.toUpperCase())));
  return [
    ...steps.flatMap(({ path }) => (mayEdit(path) ? [] : `Assay may not change ${quote(plainText(path))}.`)),
    ...criteria.flatMap(({ id }) => (served.has(id.toUpperCase()) ? [] : `No step serves ${id}.`)),
  ];
}

function stepsOf({ steps }: Plan): string[] {
  return steps.map(
    ({ path, change, criteria }) => `${quote(path, 300)}: ${line(change)} (${line(criteria.join(", "))})`,
  );
}
