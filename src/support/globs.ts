import picomatch from "picomatch";

export type PathMatcher = (path: string) => boolean;

/** Matches as `.gitignore` does: a pattern with no inner slash applies at any depth, and a folder covers its files. */
export function matchPaths(patterns: readonly string[]): PathMatcher {
  if (patterns.length === 0) return () => false;
  const globs = patterns.flatMap((pattern) => {
    const trimmed = pattern.replace(/\/+$/, "");
    const glob = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
    return [glob, `${glob}/**`];
  });
  const isMatch = picomatch(globs, { dot: true });
  return (path) => isMatch(path);
}
