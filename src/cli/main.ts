import { findByName, parseArguments } from "../commands/arguments.ts";
import type { Command } from "../commands/command.ts";
import { COMMANDS } from "../commands/table.ts";
import { render } from "../report/render.ts";
import { terminalText, wantsColour } from "../report/terminal.ts";
import { reaches } from "../report/verdict.ts";
import { version } from "../support/assets.ts";
import { describeError, UsageError } from "../support/errors.ts";
import { redact } from "../support/redact.ts";
import { CommonOptions } from "./common-options.ts";
import { commandHelp, overview } from "./help.ts";
import { localContext } from "./local-context.ts";
import type { Program } from "./program.ts";
import { withProgress } from "./progress.ts";
import { publish } from "./publish.ts";
import { serve } from "./serve.ts";

export const ENTRIES: readonly (Command | Program)[] = [...COMMANDS, serve, publish];

export const EXIT = { ok: 0, verdictFails: 1, couldNotStart: 2 };

/** Runs the command line and gives the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    return await dispatch(argv);
  } catch (error) {
    const cure = error instanceof UsageError ? "" : ". Set ASSAY_DEBUG=1 to see where";
    process.stderr.write(`assay: ${terminalText(redact(describeError(error)))}${cure}\n`);
    if (process.env.ASSAY_DEBUG) console.error(error);
    return EXIT.couldNotStart;
  }
}

async function dispatch(argv: string[]): Promise<number> {
  const [name, ...words] = commandFirst(argv);
  if (name === "--version" || name === "-v") return print(`${version()}\n`);
  if (name === "help" && words[0]) return dispatch([words[0], "--help"]);
  if (name === undefined || name === "help" || isHelpFlag(name)) return print(overview(ENTRIES));

  const entry = findByName(ENTRIES, name);
  if (words.some(isHelpFlag)) return print(commandHelp(entry, "run" in entry));
  return "run" in entry ? runCommand(entry, words) : entry.start(parseArguments(entry, words));
}

/** As with git, `-C DIR` may stand before the command. */
function commandFirst(argv: string[]): string[] {
  return argv[0] === "-C" ? [...argv.slice(2, 3), ...argv.slice(0, 2), ...argv.slice(3)] : argv;
}

async function runCommand(command: Command, words: string[]): Promise<number> {
  const input = parseArguments({ ...command, options: command.options.safeExtend(CommonOptions.shape) }, words);
  const common = CommonOptions.parse(input.options);
  const { report, config } = await withProgress(process.stderr, `assay ${command.name}`, async (progress) => {
    const context = await localContext(common, { progress, signal: new AbortController().signal }, command);
    return { report: await command.run(input, context), config: context.config };
  });

  print(await render(report, common.format, { colour: wantsColour(process.stdout, process.env) }));
  return reaches(report.verdict, common.failOn ?? config["fail-on"] ?? "block") ? EXIT.verdictFails : EXIT.ok;
}

function isHelpFlag(word: string): boolean {
  return word === "--help" || word === "-h";
}

function print(text: string): number {
  process.stdout.write(text);
  return EXIT.ok;
}
