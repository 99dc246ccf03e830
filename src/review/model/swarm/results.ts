import { plainText } from "../../../model/plain-text.ts";
import type { WorkItem } from "../../../report/details/model.ts";
import type { Section } from "../../../report/report.ts";
import { quote } from "../../../support/text.ts";
import type { Candidate } from "../checks/screen.ts";
import type { Review } from "../reviewer.ts";

const PRIORITIES = { critical: "P0", high: "P1", medium: "P2", low: "P3" } as const;

/** The swarm's own parts of a report: who looked at what, and the work that follows, most urgent first. */
export function swarmResults(reviews: Review[], kept: Candidate[]): { workItems: WorkItem[]; sections: Section[] } {
  const workItems = kept.map(({ finding, claim, reviewers }) => ({
    fingerprint: finding.fingerprint,
    priority: PRIORITIES[finding.severity],
    specialists: reviewers,
    problem: plainText(claim.message),
    fix: plainText(claim.fix),
    test: plainText(claim.test ?? ""),
  }));
  const ranking = {
    title: "Swarm findings by priority",
    folded: true,
    table: {
      columns: ["Priority", "Place", "Kind", "Confidence", "Agreement"],
      rows: kept.map(({ finding: { severity, path, line, rule, confidence }, reviewers }) => [
        PRIORITIES[severity],
        quote(`${path}:${line}`),
        rule,
        confidence,
        `${reviewers.length} (${reviewers.join(", ")})`,
      ]),
    },
  };
  const specialists = {
    title: "Specialists",
    folded: true,
    table: {
      columns: ["Specialist", "Files reviewed", "Claims"],
      rows: reviews.map(({ reviewer: { name, assignments }, claims, failed }) => [
        name,
        `${assignments.length - failed.length} of ${assignments.length}`,
        String(claims.length),
      ]),
    },
  };
  return { workItems, sections: kept.length > 0 ? [ranking, specialists] : [specialists] };
}
