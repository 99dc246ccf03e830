import type { Config } from "../../config/schema.ts";
import type { Check, TestCommand } from "../types.ts";
import { inShell } from "../words.ts";
import { testCommandsOf } from "./commands.ts";
import { type Sources, within } from "./sources.ts";
import { stepsOf } from "./steps.ts";

/** A configured command runs as written. Only a plain call of a known runner goes through its adapter. */
export function configuredTests(config: Config, sources: Sources): TestCommand[] {
  return config.tests.commands.map(({ run, suite, junit, ...rest }) => {
    const folder = within(rest.folder);
    const evidence = ["the config: tests.commands"];
    const [step, ...more] = stepsOf(run, sources, folder);
    const isPlain =
      step?.runner && more.length === 0 && !step.script && !junit && step.via.every(({ kind }) => kind === "script");
    const [known] = isPlain ? testCommandsOf({ script: run, folder }, sources) : [];
    if (known) return { ...known, suite: suite ?? known.suite, evidence };
    return { runner: "command", folder, argv: inShell(run), targets: [], before: [], suite, junit, evidence };
  });
}

export function configuredChecks(config: Config): Check[] {
  return config.checks.map(({ kind, run, write, folder }) => ({
    kind,
    folder: within(folder),
    argv: inShell(run),
    write: write === undefined ? undefined : inShell(write),
    evidence: ["the config: checks"],
  }));
}
