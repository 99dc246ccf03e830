import * as z from "zod";
import { isTestCode } from "../../../code/paths.ts";
import { SWARM_RULE_IDS } from "../../../config/model.ts";
import { instructions, readPrompt } from "../../../model/prompts.ts";
import { matchPaths } from "../../../support/globs.ts";
import { claimsAnswer } from "../claim.ts";
import type { Reviewer } from "../reviewer.ts";
import { isSource, type Subject } from "../subjects.ts";
import type { Specialist } from "./specialists.ts";

const Answer = claimsAnswer(SWARM_RULE_IDS, {
  test: z.string().describe("A test that fails now and passes once fixed: Given …, when …, then …."),
});

/** The specialists that have something to look at, each with its own files. */
export function swarmReviewers(specialists: Specialist[], subjects: readonly Subject[], focus?: string): Reviewer[] {
  const allSource = subjects.filter(({ path }) => isSource(path));
  const product = allSource.filter(({ path }) => !isTestCode(path));
  // Tests are the test review's job, unless they are all there is.
  const source = new Set(product.length > 0 ? product : allSource);

  return specialists.flatMap((specialist) => {
    const tagged = taggedFor(specialist, subjects, source);
    const files = tagged.length === 0 && specialist.always ? [...source] : tagged;
    const reviewer: Reviewer = {
      name: specialist.name,
      role: "swarm",
      instructions: instructions(
        readPrompt("review/model/assets/swarm.md"),
        `# Your speciality: ${specialist.name}\n\n${specialist.brief}`,
        focus ? `# Focus\n\nThe maintainer wants attention on this above all: ${focus}` : "",
        readPrompt("review/model/assets/reporting.md"),
      ),
      answer: Answer,
      assignments: files.map((subject) => ({ subject, background: new Map() })),
    };
    return files.length > 0 ? [reviewer] : [];
  });
}

function taggedFor(specialist: Specialist, subjects: readonly Subject[], source: ReadonlySet<Subject>): Subject[] {
  const isNamed = matchPaths(specialist.paths);
  const callsForIt = ({ rows }: Subject) =>
    specialist["all-source"] || rows.some(({ text }) => specialist.mentions.some((word) => text.includes(word)));
  return subjects.filter((subject) => isNamed(subject.path) || (source.has(subject) && callsForIt(subject)));
}
