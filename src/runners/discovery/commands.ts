import { uniqueBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { suiteOfName } from "../suites.ts";
import type { Invocation, TestCommand } from "../types.ts";
import { commandLine, inShell } from "../words.ts";
import { UNKNOWN } from "./shell.ts";
import type { Sources } from "./sources.ts";
import { invocationOf, type Step, stepsOf } from "./steps.ts";

/** A line that someone runs to test, and where it is written. */
export interface Entry {
  script: string;
  folder: string;
  env?: Record<string, string>;
  source?: string;
  /** It is known to run tests, whatever its steps look like. */
  isTest?: boolean;
}

const NEVER_RUN = new Set(["unsafe", "install", "service", "endless"]);

/** The test commands behind an entry. Steps that deploy, publish, delete, install, serve or watch are never among them. */
export function testCommandsOf(entry: Entry, sources: Sources): TestCommand[] {
  const steps = stepsOf(entry.script, sources, entry.folder, entry.env);
  const isClean = !steps.some(({ role }) => NEVER_RUN.has(role));
  const commands = steps.some(({ runner }) => runner)
    ? steps.flatMap((step, index) => stepCommand(step, steps.slice(0, index), entry))
    : wholeCommand(steps, entry, isClean);
  const left = steps.filter(({ role }) => role === "unsafe").length;
  const services = steps
    .filter(({ role }) => role === "service")
    .map((step) => `what ${quote(commandLine(step))} starts`);
  return commands.map((command) => ({
    ...command,
    alias: isClean && !/[\n;&|$]/.test(entry.script) && steps[0]?.via[0] ? entry.script : undefined,
    evidence: [
      ...command.evidence,
      ...(left > 0 ? [`${plural(left, "unsafe step is", "unsafe steps are")} left out`] : []),
    ],
    services,
  }));
}

export function identityOf({ folder, argv, targets }: TestCommand): string {
  return JSON.stringify([folder, argv, targets]);
}

export function evidenceOf(step: Step, entry: Pick<Entry, "source">): string[] {
  const trail = [entry.source, ...step.via.map(({ source }) => source)].filter(Boolean);
  const line = commandLine({ argv: step.argv }).replaceAll(UNKNOWN, "…");
  // A build tool's line can hold goals that are left out.
  return [
    `${trail.join(" → ")} runs ${step.runner && /^(maven|gradle)$/.test(step.runner.name) ? step.runner.name : quote(line)}`,
  ];
}

function stepCommand(step: Step, earlier: Step[], entry: Entry): TestCommand[] {
  const isScripted = step.via.at(-1)?.kind === "script";
  const invocation = step.runner ?? (step.role === "test" && isScripted ? invocationOf(step) : undefined);
  if (!invocation) return [];
  const runner = step.runner?.name ?? "command";
  const targets = step.runner?.targets ?? [];
  const isBrowser = runner === "playwright" || runner === "cypress";
  return [
    {
      runner,
      folder: step.folder,
      argv: invocation.argv,
      env: step.env,
      targets: runner === "go" && step.script && targets.length === 0 ? ["./..."] : targets,
      suite: isBrowser ? "e2e" : suiteOfSteps([step]),
      before: preparation(step, earlier),
      evidence: evidenceOf(step, entry),
    },
  ];
}

/** The builds and generators that the same scripts run first. Those of a script file may hang on its conditions. */
function preparation(step: Step, earlier: Step[]): Invocation[] {
  const needed = earlier.filter(
    (other) =>
      other.role === "other" &&
      other.via.length > 0 &&
      other.via.every(({ kind, name }) => kind !== "file" && !/lint|format|fmt|type|check|^post/.test(name)) &&
      (other.folder === step.folder || other.via[0] === step.via[0]),
  );
  return uniqueBy(
    needed.flatMap((other) => invocationOf(other) ?? []),
    (invocation) => JSON.stringify(invocation),
  );
}

/** With no known runner in it, an entry runs as it is, or as what is left of it without the steps that are never run. */
function wholeCommand(steps: Step[], entry: Entry, isClean: boolean): TestCommand[] {
  // A CI step may do much else around its tests.
  const working = steps.filter(({ role, via }) => role === "test" || (role === "other" && via.length > 0));
  const isWhole =
    isClean && !entry.script.includes("${{") && steps.every((step) => step.role !== "other" || working.includes(step));
  const isNamedTest = (step: Step) =>
    step.via.some(({ name }) => /(^|[^a-z])(tests?|specs?)($|[^a-z])/.test(name.replace(/.*\//, "")));
  const main =
    working.find(({ role }) => role === "test") ??
    working.findLast((step) => entry.isTest === true || isNamedTest(step));
  if (!main || working.some(({ argv }) => argv[0]?.includes(UNKNOWN))) return [];
  const base = {
    runner: "command" as const,
    targets: [],
    before: [],
    suite: suiteOfSteps(working),
    evidence: evidenceOf(main, entry),
  };
  if (isWhole) {
    return [{ ...base, folder: entry.folder, env: entry.env, argv: inShell(entry.script.trim()) }];
  }
  const parts = working.map((step) =>
    step.folder === main.folder && step.via.at(-1)?.kind !== "file" ? invocationOf(step) : undefined,
  );
  if (parts.includes(undefined)) return [];
  return [
    {
      ...base,
      folder: main.folder,
      argv: inShell(parts.flatMap((part) => (part ? commandLine(part) : [])).join(" && ")),
    },
  ];
}

/** The suite that the scripts' names give, if they agree. */
function suiteOfSteps(steps: Step[]) {
  const suites = new Set(steps.map(({ via }) => via.map(({ name }) => suiteOfName(name)).findLast(Boolean)));
  return suites.size === 1 ? [...suites][0] : undefined;
}
