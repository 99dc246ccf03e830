import type { Command } from "./command.ts";
import { prove } from "./prove.ts";
import { review } from "./review.ts";
import { run } from "./run.ts";
import { triage } from "./triage.ts";

/** The one list behind the command line, `/qa`, the Action's `command` input, the help and the docs. */
export const COMMANDS: readonly Command[] = [review, triage, run, prove];
