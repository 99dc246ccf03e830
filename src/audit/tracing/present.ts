import type { TracedCriterion } from "../../report/details/audit.ts";
import type { Finding } from "../../report/finding.ts";
import type { Section } from "../../report/report.ts";
import { quote, truncate } from "../../support/text.ts";
import { finding } from "../findings.ts";

const STATUSES = ["missing", "partial", "covered"] as const;
const ROWS_SHOWN = 100;

const titleOf = ({ id, text }: TracedCriterion) => (id ? `${id}: ${text}` : text);

export function tally(criteria: TracedCriterion[]): string {
  return STATUSES.toReversed()
    .map((status) => `${criteria.filter((one) => one.status === status).length} ${status}`)
    .join(", ");
}

export function criteriaSection(title: string, criteria: TracedCriterion[]): Section {
  const ordered = STATUSES.flatMap((status) => criteria.filter((one) => one.status === status));
  const rows = ordered.slice(0, ROWS_SHOWN).map((criterion) => {
    const {
      status,
      matchedBy = "",
      note,
      tests: [test],
    } = criterion;
    const place = test ? `${test.path}:${test.line}` : "";
    return [truncate(titleOf(criterion), 90), status, matchedBy, note ? `${place} (${note})` : place];
  });
  const cut = ordered.length > rows.length ? ` The JSON report lists all ${ordered.length}.` : "";
  return {
    title,
    text: `${tally(criteria)}.${cut}`,
    table: { columns: ["Criterion", "Status", "Matched by", "Test"], rows },
  };
}

/** A test may check a criterion in other words, so a gap is only suspected and never counts towards the verdict. */
export function gapFinding(criterion: TracedCriterion, place: Pick<Finding, "path" | "line">): Finding {
  const {
    id,
    text,
    status,
    note = "",
    source,
    tests: [test],
  } = criterion;
  const what = `${quote(titleOf(criterion), 160)}${source.startsWith("#") ? ` of ${source}` : ""}`;
  const message =
    status === "missing"
      ? `Found no test for the criterion ${what}. Write one, or put ${id ? quote(id) : "its words"} in the name of the test that checks it.`
      : `The criterion ${what} is only partly covered: ${note}.`;
  const evidence = test && `${test.path}:${test.line} ${test.test}`;
  return finding("untested-criterion", `${source} ${id ?? text}`, {
    ...place,
    severity: status === "missing" ? "medium" : "low",
    confidence: "suspected",
    message,
    evidence,
  });
}
