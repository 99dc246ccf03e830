import { type Finding, type Severity, worstFirst } from "../../report/finding.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import type { Outcome, Todo } from "../dimension.ts";
import type { Evidence } from "../evidence/evidence.ts";
import { finding, standing, type Target } from "../findings.ts";
import type { Advisory } from "../security/advisories.ts";
import { findSecrets } from "../security/secrets.ts";

/** What each finding takes off, and the most that all of its severity can. */
const COSTS: Record<Severity, { each: number; most: number; risk: number }> = {
  critical: { each: 1, most: 1, risk: 100 },
  high: { each: 0.25, most: 0.75, risk: 65 },
  medium: { each: 0.05, most: 0.2, risk: 25 },
  low: { each: 0.01, most: 0.05, risk: 2 },
};

export async function judgeSecurity(advisories: Evidence["advisories"], target: Target): Promise<Outcome> {
  const { findings: secrets, scanned } = await findSecrets(target);
  if (scanned === 0 && !advisories.value) return { reason: "found no text files to scan" };
  const findings = (await standing([...secrets, ...(advisories.value ?? []).map(vulnerability)], target)).sort(
    worstFirst,
  );
  const costs = [...groupBy(findings, ({ severity }) => severity)].map(([severity, { length }]) =>
    Math.min(COSTS[severity].most, COSTS[severity].each * length),
  );
  const count = (rule: string, ...severities: Severity[]) =>
    findings.filter((one) => one.rule === rule && severities.includes(one.severity)).length;
  const dependencies = [
    { name: "critical advisories", value: count("vulnerable-dependency", "critical"), max: 0 },
    { name: "high advisories", value: count("vulnerable-dependency", "high"), max: 0 },
    { name: "lesser advisories", value: count("vulnerable-dependency", "medium", "low") },
  ];
  const samples = count("committed-secret", "low");
  return {
    grade: Math.max(0, 1 - sum(costs)),
    reason: `${plural(scanned, "file")} scanned for secrets; dependencies${advisories.value ? " from" : " not measured:"} ${advisories.origin}`,
    measurements: [
      { name: "committed secrets", value: count("committed-secret", "critical", "high", "medium"), max: 0 },
      ...(samples > 0 ? [{ name: "keys in tests and docs", value: samples }] : []),
      ...(advisories.value ? dependencies : []),
    ],
    findings,
    todos: [...groupBy(findings, ({ rule, severity }) => `${rule} ${severity}`).values()].map(todoOf),
  };
}

function vulnerability({ name, severity, title, id, fix, path }: Advisory): Finding {
  const cure = fix ? `Upgrade to ${quote(fix)}.` : "Upgrade it, or replace it if there is no fix.";
  const message = `The dependency ${quote(name)} has a known vulnerability: ${quote(title, 160)}. ${cure}`;
  return finding("vulnerable-dependency", `${name} ${id}`, {
    severity,
    path,
    line: 0,
    message,
    evidence: id || undefined,
  });
}

function todoOf([{ path, line, message, severity }, ...others]: [Finding, ...Finding[]]): Todo {
  const more =
    others.length > 0
      ? ` ${others.length} more of this kind ${others.length === 1 ? "is" : "are"} among the findings.`
      : "";
  return { path, line, text: message + more, risk: COSTS[severity].risk };
}
