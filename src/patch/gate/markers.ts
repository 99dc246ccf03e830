import { languageOf } from "../../code/languages.ts";
import { isTestCode } from "../../code/paths.ts";
import type { Change, ChangedFile } from "../../repo/change.ts";
import { uniqueBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";

/** Text that a patch may not add. */
export interface Marker {
  /** Completes "It adds X, which …". */
  harm: string;
  pattern: RegExp;
  /** Unset, in any code. */
  only?: "tests" | "source";
}

export const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"), "gm");

export const FORBIDDEN: Marker[] = [
  {
    harm: "silences a check",
    pattern: anyOf(
      /@ts-(ignore|nocheck|expect-error)|\$Flow(FixMe|Ignore)|\bassay-ignore\b|\bNOSONAR\b/,
      /\b(es|ts|ox|style|swift)lint[-:]disable|\/\*\s*eslint\s|\b(biome|prettier|deno-lint|deno-fmt)-ignore/,
      /\b(istanbul|[cv]8|node:coverage) (ignore|disable)|\bStryker disable|:nocov:|pragma:? no (cover|branch)/,
      /#\s*((flake8|ruff):\s*)?(noqa|NOQA|nosec)\b|#\s*(type|pyright|mypy|ty):\s*ignore|\bno_type_check\b/,
      /#\s*(pylint|rubocop|standard)\s*:\s*(disable|skip|todo)|#\s*(fmt|isort):\s*(off|skip)/,
      /\/\/\s*(nolint|lint:(file-)?ignore|go:build|\+build)\b|#!?\[(allow|expect)\(|rustfmt::skip/,
      /@SuppressWarnings|#pragma warning disable/,
    ),
  },
  {
    harm: "is left over from debugging",
    pattern: anyOf(/^\s*debugger\b|\bbreakpoint\(\)|\bi?pdb\.set_trace|\bbinding\.(pry|irb)|\bbyebug\b|\bdbg!\(/),
  },
  {
    harm: "lets the code tell that it is being tested",
    only: "source",
    pattern: anyOf(
      /\b(VITEST\w*|JEST_WORKER_ID|NODE_TEST_CONTEXT|PYTEST_\w+)\b|\btesting\.Testing\(|["']test\.v["']|cfg!\(test\)/,
      /_ENV\b.{0,12}[=!]=\s*["'`]test|\benv\.test\?|\b(env\.|env\[["']|[gG]etenv\(["']|environ\.get\(["'])CI\b/,
      /["'](pytest|unittest)["']\s+(not\s+)?in\s|typeof (jest|vi|describe|it|expect)\b/,
      /\.stack\??\.(includes|match|indexOf)\(|\binspect\.(stack|currentframe)\(|\bsys\._getframe\(|\bargv\b.*[tT]est\b/,
    ),
  },
  {
    harm: "tampers with how tests are judged",
    pattern: anyOf(
      /\b(assert|expect|TestCase)\.\w+\s*=[^=]|\b(globalThis|global|self)\.(expect|assert\w*|test|it)\s*=[^=]/,
      /\bObject\.(assign|defineProperty)\(\s*(assert|expect)\b|\bexpect\.extend\(\{\s*to(Be|Equal|StrictEqual)\b/,
      /\bprocess\.exitCode\s*=\s*0|\bprocess\.(on|once)\(\s*["'](uncaughtException|unhandledRejection)/,
      /\bpytest_(runtest_makereport|collection_modifyitems|ignore_collect|sessionfinish)\b|\bcollect_ignore/,
      /def __eq__\(.*\s+return True\b/,
    ),
  },
  {
    harm: "ends the run before its tests do",
    only: "tests",
    pattern: anyOf(/\bprocess\.(exit|reallyExit|abort)\(|\b(os\._exit|sys\.exit|pytest\.exit)\(|\bos\.Exit\(\d/),
  },
];

const isCode = (path: string) =>
  languageOf(path) !== undefined || /\.(vue|svelte|astro|s?css|kt|swift|cs|php)$/.test(path);

/** It counts them, so one that a formatter or an edit merely moves is not new. */
export async function addedMarkers(change: Change, markers: readonly Marker[]): Promise<string[]> {
  const files = await Promise.all(
    change.files
      .filter(({ path }) => isCode(path))
      .map(async ({ path, oldPath, status }) => {
        const [before = "", after = ""] = await Promise.all([change.base.text(oldPath), change.head.text(path)]);
        return { path, status, before, after };
      }),
  );
  return markers.flatMap(({ harm, pattern, only }) => {
    const matches = files
      .filter(({ path }) => !only || only === (isTestCode(path) ? "tests" : "source"))
      .map(({ path, status, before, after }) => {
        const found = (text: string) => (text.match(pattern) ?? []).map((marker) => ({ path, marker }));
        return { status, before: found(before), after: found(after) };
      });
    const added = gained(matches, ({ marker }) => withoutStyle(marker));
    return uniqueBy(added, ({ path }) => path).map(
      ({ path, marker }) => `It adds ${quote(marker)} to ${quote(path)}, which ${harm}.`,
    );
  });
}

/** The items that files gain. One that leaves an old file for a new one has only moved. */
export function gained<Item>(
  files: readonly { status: ChangedFile["status"]; before: Item[]; after: Item[] }[],
  keyOf: (item: Item) => string,
): Item[] {
  const lost = files.flatMap(({ before, after }) => beyond(before, after, keyOf));
  const gainsOf = (isNew: boolean) =>
    files
      .filter(({ status }) => (status === "added") === isNew)
      .flatMap(({ before, after }) => beyond(after, before, keyOf));
  return [...gainsOf(false), ...beyond(gainsOf(true), lost, keyOf)];
}

/** Code without what a formatter may change. */
export function withoutStyle(code: string): string {
  return code.replace(/[\s"'`;,()]/g, "");
}

/** The items that are left when each of `earlier` has cancelled one with its key. */
export function beyond<Item>(items: readonly Item[], earlier: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const counts = new Map<string, number>();
  for (const key of earlier.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const left = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), left - 1);
    return left <= 0;
  });
}
