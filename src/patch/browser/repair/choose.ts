import * as z from "zod";
import type { Model } from "../../../model/model.ts";
import { instructions, material, readPrompt } from "../../../model/prompts.ts";
import { printLocator } from "../locator.ts";
import type { Candidate } from "./candidates.ts";
import type { Symptom } from "./symptom.ts";

const Choice = z.object({ element: z.number().describe("The number of the same control, or -1.") });

/** Has the model pick among elements that share no word with the locator. It can name one of them, and nothing else. */
export async function choose(
  model: Model,
  { links, verb }: Symptom,
  candidates: readonly Candidate[],
  { title, mask }: { title: string; mask: (text: string) => string },
): Promise<Candidate[]> {
  const listed = candidates.map(
    ({ element: { role, name, text, testId } }, index) =>
      `${index}. ${JSON.stringify({ role, name: name || text, testId })}`,
  );
  const { element } = await model.ask({
    role: "patch",
    instructions: instructions(readPrompt("patch/browser/assets/choose.md")),
    prompt: [
      material("the test and its step", mask(`${title}\npage.${printLocator(links)}.${verb}()`)),
      material("the page's elements", mask(listed.join("\n"))),
    ].join("\n\n"),
    answer: Choice,
    effort: "low",
  });
  return candidates.filter((_, index) => index === element);
}
