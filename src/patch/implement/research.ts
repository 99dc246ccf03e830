import { posix } from "node:path";
import * as z from "zod";
import { visibleFiles } from "../../model/files.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, readPrompt } from "../../model/prompts.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { conventions, describeProblems } from "../generate/briefing.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { documentOf, line } from "./spec-text.ts";
import type { Work } from "./work.ts";

const Note = z.object({
  path: z.string().describe("A file that exists, from the repository's root."),
  note: z.string().describe("One sentence."),
});
type Note = z.output<typeof Note>;

const Research = z.object({
  code: z.array(Note).describe("The code that the change touches or must use."),
  patterns: z.array(Note).describe("How this repository does the like, each with a file that shows it."),
});

export async function research(workshop: Workshop, work: Work): Promise<Proposal | Idle> {
  const { title } = await work.spec(workshop);
  const { lists, result } = await readTheCode(workshop, await work.briefing(workshop));
  workshop.worktree.write(work.pathOf("research"), documentOf(`Research: ${title}`, undefined, lists));
  return result;
}

/** Notes the code and the patterns to follow. A note on a file that does not exist is sent back once, then dropped. */
export async function readTheCode(
  workshop: Workshop,
  briefing: string,
): Promise<{ lists: Record<string, string[]>; result: Proposal | Idle }> {
  const files = visibleFiles(await workshop.files(), workshop.config);
  const prompt = `${briefing}\n\n${await conventions(workshop)}`;
  const isReal = ({ path }: Note) => files.has(posix.normalize(path));
  const ask = async (feedback = "") => {
    const found = await askModel(workshop, {
      role: "patch",
      instructions: instructions(readPrompt("patch/implement/assets/research.md")),
      prompt: prompt + feedback,
      answer: Research,
      readOnly: true,
    });
    const invented = [...found.code, ...found.patterns].filter((note) => !isReal(note));
    return { ...found, flaws: invented.map(({ path }) => `${quote(plainText(path))} does not exist.`) };
  };

  workshop.progress("Reading the code");
  let found = await ask();
  if (found.flaws.length > 0) found = await ask(`\n\n${describeProblems(found.flaws.map((text) => ({ text })))}`);
  workshop.dropped.push(...found.flaws.map((flaw) => `A note of the research: ${flaw}`));

  const listed = (notes: Note[]) =>
    notes.filter(isReal).map(({ path, note }) => `${quote(posix.normalize(path), 300)}: ${line(note)}`);
  const [code, patterns] = [listed(found.code), listed(found.patterns)];
  const lists = { "Code to build on": code, "Patterns to follow": patterns };
  if (code.length + patterns.length === 0)
    return { lists, result: { status: "ran", reason: "it found no code to build on" } };
  const subject = `note ${plural(code.length, "file")} and ${plural(patterns.length, "pattern")} to follow`;
  return { lists, result: { subject, evidence: "Each path was checked to exist." } };
}
