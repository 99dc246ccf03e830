import type * as z from "zod";
import type { Report } from "../report/report.ts";
import type { Context } from "./context.ts";

/** What the parsers, the help text and the docs know of a command. */
export interface Usage<Options extends z.ZodObject = z.ZodObject> {
  name: string;
  summary: string;
  /** The words that follow the flags, where there may be any. */
  operands?: { label: string; description: string; max?: number };
  /**
   * One key a flag: `dryRun` is `--dry-run`. A boolean is a switch, an array may be repeated, and `.describe()` is the
   * help. In `.meta()`, `value` names the value, `short` gives a letter, and `local: true` refuses it from a comment.
   */
  options: Options;
  examples: string[];
}

export interface Command<Options extends z.ZodObject = z.ZodObject> extends Usage<Options> {
  /** What a commenter needs: `write` for anything that writes, runs code or spends money. */
  permission: "read" | "write";
  /** Whether it runs the repository's code, which the App's server never does. */
  runsCode: boolean;
  /** Whether it starts with a config that is wrong, so as to report that among other faults. */
  checksConfig?: boolean;
  /** Where `/qa` offers it. */
  on: ("pull-request" | "issue")[];
  /** Reads and computes, and writes nothing to GitHub. It imports its engine here, so that start-up stays quick. */
  run(input: { options: z.output<Options>; operands: string[] }, context: Context): Promise<Report>;
}

export function defineCommand<Options extends z.ZodObject>(command: Command<Options>): Command<Options> {
  return command;
}
