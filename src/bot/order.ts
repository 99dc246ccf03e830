import type * as z from "zod";
import { findByName, flagsOf, parseArguments } from "../commands/arguments.ts";
import type { Command } from "../commands/command.ts";
import type { Trigger } from "../commands/context.ts";
import { COMMANDS } from "../commands/table.ts";
import { UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import type { Origin } from "./task.ts";

/** A command with its words, and who waits for it. */
export interface Order {
  command: Command;
  words: string[];
  origin?: Origin;
  trigger?: Trigger;
  /** The words are those of the workflow, and not of a comment. */
  fromWorkflow?: boolean;
  /** Why no model may be called, where none may. */
  modelRefusal?: string;
}

/** Reads a line that the repository's owner wrote, such as the Action's `command` input. */
export function orderFor([name = "", ...words]: readonly string[]): Order {
  return { command: asGiven(findByName(COMMANDS, name), words), words };
}

/** A switch with `runsCode: true` in its `.meta()` makes a command that only reads into one that runs code. */
export function asGiven(command: Command, words: readonly string[]): Command {
  const { options } = parseArguments(command, words);
  const flags = Object.entries<z.ZodType>(command.options.shape);
  const runsCode = flags.some(([key, flag]) => options[key] === true && flag.meta()?.runsCode === true);
  return runsCode ? { ...command, runsCode } : command;
}

/** Refuses the words that would reach the machine we run on, or switch off its protection. */
export function checkCommentWords(command: Command, words: readonly string[]): void {
  const { options, operands } = parseArguments(command, words);
  const defaults = command.options.safeParse({}).data ?? {};
  const local = flagsOf(command.options).find(
    ({ local, key }) => local && JSON.stringify(options[key]) !== JSON.stringify(defaults[key]),
  );
  if (local) throw new UsageError(`A comment cannot give --${local.name}`, "Leave it out");
  const outside = operands.find((operand) => /^(-$|[/\\~]|[a-z]:[/\\])|(^|[/\\])\.\.([/\\]|$)/i.test(operand));
  if (outside) throw new UsageError(`${quote(outside)} is outside the repository`, "Name a path inside it");
}

/** A comment that narrows a command gets its answer in the reply. It must not replace the whole result. */
export function isSideQuestion({ origin, words }: Pick<Order, "origin" | "words">): boolean {
  return origin !== undefined && words.length > 0;
}
