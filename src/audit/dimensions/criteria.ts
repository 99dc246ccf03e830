import type { TracedCriterion } from "../../report/details/audit.ts";
import { plural } from "../../support/text.ts";
import { gradeShare, type Outcome, share } from "../dimension.ts";
import { standing, type Target } from "../findings.ts";
import { criteriaSection, gapFinding, tally } from "../tracing/present.ts";

export async function judgeCriteria(criteria: TracedCriterion[], target: Target): Promise<Outcome> {
  if (criteria.length === 0)
    return { reason: "found no PRD, user stories, Gherkin file or features.json with criteria" };
  const withStatus = (status: TracedCriterion["status"]) => criteria.filter((one) => one.status === status);
  const [covered, partial, missing] = [withStatus("covered"), withStatus("partial"), withStatus("missing")];
  const min = target.config.audit.thresholds["criteria-covered"];
  const findings = await standing(
    [...missing, ...partial].map((one) => gapFinding(one, { path: one.source, line: one.line })),
    target,
  );
  const [first, ...others] = findings;
  const more = others.length > 0 ? ` ${plural(others.length, "more criterion is", "more criteria are")} open.` : "";
  const risk = (missing.length > 0 ? 30 : 15) + (25 * findings.length) / criteria.length;
  return {
    grade: gradeShare(share("", covered.length + partial.length / 2, criteria.length, { min })),
    reason: `${plural(criteria.length, "criterion", "criteria")}: ${tally(criteria)}`,
    measurements: [
      share("criteria covered", covered.length, criteria.length, { min }),
      { name: "partly covered", value: partial.length },
      { name: "missing", value: missing.length },
    ],
    findings,
    todos: first && [{ path: first.path, line: first.line, text: first.message + more, risk }],
    sections: [criteriaSection("Acceptance criteria", criteria)],
  };
}
