import * as z from "zod";
import { numbered } from "../../model/files.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import type { Fault } from "../../run/failures.ts";
import { uniqueBy } from "../../support/collections.ts";
import { oneLine, quote, truncate } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { labelOf, type NewTest, type Problem } from "../generate/new-tests.ts";
import { isSetUpError, outputOf } from "../reproduce/confirm.ts";
import type { Workshop } from "../workshop.ts";

const MAX_FILE = 30_000;

/** How each language says that a name does not exist. */
const ABSENT = [
  /([\w$]+)\)? is not a (?:function|constructor)/,
  /(?:has no attribute|cannot import name|unexpected keyword argument|undefined method) [`']([\w?!]+)/,
  /(?:Cannot find module|No module named) '(?:[^']*\/|(?:\w+\.)+(?!\w{2,3}'))?([\w-]+)(?:\.\w+)?'/,
  /uninitialized constant (?:\w+::)*(\w+)/,
  /(\w+)\(\) (?:takes|missing) \d/,
];

const Opinions = z.object({
  failures: z.array(
    z.object({
      number: z.int().describe("The failure's number."),
      reasoning: z.string().describe("One sentence."),
      line: z.string().describe("The part of its output that shows the behaviour to be missing, copied exactly."),
      isRightReason: z.boolean(),
    }),
  ),
});

export interface Red {
  test: NewTest;
  fault: Fault;
  /** The criteria that it is for, with their ids. */
  claim: string;
}

/** Plain code's part: a test may miss a name that is yet to be written, and nothing else. A plan says which names. */
export async function setUpProblem(workshop: Workshop, red: Red, toBeBuilt?: string): Promise<Problem | undefined> {
  const { test, fault, claim } = red;
  const { message } = fault.failure;
  const missed = ABSENT.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  const words = `${claim}\n${toBeBuilt ?? ""}`.split(/[^\w$?!-]+/);
  if (missed && (toBeBuilt === undefined || words.includes(missed))) return undefined;
  if (!isSetUpError(fault, await workshop.files(), { text: claim, isByModel: true })) return undefined;
  return { test, text: `${labelOf(test)} fails in its own set-up: ${quote(message, 200)}.`, details: outputOf(fault) };
}

/** Asks a call that did not write the tests whether each fails for want of its behaviour. It must cite the output. */
export async function wrongReasons(workshop: Workshop, reds: readonly Red[]): Promise<Problem[]> {
  if (reds.length === 0) return [];
  const files = uniqueBy(reds, ({ test }) => test.path).map(({ test: { path, file } }) =>
    material(path, truncate(numbered(file.source.text.split("\n")), MAX_FILE)),
  );
  const described = reds.map(({ test, fault, claim }, index) =>
    material(`failure ${index + 1}`, `Criterion ${claim}\nTest ${labelOf(test)}\n\n${outputOf(fault)}`),
  );
  const { failures } = await askModel(workshop, {
    role: "verify",
    instructions: instructions(readPrompt("patch/implement/assets/red.md")),
    prompt: [...files, ...described].join("\n\n"),
    answer: Opinions,
    readOnly: true,
  });
  return reds.flatMap(({ test, fault }, index) => {
    const { isRightReason = false, line = "", reasoning = "" } = failures.find((one) => one.number === index + 1) ?? {};
    const details = outputOf(fault);
    if (isRightReason && line.trim() && oneLine(details).includes(oneLine(line))) return [];
    const why = (!isRightReason && plainText(reasoning)) || "Nothing in its output shows it.";
    return [{ test, details, text: `${labelOf(test)} fails, but not for want of the behaviour. ${why}` }];
  });
}
