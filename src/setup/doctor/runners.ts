import path from "node:path";
import { findPython } from "../../runners/adapters/python.ts";
import { discover } from "../../runners/discover.ts";
import { findPrograms, searchPath } from "../../runners/environment.ts";
import { sandboxProblem } from "../../runners/sandbox.ts";
import type { Project, TestCommand } from "../../runners/types.ts";
import { commandLine } from "../../runners/words.ts";
import { runProcess } from "../../runners/process.ts";
import { uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import type { Diagnosis, Fault, Patient } from "./check.ts";

/** Looks for each test runner, and runs no test. */
export async function checkRunners(patient: Patient): Promise<Diagnosis> {
  const { projects } = await discover(patient.head, patient.config);
  const commands = uniqueBy(
    projects.flatMap((project) => project.tests.map((command) => ({ project, command }))),
    ({ command }) => `${command.folder} ${command.runner}`,
  );
  if (commands.length === 0) {
    const message = "No test command was found, so nothing can be run. Name one in the config's `tests.commands`.";
    return { saw: "none found", faults: [{ place: ".", message, isMinor: true }] };
  }
  const faults: Fault[] = [];
  for (const { project, command } of commands) {
    if (!(await isInstalled(command, patient))) faults.push(notInstalled(project, command));
  }
  return { saw: [...new Set(commands.map(({ command }) => command.runner))].join(", "), faults };
}

async function isInstalled({ runner, folder, argv }: TestCommand, { repository, env, signal }: Patient) {
  if (runner === "pytest") {
    const python = await findPython(repository, folder, ["pytest"], { signal });
    if (!python) return false;
    return (await runProcess({ folder, argv: [python, "-c", "import pytest"] }, repository, { signal })).code === 0;
  }
  const cwd = path.join(repository.root, folder);
  return findPrograms(argv[0] ?? "", cwd, searchPath(repository.root, cwd, env.PATH)).length > 0;
}

function notInstalled({ install, ecosystem }: Project, { folder, argv: [program = ""] }: TestCommand): Fault {
  const isDependency = install && (ecosystem === "node" || ecosystem === "python");
  const cure = isDependency
    ? `Run ${quote(commandLine(install))}${install.folder ? ` in ${quote(install.folder)}` : ""}`
    : "Install it, and put it on the PATH";
  return { place: folder || ".", message: `The tests need ${quote(program)}, which is not installed. ${cure}.` };
}

export function checkSandbox(): Diagnosis {
  const problem = sandboxProblem();
  if (!problem) return { saw: "bubblewrap", faults: [] };
  const message = `Code that the model writes has no sandbox: ${problem}. Install bubblewrap and allow user namespaces, or give patch commands --no-sandbox.`;
  return { saw: "none", faults: [{ place: "bwrap", message, isMinor: true }] };
}
