import * as z from "zod";
import { instructions, material, readPrompt } from "../../../model/prompts.ts";
import { choice } from "../../../model/question.ts";
import type { Desk } from "../reviewer.ts";
import { listing } from "../subjects.ts";
import { type Grounds, statedScope } from "../test-reviewer.ts";
import type { Candidate } from "./screen.ts";

const Answer = z.object({
  evidence: z.string().describe("The code that settles it, by path and line, in a sentence or two."),
  verdict: choice(["confirmed", "refuted", "unsure"]),
});
export type Ruling = z.infer<typeof Answer>["verdict"];

const LINES_AROUND = 120;

/** Asks a call that has seen nothing of the first, nor who agrees, to prove a claim wrong. */
export async function tryToRefute(
  { finding, subject }: Candidate,
  { pullRequest }: Grounds,
  { model, memory }: Desk,
): Promise<Ruling> {
  const { rule, path, line, message } = finding;
  const prompt = [
    material("The claim", `${rule} at ${path}:${line}\n${message}`),
    material(path, listing(subject, line - LINES_AROUND, line + LINES_AROUND)),
    ...(pullRequest && rule === "scope-mismatch" ? [material("The pull request", statedScope(pullRequest))] : []),
  ].join("\n\n");

  const { verdict } = await memory.ask(model, {
    role: "verify",
    instructions: instructions(readPrompt("review/model/assets/refute.md")),
    prompt,
    answer: Answer,
    maxToolRounds: 5,
    maxTokens: 8000,
  });
  return verdict;
}
