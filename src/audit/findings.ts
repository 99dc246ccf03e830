import type { AuditRuleId } from "../config/audit.ts";
import { applyPolicy } from "../config/policy.ts";
import type { Config } from "../config/schema.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { type Finding, fingerprint } from "../report/finding.ts";
import { distinct } from "../review/findings.ts";
import { withoutIgnored } from "../review/ignoring.ts";
import { redact } from "../support/redact.ts";

/** What a dimension reads. */
export interface Target {
  head: Snapshot;
  config: Config;
}

type Facts = Pick<Finding, "severity" | "path" | "line" | "message"> &
  Partial<Pick<Finding, "confidence" | "evidence">>;

/** `subject` says what it is about, in words that outlast a moved line. */
export function finding(rule: AuditRuleId, subject: string, { message, evidence, ...facts }: Facts): Finding {
  return {
    rule,
    confidence: "confirmed",
    ...facts,
    message: redact(message),
    evidence: evidence && redact(evidence),
    fingerprint: fingerprint(rule, facts.path, subject),
  };
}

/** The findings that neither the config nor an `assay-ignore` comment silences. Only these cost points. */
export async function standing(findings: Finding[], { head, config }: Target): Promise<Finding[]> {
  const placed = applyPolicy(findings, config).map((one) => ({
    finding: one,
    scope: one.line > 0 ? { first: one.line, last: one.line } : undefined,
  }));
  const kept = await withoutIgnored(placed, head);
  // Several may share a place, as the advisories of one manifest do, so only their fingerprints are told apart.
  const unique = distinct(kept.map((one, index) => ({ ...one, line: index })));
  return unique.map((one) => ({ ...one, line: kept[one.line]?.line ?? 0 }));
}
