import type { Config } from "../config/schema.ts";
import { SUITES } from "../config/run.ts";
import { matchPaths } from "../support/globs.ts";
import type { Suite, TestCommand } from "./types.ts";

const NAMES: [Suite, RegExp][] = [
  [
    "e2e",
    /(^|[^a-z])(e2e|end[-_]to[-_]end|cy|cypress|playwright)($|[^a-z])|(^|\/)(tests?|spec)\/(system|acceptance|features)\//i,
  ],
  ["integration", /(^|[^a-zA-Z])(integration|integ)($|[^a-z])|[.:]int[.:]|IT\.java$|IntegrationTests?\./],
  ["unit", /(^|[^a-z])unit($|[^a-z])/],
];

/** The suite that the name of a script or the path of a file speaks of. */
export function suiteOfName(name: string): Suite | undefined {
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** A test's suite: by the config, else by its path, else by its command. What nothing speaks for is a unit test. */
export function suiteFinder(config: Config): (file: string | undefined, command?: TestCommand) => Suite {
  const configured = SUITES.map((suite) => ({ suite, matches: matchPaths(config.tests.suites[suite] ?? []) }));
  return (file = "", command) =>
    configured.find(({ matches }) => file && matches(file))?.suite ??
    (command?.suite === "e2e" ? "e2e" : suiteOfName(file)) ??
    command?.suite ??
    "unit";
}
