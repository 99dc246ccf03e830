import * as z from "zod";

/** The top-level config keys of `github`. */
export const githubSettings = {
  github: z
    .strictObject({
      automatic: z
        .array(z.enum(["review", "run", "prove"]))
        .default(["review"])
        .describe("The commands that run on every push to a pull request."),
      drafts: z.boolean().default(true).describe("Whether they also run while the pull request is a draft."),
      "inline-comments": z
        .int()
        .min(0)
        .max(30)
        .default(10)
        .describe("How many of the worst findings get a comment on their line. The rest are in the summary."),
      workflow: z
        .string()
        .regex(/^[\w.-]+\.ya?ml$/, "expected a file name such as assay.yml")
        .default("assay.yml")
        .describe("The file in `.github/workflows/` that runs the repository's code for Assay."),
    })
    .prefault({})
    .describe("What the Action and the App do on GitHub."),
};
