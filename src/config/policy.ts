import type { Finding, Severity } from "../report/finding.ts";
import { matchPaths, type PathMatcher } from "../support/globs.ts";
import type { Config } from "./schema.ts";

const CRITICAL_WORD = /^(o?auth[nz]?|authenticat\w+|authori[sz]\w+|payments?|billing|permissions?|migrations?)$/;

export function criticalPaths(config: Config): PathMatcher {
  const globs = config["critical-paths"];
  if (globs) return matchPaths(globs);
  return (path) => path.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).some((word) => CRITICAL_WORD.test(word.toLowerCase()));
}

/** Drops the findings of ignored paths and of rules that are off, and gives the rest their configured severity. */
export function applyPolicy(findings: readonly Finding[], config: Config): Finding[] {
  const isIgnored = matchPaths(config.ignore);
  const settings: Partial<Record<string, Severity | "off">> = config.rules;
  return findings.flatMap((finding) => {
    const severity = settings[finding.rule] ?? finding.severity;
    return severity === "off" || isIgnored(finding.path) ? [] : [{ ...finding, severity }];
  });
}
