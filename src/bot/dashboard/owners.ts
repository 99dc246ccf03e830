import picomatch from "picomatch";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { lazy, memoize } from "../../support/memo.ts";

/** In the order in which GitHub looks. */
const PLACES = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];
const MAX_PATTERN = { length: 1000, wildcards: 6 };

export type OwnersOf = (path: string) => string[];

export async function readOwners(files: Snapshot): Promise<OwnersOf> {
  const place = PLACES.find((path) => files.has(path));
  return parseOwners((place && (await files.text(place))) ?? "");
}

/** The last line that matches decides, also where it names nobody. */
export function parseOwners(text: string): OwnersOf {
  const matcherOf = memoize(matcher);
  const rules = text.split("\n").flatMap((line) => {
    const [pattern, ...owners] = line.replace(/(^|\s)#.*/, "").match(/(?:\\.|\S)+/g) ?? [];
    return pattern && isPlausible(pattern) ? [{ matches: matcherOf(pattern), owners }] : [];
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.owners ?? [];
}

/** Each further wildcard multiplies the time that a match can take. */
function isPlausible(pattern: string): boolean {
  return pattern.length <= MAX_PATTERN.length && (pattern.match(/\*+/g) ?? []).length <= MAX_PATTERN.wildcards;
}

/** As in `.gitignore`, but brackets are plain characters and `docs/*` does not reach into folders. */
function matcher(pattern: string): PathMatcher {
  const trimmed = pattern
    .replace(/\\(.)/g, "$1")
    .replace(/\/+$/, "")
    .replace(/[\\[\]{}()!+@|"]/g, "\\$&");
  const glob = trimmed.includes("/") ? trimmed.replace(/^\//, "") : `**/${trimmed || "*"}`;
  // Compiling thousands of rules takes seconds, and most are ruled out by a word that the path lacks.
  const words = glob.match(/\w+/g) ?? [];
  const compiled = lazy(() => picomatch(trimmed.endsWith("/*") ? [glob] : [glob, `${glob}/**`], { dot: true }));
  return (path) => words.every((word) => path.includes(word)) && compiled()(path);
}
