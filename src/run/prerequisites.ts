import path from "node:path";
import type { Step } from "../report/report.ts";
import { nearest } from "../runners/discover.ts";
import { findPrograms, searchPath } from "../runners/environment.ts";
import { describeEnd, type ProcessOptions, runProcess } from "../runners/process.ts";
import type { Discovered, Invocation, Project, TestCommand } from "../runners/types.ts";
import { commandLine, inShell, shellWord } from "../runners/words.ts";
import { redact } from "../support/redact.ts";
import { quote } from "../support/text.ts";
import type { RunContext } from "./request.ts";

const COMPOSE_FILE = /^(docker-)?compose([.-](test|ci))?\.ya?ml$/;

export function projectOf(projects: readonly Project[], command: TestCommand): Project | undefined {
  return (
    projects.find(({ tests }) => tests.includes(command)) ??
    nearest(
      projects.filter(({ tests }) => tests.length > 0),
      command.folder,
    )
  );
}

/** What must be there or happen before a command can run, as far as looking tells. */
export function prerequisitesOf(command: TestCommand, install: Discovered | undefined, root: string): string[] {
  const [program = ""] = command.argv;
  const cwd = path.join(root, command.folder);
  // Python's runners are modules, and finding one means starting the interpreter.
  const isMissing =
    command.runner !== "pytest" && findPrograms(program, cwd, searchPath(root, cwd, process.env.PATH)).length === 0;
  return [
    ...(isMissing ? [`${quote(program)}, which is not installed`] : []),
    ...(install ? [`the dependencies that ${quote(commandLine(install))} installs`] : []),
    ...(command.services ?? []).map((service) => `a running service: ${service}`),
    ...command.before.map((step) => `${quote(commandLine(step))}, which Assay runs first`),
  ];
}

/** How to start and stop the tests' services, if the config or a Compose file says. */
export function servicesOf({ config, head }: RunContext): { start: Invocation; stop: Invocation } | undefined {
  const file = head.paths.filter((one) => COMPOSE_FILE.test(one)).sort((a, b) => b.length - a.length)[0];
  const compose = file && `docker compose --file ${shellWord(file)}`;
  // `stop` and not `down`, which would delete containers that the user had made.
  const scripts =
    config.tests.services ??
    (compose ? { start: `${compose} up --detach --wait`, stop: `${compose} stop` } : undefined);
  return (
    scripts && {
      start: { folder: "", argv: inShell(scripts.start) },
      stop: { folder: "", argv: inShell(scripts.stop) },
    }
  );
}

/** Runs a command that the user asked for besides the tests, in the checkout and with the network. */
export async function runChore(
  name: string,
  chore: Invocation,
  context: RunContext,
  options: ProcessOptions,
): Promise<Step> {
  context.progress(`Running ${commandLine(chore)}`);
  const result = await runProcess(chore, context.repository, { ...options, network: true });
  const line = quote(commandLine(chore));
  if (result.end === "exited" && result.code === 0) return { name, status: "ran", reason: line };
  const said = result.output.trim().split("\n");
  const last = said.find((text) => /error|not found/i.test(text)) ?? said.at(-1);
  return {
    name,
    status: "failed",
    reason: redact(`${line} ${describeEnd(result, options.timeoutMs)}${last ? `: ${quote(last, 200)}` : ""}`),
  };
}
