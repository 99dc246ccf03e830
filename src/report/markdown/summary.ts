import { groupBy, sum, uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { isUrl, worstFirst } from "../finding.ts";
import type { Section } from "../report.ts";
import { blocks, bullets, cell, code, codeBlock, folded, inline, link, paragraphs } from "./escape.ts";
import { failureBlock } from "./failures.ts";
import { findingBlock, findingLine, isMinor, place } from "./findings.ts";
import { fitted, type Result } from "./result.ts";

export interface Setting {
  commit?: string;
  /** Where the commit's files are shown, such as `https://github.com/OWNER/REPO/blob/COMMIT`. */
  filesUrl?: string;
  maxBytes: number;
}

/** The results of one or more commands as one text. */
export function renderSummary(results: readonly Result[], { commit, filesUrl, maxBytes }: Setting): string {
  const title = `**Assay: ${headline(results)}**${commit ? ` (commit ${code(commit.slice(0, 7))})` : ""}`;
  return fitted(maxBytes, (trim) => {
    const shown = results.map(trim);
    const own = shown.filter(({ advisory }) => !advisory);
    const fromForks = shown.filter(({ advisory }) => advisory).map((result) => withoutFindingsOf(own, result));
    return blocks(
      title,
      body(own, filesUrl),
      fromForks.length > 0 && "**From the fork's own run.** The fork controls this part, so it is not verified.",
      body(fromForks, filesUrl),
      whatRan(shown),
    );
  });
}

/** One result with no headline, for a text that has its own. */
export function renderDetails(result: Result, { filesUrl, maxBytes }: Setting): string {
  return fitted(maxBytes, (trim) => {
    const shown = [trim(result)];
    return blocks(body(shown, filesUrl), whatRan(shown));
  });
}

/** Plain words that need no escaping, such as "2 things to look at". */
export function headline(results: readonly Result[]): string {
  const reports = results.map(({ report }) => report);
  const { failures, findings } = merged(results);
  const minor = findings.filter(isMinor).length;
  const major = failures.length + findings.length - minor;
  const unread = reports.flatMap(({ notReviewed = [] }) => notReviewed);
  const unit = unread.every(({ path }) => isUrl(path)) ? "page" : "file";
  const gap = reports.some(({ steps }) => steps.some(({ status }) => status === "failed"))
    ? "not everything ran"
    : unread.length > 0 && `${plural(unread.length, unit)} not reviewed`;
  const found = major > 0 ? `${plural(major, "thing")} to look at` : minor > 0 && plural(minor, "minor note");
  const isCut = found && results.some(({ omitted }) => omitted);
  const isRed = reports.some(({ verdict }) => verdict === "block" || verdict === "warn");
  const text = [found, gap].filter(Boolean).join(", ") || (isRed ? "something to look at" : "nothing to look at");
  return isCut ? `at least ${text}` : text;
}

/** Whether a result is worth a new comment. All else shows in the check run alone. */
export function isWorthSaying({ report: { findings, failures, ignores = [] } }: Result): boolean {
  return findings.length + failures.length + ignores.length > 0;
}

function withoutFindingsOf(others: readonly Result[], result: Result): Result {
  const known = new Set(merged(others).findings.map(({ fingerprint }) => fingerprint));
  const findings = result.report.findings.filter(({ fingerprint }) => !known.has(fingerprint));
  return { ...result, report: { ...result.report, findings } };
}

function merged(results: readonly Result[]) {
  const failures = results.flatMap(({ report }) => [...groupBy(report.failures, ({ group }) => group).values()]);
  const findings = results.flatMap(({ report }) => report.findings).sort(worstFirst);
  return { failures, findings: uniqueBy(findings, ({ fingerprint, line }) => `${fingerprint} ${line}`) };
}

function body(results: readonly Result[], filesUrl?: string): string {
  const { failures, findings } = merged(results);
  const reports = results.map(({ report }) => report);
  const commented = new Set(results.flatMap((result) => result.commented ?? []));
  const minor = findings.filter(isMinor).map((each) => findingLine(each, filesUrl));
  const omitted = sum(results.map((result) => result.omitted ?? 0));
  const dismissed = sum(results.map((result) => result.dismissed ?? 0));
  const failedSteps = reports.flatMap(({ steps }) => steps).filter(({ status }) => status === "failed");
  const ignores = reports
    .flatMap((report) => report.ignores ?? [])
    .map((ignore) => `${place(ignore, filesUrl)} ${code(ignore.rule)}: ${inline(ignore.reason)}`);
  const unread = reports
    .flatMap((report) => report.notReviewed ?? [])
    .map(({ path, reason }) => `${code(path)}: ${inline(reason)}`);
  return blocks(
    ...failures.map((group) => failureBlock(group, filesUrl)),
    results.some(({ offersFix }) => offersFix) && "`/qa fix` opens a draft fix.",
    ...findings
      .filter((finding) => !isMinor(finding))
      .map((finding) => (commented.has(finding.fingerprint) ? findingLine : findingBlock)(finding, filesUrl)),
    ...failedSteps.map(({ name, reason = "" }) => `**Did not finish:** ${inline(`${name}. ${reason}`)}`),
    ...reports.flatMap(({ sections = [] }) => sections.map(sectionBlock)),
    ignores.length > 0 && blocks("**Ignores that this change adds**", bullets(ignores)),
    minor.length > 0 && folded(plural(minor.length, "minor note"), bullets(minor)),
    unread.length > 0 && folded("Not reviewed", bullets(unread)),
    omitted > 0 && `${plural(omitted, "more is", "more are")} not shown, for lack of room.`,
    dismissed > 0 && `${plural(dismissed, "finding was", "findings were")} dismissed.`,
  );
}

function sectionBlock({ title, text = "", items = [], table, code: listing, folded: isFolded }: Section): string {
  const content = blocks(
    paragraphs(text),
    bullets(items.map(inline)),
    table && tableBlock(table),
    listing && codeBlock(listing.text, listing.language),
  );
  return isFolded ? folded(title, content) : blocks(`**${inline(title)}**`, content);
}

function tableBlock({ columns, rows }: NonNullable<Section["table"]>): string {
  const lines = [columns.map(cell), columns.map(() => "---"), ...rows.map((row) => row.map(cell))];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function whatRan(results: readonly Result[]): string {
  const parts = results.map(({ report: { command, verdict, failures, steps, score }, runUrl }) => {
    // Triage passes once it has explained a failure, and that word would mislead here.
    const outcome = verdict === "pass" && failures.length > 0 ? "done" : verdict;
    const scored = score === undefined ? "" : `, score ${score}`;
    const run = runUrl ? ` (${link("workflow run", runUrl)})` : "";
    const lines = steps.map(
      ({ name, status, reason }) => `${status}: ${inline(reason ? `${name} (${reason})` : name)}`,
    );
    return blocks(`${code(command)}: ${outcome}${scored}${run}`, bullets(lines));
  });
  return parts.length > 0 ? folded("What ran", blocks(...parts)) : "";
}
