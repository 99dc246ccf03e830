import * as z from "zod";
import { importGraph } from "../../code/imports/graph.ts";
import { isTestCode } from "../../code/paths.ts";
import { TEST_REVIEW_RULE_IDS } from "../../config/model.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Finding } from "../../report/finding.ts";
import { truncate } from "../../support/text.ts";
import { claimsAnswer } from "./claim.ts";
import type { Assignment, Reviewer } from "./reviewer.ts";
import { type Standard, standardsFor } from "./standards.ts";
import { listing, type Subject, subjectOf } from "./subjects.ts";

/** What claims are made and checked against. */
export interface Grounds {
  files: Snapshot;
  subjects: readonly Subject[];
  standards: readonly Standard[];
  ruleFindings: readonly Finding[];
  pullRequest?: { title: string; body: string };
}

const RELATED_FILES = 3;
const RELATED_CHARACTERS = 20_000;
const DESCRIPTION_CHARACTERS = 8000;

const Answer = claimsAnswer(TEST_REVIEW_RULE_IDS, {
  input: z.string().describe("For missing-case, the concrete input or call. Otherwise empty."),
  expected: z.string().describe("For missing-case, the result to expect. Otherwise empty."),
  standard: z.string().describe("For standard-departure, the standard's sentence, copied exactly. Otherwise empty."),
});

export async function testReviewer(grounds: Grounds): Promise<Reviewer> {
  const { files, subjects } = grounds;
  const graph = importGraph(files);
  const tests = await graph.testsReaching(subjects.map(({ path }) => path).filter((path) => !isTestCode(path)));
  const underReview = new Map(subjects.map((subject) => [subject.path, subject]));

  async function assign(subject: Subject): Promise<Assignment> {
    const { path } = subject;
    const related = (tests.get(path) ?? (await graph.importsOf(path))).filter((other) => other !== path);
    const background = briefing(path, grounds);
    for (const other of related.slice(0, RELATED_FILES)) {
      const file = underReview.get(other) ?? subjectOf(other, (await files.text(other)) ?? "");
      background.set(other, material(other, truncate(listing(file), RELATED_CHARACTERS)));
    }
    return { subject, background };
  }

  return {
    name: "tests",
    role: "review",
    instructions: instructions(
      readPrompt("review/model/assets/test-review.md"),
      readPrompt("review/model/assets/reporting.md"),
    ),
    answer: Answer,
    assignments: await Promise.all(subjects.map(assign)),
  };
}

export function statedScope({ title, body }: { title: string; body: string }): string {
  return truncate(`${title}\n\n${body}`, DESCRIPTION_CHARACTERS);
}

function briefing(path: string, { standards, ruleFindings, pullRequest }: Grounds): Map<string, string> {
  const known = ruleFindings
    .filter((finding) => finding.path === path)
    .map(({ line, rule, message }) => `Line ${line}, ${rule}: ${message}`);
  const topics: [label: string, text: string | undefined][] = [
    ...standardsFor(path, standards).map((file): [string, string] => [`Standard: ${file.path}`, file.text]),
    ["The pull request's title and description", pullRequest && statedScope(pullRequest)],
    [`Already reported in ${path}`, known.join("\n")],
  ];
  return new Map(topics.flatMap(([label, text]) => (text ? [[label, material(label, text)]] : [])));
}
