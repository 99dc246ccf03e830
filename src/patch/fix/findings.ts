import { type Finding, isAtLeast } from "../../report/finding.ts";
import { reviewAll, reviewChange } from "../../review/review.ts";
import { namesFile } from "../../runners/assign.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import type { CheckResult } from "../checks.ts";
import type { Workshop } from "../workshop.ts";
import type { Brief } from "./brief.ts";

const MECHANICAL = new Set(["focused-test", "dead-assertion"]);

/** Reviews the workshop's files as they are: the change, and the tests beyond it that `includes` names. */
export async function reviewNow(workshop: Workshop, brief: Brief, includes: PathMatcher): Promise<Finding[]> {
  const config = { ...workshop.config, rules: { ...workshop.config.rules, "untested-change": "off" as const } };
  const change = await workshop.change(brief.baseCommit);
  const inChange = brief.baseCommit === undefined ? [] : (await reviewChange(change, { config })).findings;
  const { findings: old } = await reviewAll(change.head, { config, includes });
  // A model is not set on old findings unless someone asks.
  const isAsked = brief.all || brief.finding.length > 0;
  return uniqueBy([...inChange, ...old.filter((one) => isAsked || isMechanical(one))], (one) => one.fingerprint);
}

export function isWanted(finding: Finding, { finding: asked }: Brief): boolean {
  const { rule, fingerprint, severity } = finding;
  if (asked.length > 0) return asked.includes(rule) || asked.includes(fingerprint);
  return isMechanical(finding) || (isAtLeast(severity, "high") && rule !== "gate-lowered");
}

export function isMechanical({ rule }: Finding): boolean {
  return MECHANICAL.has(rule);
}

/** An edit gives a finding another fingerprint, so its rule must also have less to say about the file. */
export function isGone(finding: Finding, before: readonly Finding[], after: readonly Finding[]): boolean {
  const alike = (findings: readonly Finding[]) =>
    findings.filter(({ rule, path }) => rule === finding.rule && path === finding.path);
  return (
    alike(after).length < alike(before).length && !after.some(({ fingerprint }) => fingerprint === finding.fingerprint)
  );
}

/** Whether the test that a finding is about ran and passed. Where the runner gives no lines, all of its file must. */
export function touchedTestsPass({ path, line }: Finding, results: readonly CheckResult[]): boolean {
  return results.some(({ check: { command }, tests, outcome }) => {
    if (!command) return false;
    if (!tests.some(({ file }) => file)) return outcome === "passed" && namesFile(command, path);
    const own = tests.filter(({ file, status }) => file === path && status !== "skipped");
    const above = Math.max(...own.map((test) => (test.line !== undefined && test.line <= line ? test.line : 0)));
    const touched = above > 0 ? own.filter((test) => test.line === above) : own;
    return touched.length > 0 && touched.every(({ status }) => status === "passed");
  });
}

export function nameOfFinding({ rule, path, line }: Finding): string {
  return `${quote(rule)} at ${quote(`${path}:${line}`)}`;
}
