import * as z from "zod";

/** How a patch is to be offered. The report's sections are its description. */
export const Draft = z.object({
  title: z.string(),
  /** It is only to be shown: no branch was written, and nothing may be published. */
  dryRun: z.boolean().optional(),
  /** Its tests fail, and are meant to. */
  redOnPurpose: z.boolean().optional(),
  /** Why some stages have not run. It must not be offered as complete. */
  unfinished: z.string().optional(),
  /** It settles the issue that it was asked for on. */
  closesIssue: z.boolean().optional(),
});
export type Draft = z.infer<typeof Draft>;

/** The fields that `patch` adds to a report. All are optional. */
export const patchDetails = {
  /** Present with `patch`. */
  draft: Draft.optional(),
  /** Why the gate refused a patch. */
  refusals: z.array(z.string()).optional(),
};
