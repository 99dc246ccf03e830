import { posix } from "node:path";
import * as z from "zod";
import { plainText } from "../../model/plain-text.ts";
import { instructions, readPrompt } from "../../model/prompts.ts";
import { encodeLike } from "../../prove/mutation/rewrite.ts";
import { plural, quote } from "../../support/text.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { planAndChallenge } from "./challenge.ts";
import { formatEdits } from "./compare.ts";
import { questionAbout } from "./risks.ts";
import { documentOf, line, type Spec } from "./spec-text.ts";
import type { Work } from "./work.ts";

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

/** Writes the plan, and asks about its risky steps and the objections that stand. */
export async function writePlan(workshop: Workshop, work: Work): Promise<Proposal> {
  const spec = await work.spec(workshop);
  const { plan, answered, standing, evidence } = await planAndChallenge(workshop, {
    briefing: await work.briefing(workshop),
    instructions: instructions(readPrompt("patch/implement/assets/plan.md")),
    answer: Plan,
    describe: (drafted) => [drafted.approach, ...stepsOf(drafted)],
    flawsOf: (drafted) => flawsOf(drafted, spec, workshop),
  });
  const { config } = workshop;
  work.questions = [
    ...new Set(plan.steps.flatMap(({ path }) => questionAbout(posix.normalize(path), config))),
    ...plan.dependencies.map(
      (name) => `It needs the new dependency ${quote(plainText(name))}. If you agree, add it on the branch.`,
    ),
    ...plan.migrations.map((what) => `May it migrate stored data? ${plainText(what)}`),
    ...plan.questions.map((question) => plainText(question)),
    ...standing.map((objection) => `Does this objection matter? ${objection}`),
  ];
  const lists = { Steps: stepsOf(plan), Challenge: answered, "Open questions": work.questions };
  workshop.worktree.write(work.pathOf("plan"), documentOf(`Plan: ${spec.title}`, plan.approach, lists));
  const waits = config.patch.implement === "auto" ? undefined : "the plan waits for approval";
  return {
    subject: `plan ${plural(plan.steps.length, "step")}`,
    evidence,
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

function flawsOf({ steps }: Plan, { criteria }: Spec, { mayEdit }: Workshop): string[] {
  const served = new Set(steps.flatMap((step) => step.criteria.map((id) => id.toUpperCase())));
  return [
    ...steps.flatMap(({ path }) =>
      mayEdit(posix.normalize(path)) ? [] : `Assay may not change ${quote(plainText(path))}.`,
    ),
    ...criteria.flatMap(({ id }) => (served.has(id.toUpperCase()) ? [] : `No step serves ${id}.`)),
  ];
}

function stepsOf({ steps }: Plan): string[] {
  return steps.map(
    ({ path, change, criteria }) =>
      `${quote(posix.normalize(path), 300)}: ${line(change)} (${line(criteria.join(", "))})`,
  );
}
