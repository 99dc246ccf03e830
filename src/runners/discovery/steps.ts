import picomatch from "picomatch";
import type { Invocation, RunnerName } from "../types.ts";
import { inShell } from "../words.ts";
import { type Call, resolveCall } from "./calls.ts";
import { recognise } from "./recognise.ts";
import { type Role, roleOf, UNSAFE_NAME } from "./roles.ts";
import { type ShellCommand, shellCommands, UNKNOWN } from "./shell.ts";
import { contains, type Sources, within } from "./sources.ts";
import { unwrap } from "./wrappers.ts";

/** A command that stands for no other: where following scripts, recipes and wrappers ends. */
export interface Step extends Invocation {
  env: Record<string, string>;
  role: Role;
  runner?: { name: RunnerName; argv: string[]; targets: string[] };
  /** The scripts that lead to it, outermost first. */
  via: Call[];
  /** Its text, where `argv` is not all of it. */
  script?: string;
}

type Scope = Pick<Step, "folder" | "env" | "via">;

const MAX_DEPTH = 8;
const MAX_STEPS = 2000;

/** All that a shell script would run, found by reading alone. */
export function stepsOf(script: string, sources: Sources, folder: string, env: Record<string, string> = {}): Step[] {
  const steps: Step[] = [];

  function readScript(text: string, outer: Scope): void {
    const scope = { ...outer };
    for (const command of shellCommands(text, outer.env)) {
      const [program, ...args] = command.words;
      if (steps.length >= MAX_STEPS) return;
      if (program === "cd" || program === "pushd") scope.folder = movedTo(scope.folder, args[0] ?? "");
      else if (program === "export") scope.env = { ...scope.env, ...unwrap(args).env };
      else readCommand(command, scope);
    }
  }

  function readCommand(command: ShellCommand, scope: Scope): void {
    const { argv, env } = unwrap(command.words.flatMap((word) => expandGlob(word, command, scope.folder, sources)));
    const inner = { ...scope, env: knownOnly({ ...scope.env, ...env }) };
    const calls = scope.via.length < MAX_DEPTH ? resolveCall(argv, scope.folder, sources) : undefined;
    if (command.isBackground && !calls?.some(({ name }) => name.includes("test")) && !recognise(argv)) {
      steps.push({ ...inner, argv, role: roleOf(argv, command.text) === "unsafe" ? "unsafe" : "service" });
      return;
    }
    if (!calls || command.isFallback) {
      steps.push(toStep(argv, command, inner));
      return;
    }
    for (const call of calls) {
      if (call.source && scope.via.some(({ source }) => source === call.source)) continue;
      // Make starts a new shell for each line.
      const scripts = call.kind === "recipe" ? call.script.split("\n") : [call.script];
      for (const text of scripts) readScript(text, { ...inner, folder: call.folder, via: [...scope.via, call] });
    }
  }

  readScript(script, { folder, env: knownOnly(env), via: [] });
  return steps;
}

function toStep(argv: string[], command: ShellCommand, scope: Scope): Step {
  const runner = command.isFallback ? undefined : recognise(argv);
  const script = command.needsShell ? command.text : undefined;
  const role = runner ? "test" : roleOf(argv, command.text);
  const isUnsafe =
    role === "unsafe" || (!runner && role !== "check" && scope.via.some(({ name }) => UNSAFE_NAME.test(name)));
  return { ...scope, argv, script, runner, role: isUnsafe ? "unsafe" : command.isFallback ? "noise" : role };
}

/** How to run a step that no adapter knows, unless a part of it is known only to a workflow or to Make. */
export function invocationOf({ folder, argv, env, script, via }: Step): Invocation | undefined {
  if (script && (script.includes(UNKNOWN) || via.at(-1)?.kind !== "script")) return undefined;
  return { folder, argv: script ? inShell(script) : argv, env };
}

function movedTo(folder: string, target: string): string {
  const moved = within(folder, target);
  return target.includes(UNKNOWN) || /^[/~-]/.test(target) || moved.startsWith("..") ? folder : moved;
}

function knownOnly(env: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(env).filter(([, value]) => !value.includes(UNKNOWN)));
}

function expandGlob(word: string, { globs }: ShellCommand, folder: string, { snapshot }: Sources): string[] {
  if (!globs.includes(word) || word.startsWith("-")) return [word];
  const isMatch = picomatch(word.replace(/^\.\//, ""), { noglobstar: true });
  const files = snapshot.paths
    .filter((file) => contains(folder, file))
    .map((file) => file.slice(folder ? folder.length + 1 : 0));
  const matches = files.filter((file) => isMatch(file) && !file.startsWith("-")).sort();
  return matches.length > 0 ? matches : [word];
}
