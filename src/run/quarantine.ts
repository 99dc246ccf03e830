import type { Config } from "../config/schema.ts";
import { SEPARATOR } from "../runners/adapter.ts";
import type { TestResult } from "../runners/types.ts";
import { matchPaths } from "../support/globs.ts";

export type QuarantineEntry = Config["tests"]["quarantine"][number];
type Named = Pick<TestResult, "name"> & Partial<Pick<TestResult, "id" | "file">>;

/** Each runner joins a test's suites in its own way, and people copy whichever they saw. */
const spaced = (name: string) => name.replace(/ [›>] |::/g, " ");

export function isEntryFor({ test, path }: QuarantineEntry, { name, id = name, file = "" }: Named): boolean {
  const titles = name.split(SEPARATOR);
  const names = [id, `${file} ${name}`, ...titles.map((_, index) => titles.slice(index).join(" "))];
  return names.some((one) => spaced(one) === spaced(test)) && (path === undefined || matchPaths([path])(file));
}

/** An entry holds through the whole of its last day, in UTC. */
export function hasExpired({ until }: QuarantineEntry): boolean {
  return until < new Date().toISOString().slice(0, 10);
}

/** The entry that names a test, one that still holds before one that has expired. */
export function quarantineOf(config: Config, test: Named): QuarantineEntry | undefined {
  const entries = config.tests.quarantine.filter((entry) => isEntryFor(entry, test));
  return entries.find((entry) => !hasExpired(entry)) ?? entries[0];
}

export function isExcused(config: Config, test: Named): boolean {
  const entry = quarantineOf(config, test);
  return entry !== undefined && !hasExpired(entry);
}
