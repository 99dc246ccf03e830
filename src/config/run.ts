import * as z from "zod";

export const SUITES = ["unit", "integration", "e2e"] as const;

const Text = z.string().trim().min(1);
const Globs = z.union([Text.transform((glob) => [glob]), z.array(Text)]);
const Seconds = z.number().positive();
const Folder = z
  .string()
  .refine((folder) => !/^[/\\]|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(folder), "Expected a folder inside the repository");

const TestCommand = z.strictObject({
  run: Text.describe("A shell command that runs tests."),
  folder: Folder.default("").describe("Where it runs. Unset, the root of the repository."),
  suite: z.enum(SUITES).optional().describe("The suite that all of its tests belong to."),
  junit: Globs.optional().describe("Globs, from `folder`, of the JUnit XML files that it writes."),
});

const Quarantined = z.strictObject({
  test: Text.describe("The test's own title, or its full name as `assay run` prints it."),
  path: Text.optional().describe("A glob of its file, where the name alone fits several tests."),
  until: z.iso.date().describe("The last day on which its failure is excused, as YYYY-MM-DD."),
  reason: Text.optional().describe("Why it is here, such as a link to an issue."),
});

/** The top-level config keys of `run`. */
export const runSettings = {
  tests: z
    .strictObject({
      commands: z
        .array(TestCommand)
        .default([])
        .describe("The commands that run the tests. When set, they replace the ones that Assay finds."),
      map: z
        .record(Text, Globs)
        .default({})
        .describe("For a glob of sources, globs of the tests that cover them in ways that imports do not show."),
      suites: z
        .partialRecord(z.enum(SUITES), Globs)
        .default({})
        .describe("Globs of the test files of each suite, where their paths do not say."),
      timeout: Seconds.default(600).describe("The seconds that one command may take."),
      slow: z
        .strictObject({
          unit: Seconds.default(1).describe("The seconds past which a unit test is slow."),
          integration: Seconds.default(10).describe("The seconds past which an integration test is slow."),
          e2e: Seconds.default(60).describe("The seconds past which an end-to-end test is slow."),
        })
        .prefault({})
        .describe("The limits of `slow-test`."),
      quarantine: z
        .array(Quarantined)
        .default([])
        .describe("Known flaky tests. They run and are reported, but do not fail the run until they expire."),
      install: z.boolean().default(false).describe("Install dependencies before the tests, as `--install` does."),
      network: z.boolean().default(false).describe("Let build tools and sandboxed code use the network."),
      services: z
        .strictObject({
          start: Text.describe("A command that starts the services and returns once they are up."),
          stop: Text.describe("A command that stops them."),
        })
        .optional()
        .describe("What `--services` runs. Unset, it uses the repository's Compose file."),
    })
    .prefault({})
    .describe("How tests are run."),
  checks: z
    .array(
      z.strictObject({
        kind: z.enum(["lint", "format", "types"]).describe("What it checks."),
        run: Text.describe("A shell command that checks and changes no file."),
        write: Text.optional().describe("The command that mends what it finds."),
        folder: Folder.default("").describe("Where it runs. Unset, the root of the repository."),
      }),
    )
    .default([])
    .describe("Lint, format and type commands. Each replaces those of its kind that Assay finds in its folder."),
};
