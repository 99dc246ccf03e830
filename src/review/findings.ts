import { contains } from "../code/ast/walk.ts";
import type { Edit } from "../code/checks/check.ts";
import type { Source, Span } from "../code/source.ts";
import { fullName } from "../code/suites.ts";
import { type Finding, fingerprint } from "../report/finding.ts";
import { groupBy } from "../support/collections.ts";
import { redact } from "../support/redact.ts";
import { digest, truncate } from "../support/text.ts";
import type { ChangeProblem, Rule } from "./rule.ts";

const EVIDENCE_LINES = 8;
const EVIDENCE_WIDTH = 200;

/** A finding, with the lines in which an `assay-ignore` comment speaks of it. */
export interface Placed {
  finding: Finding;
  /** Its test's lines. Where unset, the whole file. */
  scope?: { first: number; last: number };
}

export interface Reported extends ChangeProblem {
  rule: Rule;
}

/** Drops the problems that a more specific rule has reported on the same test, and makes findings of the rest. */
export function place(problems: Reported[]): Placed[] {
  const byTest = groupBy(problems, ({ test }) => test);
  const yields = ({ rule, test }: Reported) =>
    test && byTest.get(test)?.some((other) => rule.yieldsTo?.includes(other.rule.id));
  return problems.filter((problem) => !yields(problem)).map(placeOne);
}

function placeOne({ rule, file, side, at, message, severity, evidence, edit, test }: Reported): Placed {
  const { source, path } = file;
  const line = source.lineAt(edit ? edit.start : at.start);
  const endLine = edit && source.lineAt(edit.end);
  const subject = source
    .slice(at)
    .slice(0, 200)
    .replace(/[\s"'`;,]/g, "");
  const finding: Finding = {
    rule: rule.id,
    severity: severity ?? rule.severity,
    confidence: "confirmed",
    path,
    line,
    endLine: endLine === line ? undefined : endLine,
    side,
    message: redact(message),
    evidence: redact(evidence ?? excerpt(source, at)),
    suggestion: edit && applied(source, edit),
    fingerprint: fingerprint(rule.id, path, test ? fullName(test) : "", subject),
  };
  const scope = test && contains(test.at, at) ? test.at : at;
  const isLocal = !side && !rule.isAboutFile;
  return {
    finding,
    scope: isLocal ? { first: source.lineAt(scope.start), last: source.lineAt(scope.end) } : undefined,
  };
}

/** The whole lines of a span, without their common indentation. */
export function excerpt(source: Source, span: Span): string {
  const first = source.lineAt(span.start);
  const last = source.lineAt(Math.max(span.start, span.end - 1));
  const lines = source.slice(source.lineSpan(first, Math.min(last, first + EVIDENCE_LINES - 1))).split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const shown = lines.map((line) => truncate(line.slice(margin), EVIDENCE_WIDTH));
  return [...shown, ...(last >= first + EVIDENCE_LINES ? ["…"] : [])].join("\n");
}

export function beforeAndAfter(before: string, after = ""): string {
  const marked = (mark: string, text: string) => (text ? text.split("\n").map((line) => `${mark} ${line}`) : []);
  return [...marked("-", before), ...marked("+", after)].join("\n");
}

function applied(source: Source, edit: Edit): string {
  const { start, end } = source.lineSpan(source.lineAt(edit.start), source.lineAt(edit.end));
  return source.text.slice(start, edit.start) + edit.text + source.text.slice(edit.end, end);
}

/** One finding a rule and line, and a fingerprint of its own for each of several that read alike. */
export function distinct(findings: Finding[]): Finding[] {
  const byPlace = groupBy(findings, ({ rule, path, line, side }) => [rule, path, line, side].join("\0"));
  const alike = groupBy(
    [...byPlace.values()].map(([first]) => first),
    (finding) => finding.fingerprint,
  );
  return [...alike.values()].flatMap((group) =>
    group.map((finding, index) =>
      index === 0 ? finding : { ...finding, fingerprint: digest(finding.fingerprint, String(index)) },
    ),
  );
}
