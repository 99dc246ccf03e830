import { parseArgs, type ParseArgsConfig } from "node:util";
import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { nearest, quote } from "../support/text.ts";
import type { Usage } from "./command.ts";

export interface Flag {
  key: string;
  name: string;
  short?: string;
  /** What the help calls its value. A switch has none. */
  value?: string;
  isNumber: boolean;
  repeats: boolean;
  /** It names something on this machine, so a comment may not give it. */
  local: boolean;
  description: string;
}

const FlagSchema = z.object({
  type: z.string().optional(),
  enum: z.array(z.string()).optional(),
  description: z.string().default(""),
  value: z.string().optional(),
  short: z.string().optional(),
  local: z.boolean().default(false),
});

export function flagsOf(options: z.ZodObject): Flag[] {
  const { properties = {} } = z.toJSONSchema(options, { io: "input" });
  return Object.entries(properties).map(([key, property]) => {
    const { type, enum: choices, value, ...rest } = FlagSchema.parse(property);
    const isNumber = type === "number" || type === "integer";
    return {
      key,
      name: key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      value: type === "boolean" ? undefined : (value ?? choices?.join("|") ?? (isNumber ? "N" : "VALUE")),
      isNumber,
      repeats: type === "array",
      ...rest,
    };
  });
}

/** Reads a command's words, wherever they were typed. */
export function parseArguments<Options extends z.ZodObject>(
  usage: Pick<Usage<Options>, "name" | "options" | "operands">,
  words: readonly string[],
): { options: z.output<Options>; operands: string[] } {
  const flags = flagsOf(usage.options);
  const seeHelp = `See \`assay ${usage.name} --help\``;
  const values: Record<string, unknown> = {};
  const { tokens, positionals: operands } = parseArgs({
    args: [...words],
    options: parserOptions(flags),
    strict: false,
    tokens: true,
  });

  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = flags.find(({ name }) => name === token.name);
    if (!flag) {
      const meant = nearest(
        token.name,
        flags.map(({ name }) => name),
      );
      throw new UsageError(`${usage.name} has no flag ${quote(token.rawName)}`, meant ? `Write --${meant}` : seeHelp);
    }
    const value = valueOf(flag, token.value, token.inlineValue);
    values[flag.key] = flag.repeats ? [values[flag.key] ?? [], value].flat() : value;
  }

  const extra = operands[usage.operands ? (usage.operands.max ?? Infinity) : 0];
  if (extra !== undefined) throw new UsageError(`${usage.name} does not take ${quote(extra)}`, seeHelp);

  const result = usage.options.safeParse(values);
  if (result.success) return { options: result.data, operands };
  const [issue] = result.error.issues;
  const flag = flags.find(({ key }) => key === issue?.path[0]);
  throw new UsageError(`${flag ? `--${flag.name}: ` : ""}${issue?.message ?? ""}`, seeHelp);
}

function parserOptions(flags: Flag[]): ParseArgsConfig["options"] {
  return Object.fromEntries(
    flags.map(({ name, value, short }) => [name, { type: value ? "string" : "boolean", ...(short && { short }) }]),
  );
}

function valueOf(flag: Flag, given: string | undefined, isInline = false): string | number | boolean {
  if (!flag.value) {
    if (given !== undefined) throw new UsageError(`--${flag.name} takes no value`, `Write --${flag.name} alone`);
    return true;
  }
  if (given === undefined || (given.startsWith("--") && !isInline)) {
    throw new UsageError(`--${flag.name} needs a value`, `Write --${flag.name} ${flag.value}`);
  }
  return flag.isNumber ? Number(given) : given;
}

/** The entry that `name` names. */
export function findByName<Entry extends { name: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (entry) return entry;
  const names = entries.map((candidate) => candidate.name);
  const meant = nearest(name, names);
  throw new UsageError(
    `There is no command ${quote(name)}`,
    meant ? `Write ${quote(meant)}` : `Use one of ${names.join(", ")}`,
  );
}
