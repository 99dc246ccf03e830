import * as z from "zod";
import { isTestCode } from "../../code/paths.ts";
import { plainText } from "../../model/plain-text.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import { redact } from "../../support/redact.ts";
import { quote } from "../../support/text.ts";
import { confirmFailure } from "../reproduce/confirm.ts";
import type { Workshop } from "../workshop.ts";
import { labelOf, type NewTest, type Problem, wholeTests } from "./new-tests.ts";
import { withoutTests } from "./prune.ts";

/** The model's word that a test is right to fail. */
export const BugClaim = z.object({
  test: z.string().describe("The failing test's name, as it is written."),
  path: z.string().describe("The application file that is at fault."),
  line: z.number(),
  explanation: z.string().describe("What the code does, what it should do, and what says so."),
});
export type BugClaim = z.output<typeof BugClaim>;

export function claimAbout({ name, test }: NewTest, claims: readonly BugClaim[]): BugClaim | undefined {
  return claims.find((claim) => claim.test === name) ?? claims.find((claim) => claim.test === test.name);
}

/** The finding for a test that is rightly red, or else what is wrong with the test. */
export async function judgeClaim(workshop: Workshop, test: NewTest, claim: BugClaim): Promise<Finding | Problem> {
  const { path } = claim;
  const text = isTestCode(path) ? undefined : await (await workshop.files()).text(path);
  if (text === undefined)
    return { test, text: `${labelOf(test)} blames ${quote(path)}, which is no application file.` };
  const explanation = plainText(claim.explanation);
  const verdict = await confirmFailure(workshop, test, {
    text: `${path}:${claim.line}: ${explanation}`,
    isByModel: true,
  });
  if ("text" in verdict) return verdict;

  const others = wholeTests(test.file).filter((other) => other !== test.test);
  const alone = await withoutTests(test.file, others);
  return {
    rule: "exposed-bug",
    severity: "high",
    // The runs show that the test and the code disagree. Only the model says which is right.
    confidence: "likely",
    path,
    line: Math.min(Math.max(1, Math.round(claim.line)), text.split("\n").length),
    message: `${explanation} A new test fails on it, and is left out of the patch.`,
    evidence: redact(`${test.path}:\n${alone.trim()}\n\nIt fails with: ${verdict.fault.failure.message}`),
    fingerprint: fingerprint("exposed-bug", path, test.name),
  };
}
