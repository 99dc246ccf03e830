import * as z from "zod";
import { choice } from "../../model/question.ts";
import { SEVERITIES } from "../../report/finding.ts";

const Text = z.string().optional();

/** What a reviewer says is wrong, before any check. */
export const Claim = z.object({
  kind: z.string(),
  severity: z.enum(SEVERITIES),
  path: z.string(),
  line: z.number(),
  quote: z.string(),
  message: z.string(),
  fix: z.string(),
  input: Text,
  expected: Text,
  standard: Text,
  test: Text,
});
export type Claim = z.infer<typeof Claim>;

/** The answer to ask of a reviewer who may report `kinds`, with the fields that are its own. */
export function claimsAnswer(
  kinds: readonly [string, ...string[]],
  own: Record<string, z.ZodString>,
): z.ZodType<{ findings: Claim[] }> {
  const claim = z.object({
    kind: choice(kinds),
    severity: choice(SEVERITIES),
    path: z.string().describe("The file's path, as in its label."),
    line: z.number().describe("The number of the first quoted line."),
    quote: z.string().describe("One to five whole lines of that file, copied exactly, without numbers or marks."),
    message: z.string().describe("What is wrong and what follows from it, in one or two sentences."),
    fix: z.string().describe("What to do, in one sentence."),
    ...own,
  });
  return z.object({ findings: z.array(claim) });
}
