import { flagsOf } from "../commands/arguments.ts";
import type { Command } from "../commands/command.ts";
import { COMMANDS } from "../commands/table.ts";
import { blocks, bullets, code, inline } from "../report/markdown/escape.ts";
import { type Chore, CHORES } from "./chores.ts";

export type Place = Command["on"][number];
export type Entry = Command | Chore;

export const ENTRIES: readonly Entry[] = [...COMMANDS, ...CHORES];

export function isOffered({ on }: Entry, place: Place): boolean {
  return on.some((each) => each === place);
}

export function needsWrite(entry: Entry): boolean {
  return entry.permission === "write" || entry.runsCode;
}

function describe(entry: Entry): string {
  return `${code(`/qa ${entry.name}`)}: ${inline(entry.summary)}${needsWrite(entry) ? " Needs write access." : ""}`;
}

export function overview(place: Place): string {
  const elsewhere = ENTRIES.filter((entry) => !isOffered(entry, place)).map(({ name }) => code(name));
  return blocks(
    "Start a line of a comment with one of these:",
    bullets([
      ...(place === "pull-request" ? ["`/qa`: Review the tests and explain failed CI."] : []),
      ...ENTRIES.filter((entry) => isOffered(entry, place)).map(describe),
      "`/qa help [COMMAND]`: Show this list, or a command's flags.",
    ]),
    elsewhere.length > 0 &&
      `On ${place === "issue" ? "a pull request" : "an issue"} there is also ${elsewhere.join(", ")}.`,
  );
}

export function helpFor(entry: Entry): string {
  if (!("run" in entry)) return describe(entry);
  const { operands } = entry;
  return blocks(
    describe(entry),
    bullets([
      ...(operands ? [`${code(operands.label)}: ${inline(operands.description)}`] : []),
      ...flagsOf(entry.options)
        .filter(({ local }) => !local)
        .map(({ name, value, description }) => `${code(`--${name} ${value ?? ""}`)}: ${inline(description)}`),
    ]),
  );
}
