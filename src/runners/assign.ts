import picomatch from "picomatch";
import { languageOf } from "../code/languages.ts";
import { groupBy } from "../support/collections.ts";
import { ADAPTERS } from "./adapters.ts";
import { contains, within } from "./discovery/sources.ts";
import { suiteOfName } from "./suites.ts";
import type { Project, TestCommand } from "./types.ts";

export interface Assignment {
  command: TestCommand;
  files: string[];
}

/** Gives each test file to the command that runs it, in the nearest package that has one. Others are left out. */
export function assignTests(projects: readonly Pick<Project, "tests">[], files: Iterable<string>): Assignment[] {
  const commands = projects.flatMap(({ tests }) => tests);
  const groups = groupBy(new Set(files), (file) => commandFor(commands, file));
  return [...groups].flatMap(([command, group]) => (command ? [{ command, files: group }] : []));
}

function commandFor(commands: TestCommand[], file: string): TestCommand | undefined {
  const suite = suiteOfName(file) ?? "unit";
  const able = commands.filter((command) => {
    const language = ADAPTERS[command.runner].language;
    const isBrowser = command.runner === "playwright" || command.runner === "cypress";
    if (!contains(command.folder, file) || (language && language !== languageOf(file))) return false;
    if (isBrowser) return command.claims ? command.claims.includes(file) : /cypress\/|\.cy\./.test(file);
    return command.runner !== "rspec" || file.endsWith("_spec.rb");
  });
  const merits = (command: TestCommand) => [
    command.folder.length,
    Number(command.runner === "playwright" || command.runner === "cypress"),
    Number(command.runner !== "command" && namesFile(command, file)),
    Number((command.suite ?? suite) === suite),
    Number(command.suite === suite),
    Number(command.runner !== "command"),
  ];
  const ranked = able.map((command) => ({ command, merits: merits(command) }));
  ranked.sort((a, b) => b.merits.map((merit, index) => merit - (a.merits[index] ?? 0)).find(Boolean) ?? 0);
  return ranked[0]?.command;
}

/** Whether a command's own targets take in a file. With none, the runner's settings decide, which may well do so. */
export function namesFile({ folder, targets }: TestCommand, file: string): boolean {
  const covers = (target: string) => {
    const full = within(folder, target.replace(/\/?\.\.\.$/, ""));
    return contains(full, file) || picomatch.isMatch(file, full);
  };
  return targets.length === 0 || targets.some(covers);
}
