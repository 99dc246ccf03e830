import * as z from "zod";
import { isId } from "../../audit/requirements/criterion.ts";
import { idPattern } from "../../audit/tracing/words.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { Halt, type Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { listCriteria } from "./criteria.ts";
import type { Requirement } from "./requirement.ts";
import { numbered, specText } from "./spec-text.ts";
import type { Work } from "./work.ts";

/** More would not fit one pull request that a person can read. */
export const MAX_CRITERIA = 40;

const USUAL_QUESTIONS = [
  "What should someone be able to do that they cannot do today?",
  "What is one example, with its input and the exact result?",
  "What should happen when the input is wrong?",
];

const Drafted = z.object({
  title: z.string().describe("The change, in a few words."),
  summary: z.string().describe("One or two sentences on what is wanted, and why."),
  criteria: z
    .array(
      z.object({
        id: z.string().describe("The id that the requirement gives it. Else empty."),
        given: z.string(),
        when: z.string(),
        then: z.string(),
      }),
    )
    .describe("None if the requirement is too vague to test."),
  assumptions: z.array(z.string()).describe("Each small gap that you filled, a sentence each."),
  questions: z.array(z.string()).describe("Each real ambiguity, with what you would assume."),
});

const Revised = z.object({ revision: z.string().describe("One sentence on what changed, or that nothing did.") });

export async function writeSpec(workshop: Workshop, work: Work, requirement: Requirement): Promise<Proposal> {
  const { text, questions, count } = requirement.findings
    ? ofFindings(requirement)
    : await draft(workshop, work, requirement);
  if (count === 0) {
    work.questions = questions.length > 0 ? questions : USUAL_QUESTIONS;
    throw new Halt("The requirement does not say enough to write a test for it.");
  }
  if (count > MAX_CRITERIA) {
    throw new Halt(`It has ${count} criteria, and one change may have ${MAX_CRITERIA}. Name a part with --feature.`);
  }
  work.begin(workshop, text);
  work.questions = questions;
  return {
    subject: `state ${plural(count, "criterion", "criteria")}`,
    evidence: `Edit ${quote(work.pathOf("spec"), 300)} on this branch to change what is built.`,
    pause: questions.length > 0 ? `the spec has ${plural(questions.length, "open question")}` : undefined,
  };
}

/** Works a person's answers into the spec that is on the branch. */
export async function reviseSpec(workshop: Workshop, work: Work): Promise<Proposal> {
  const { requirement } = work;
  workshop.progress("Revising the spec");
  const { revision } = await askModel(workshop, {
    role: "patch",
    instructions: instructions(readPrompt("patch/implement/assets/revise.md")),
    prompt: [
      `The spec is ${work.pathOf("spec")}.`,
      await work.briefing(workshop),
      ...(requirement ? [material("the requirement, with any answers", requirement.text)] : []),
    ].join("\n\n"),
    answer: Revised,
    mayEdit: (path) => path === work.pathOf("spec"),
  });
  await work.spec(workshop);
  return { subject: "work in the answers", evidence: plainText(revision) };
}

/** The swarm has written the criteria already. */
function ofFindings({ title, criteria, findings = [] }: Requirement) {
  const detailed = criteria.map((criterion, index) => ({
    ...criterion,
    details: [...(findings[index]?.fields ?? [])]
      .filter(([name, value]) => value && ["Place", "Problem", "Fix"].includes(name))
      .map(([name, value]) => `${name}: ${value}`),
  }));
  return { text: specText({ title, criteria: detailed }), questions: [], count: criteria.length };
}

async function draft(workshop: Workshop, work: Work, { text, title, features, criteria: stated }: Requirement) {
  if (!/\p{L}/u.test(text)) return { text: "", questions: [], count: 0 };
  workshop.progress("Writing the spec");
  const answer = await askModel(workshop, {
    role: "patch",
    instructions: instructions(readPrompt("patch/implement/assets/spec.md")),
    prompt: [
      material("the requirement", text),
      ...(stated.length > 0 ? [material("its criteria, with their ids", listCriteria(stated))] : []),
      ...(work.answer ? [material("the maintainer's answer", work.answer)] : []),
    ].join("\n\n"),
    answer: Drafted,
    readOnly: true,
  });
  const isUsable = (id: string) => stated.some((one) => one.id === id) || (isId(id) && idPattern(id));
  const drafted = answer.criteria
    .filter(({ when, then }) => when.trim() && then.trim())
    .map(({ id, ...steps }) => ({ id: isUsable(id) ? id : undefined, text: sentenceOf(steps) }));
  // A feature's status goes by the ids of its criteria, so none may be lost on the way.
  const lost = features && drafted.length > 0 ? stated.filter(({ id }) => !drafted.some((one) => one.id === id)) : [];
  const criteria = numbered([...drafted, ...lost]);
  const questions = answer.questions.map((question) => plainText(question)).filter(Boolean);
  const outline = { ...answer, title: answer.title.trim() || title, criteria, questions };
  return { text: specText(outline), questions, count: criteria.length };
}

function sentenceOf({ given, when, then }: Record<"given" | "when" | "then", string>): string {
  const bare = (step: string) => step.trim().replace(/^(given|when|then)\s+|[.,]$/gi, "");
  return `Given ${bare(given) || "any state"}, when ${bare(when)}, then ${bare(then)}.`;
}
