import * as z from "zod";

const PATCH_COMMANDS = ["fix", "generate", "reproduce", "implement", "refactor"] as const;
export type PatchCommand = (typeof PATCH_COMMANDS)[number];

const MODES = ["off", "on-request", "auto"] as const;
export type Mode = (typeof MODES)[number];

/** Nothing for a command that changes no code. */
export function modeOf(config: { patch: Record<PatchCommand, Mode> }, command: string): Mode | undefined {
  const known = PATCH_COMMANDS.find((name) => name === (command === "continue" ? "implement" : command));
  return known && config.patch[known];
}

const mode = (command: PatchCommand) =>
  z
    .enum(MODES)
    .default("on-request")
    .describe(`Whether \`${command}\` never runs, runs when someone asks, or also runs unasked on GitHub.`);

/** The top-level config keys of `patch`. */
export const patchSettings = {
  patch: z
    .strictObject({
      fix: mode("fix"),
      generate: mode("generate"),
      reproduce: mode("reproduce"),
      implement: mode("implement").describe(
        "Whether `implement` never runs, stops after its plan for approval, or with `auto` goes on by itself.",
      ),
      refactor: mode("refactor"),
      "max-files": z.int().min(1).max(1000).default(100).describe("How many files one patch may change."),
      "max-lines": z.int().min(1).default(2000).describe("How many lines it may add and remove, lockfiles aside."),
      protected: z.array(z.string().min(1)).default([]).describe("Globs of more paths that no patch may change."),
      attempts: z.int().min(1).max(10).default(10).describe("How many hypotheses the model may try in one `fix`."),
      "tests-repository": z
        .string()
        .regex(/^[\w.-]+\/[\w.-]+$/, "expected OWNER/NAME")
        .optional()
        .describe("The OWNER/NAME of a separate QA repository. On GitHub, `generate` opens its draft there."),
      label: z.string().min(1).max(50).default("assay").describe("The label of Assay's draft pull requests."),
    })
    .prefault({})
    .describe("The commands that change code."),
};
