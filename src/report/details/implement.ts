import * as z from "zod";

export const CriterionResult = z.object({
  id: z.string(),
  text: z.string(),
  /**
   * - `fails`: its test waits for the code.
   * - `pending`: its test is marked not to run, since the behaviour is not there.
   * - `covered`: an existing test is for it.
   * - `unconfirmed`: no test of it could be made to fail.
   */
  result: z.enum(["passes", "fails", "pending", "covered", "unconfirmed", "untested"]),
  note: z.string().optional(),
  tests: z.array(z.object({ test: z.string(), path: z.string(), line: z.int() })),
});
export type CriterionResult = z.infer<typeof CriterionResult>;

const Implementation = z.object({
  /** The spec's path on the branch. */
  spec: z.string().optional(),
  criteria: z.array(CriterionResult),
  /** What a person is asked. */
  questions: z.array(z.string()),
  /** How to go on, where the work is not finished. */
  next: z.string().optional(),
});

/** The fields that `implement` and `generate --spec` add to a report. All are optional. */
export const implementDetails = { implementation: Implementation.optional() };
