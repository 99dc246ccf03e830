import type { Change } from "../repo/change.ts";
import type { Finding } from "../report/finding.ts";
import type { Result } from "../report/markdown/result.ts";
import { headline, renderSummary } from "../report/markdown/summary.ts";
import type { Report } from "../report/report.ts";
import { createReport, type FailOn, reaches, verdictOf } from "../report/verdict.ts";
import { failureAnnotations } from "./annotations.ts";
import type { OwnComment } from "./comments.ts";
import { dismissThumbedDown } from "./dashboard/votes.ts";
import { isForbidden } from "./errors.ts";
import { dismissedFingerprints, findingComments, settleComments } from "./finding-comments.ts";
import { marked, packResults, type Results } from "./markers.ts";
import { placeFindings, postReview } from "./review.ts";
import { syncSummary } from "./summary-comment.ts";
import { isCurrent, MAX_BODY_BYTES, type Target } from "./target.ts";

export interface Publication {
  producer: string;
  result: Result;
  failOn: FailOn;
  /** Given for a whole, trusted result: only that may comment on lines and close threads. */
  review?: { change: () => Promise<Change>; limit: number; isDemoted?: (finding: Finding) => boolean };
}

export interface Published {
  /** Without what people have dismissed. */
  result: Result;
  summaryUrl?: string;
  /** The token may not comment. */
  readOnly: boolean;
  /** The pull request shows another commit, so there was only the check run to write. */
  isOvertaken: boolean;
}

/** Puts a result on GitHub: review, check run and summary. Doing it again changes nothing. */
export async function publish(target: Target, publication: Publication): Promise<Published> {
  const { producer, failOn, review } = publication;
  let readOnly = false;
  async function ifAllowed<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return readOnly ? undefined : await work();
    } catch (error) {
      if (!isForbidden(error)) throw error;
      readOnly = true;
      return undefined;
    }
  }

  // Events come in any order. A commit that a push has replaced gets its check run and no more.
  const mayComment = await isCurrent(target);
  const readComments = async () => dismissThumbedDown(target, await findingComments(target));
  const comments = (target.number > 0 && (await ifAllowed(readComments))) || [];
  const result = withoutDismissed(publication.result, comments);
  if (mayComment && review) {
    result.commented = await ifAllowed(() => commentOnLines(target, producer, result.report, comments, review));
  }

  const results: Results = { [producer]: result };
  const { head: commit, filesUrl } = target;
  const isChecked = await target.checks.finish(producer, {
    conclusion: conclusionOf(result, failOn),
    title: headline([result]).replace(/^./, (letter) => letter.toUpperCase()),
    summary: renderSummary([{ ...result, commented: [] }], { commit, filesUrl, maxBytes: MAX_BODY_BYTES }),
    text: marked("result", { results: packResults(results, MAX_BODY_BYTES) }, ""),
    annotations: result.advisory ? [] : failureAnnotations(result.report.failures),
  });
  const summaryUrl = mayComment ? await ifAllowed(() => syncSummary(target, isChecked ? {} : results)) : undefined;
  return { result, summaryUrl, readOnly, isOvertaken: target.number > 0 && !mayComment };
}

/** Gives the fingerprints of all findings that now have a comment. */
async function commentOnLines(
  target: Target,
  producer: string,
  report: Report,
  comments: readonly OwnComment[],
  { change, limit, isDemoted }: NonNullable<Publication["review"]>,
): Promise<string[]> {
  const said = new Set(comments.map(({ fields }) => fields.fingerprint));
  const trusted = report.findings.filter((finding) => !isDemoted?.(finding));
  const worst = trusted.length > 0 ? await placeFindings(trusted, await change(), limit) : [];
  const unsaid = worst.filter(({ finding }) => !said.has(finding.fingerprint));
  if (unsaid.length > 0 && (await postReview(target, producer, unsaid))) {
    for (const { finding } of unsaid) said.add(finding.fingerprint);
  }
  const own = comments.filter(({ fields }) => fields.producer === producer);
  await settleComments(target, own, report);
  return report.findings.map(({ fingerprint }) => fingerprint).filter((fingerprint) => said.has(fingerprint));
}

function withoutDismissed(result: Result, comments: readonly OwnComment[]): Result {
  const dismissed = dismissedFingerprints(comments);
  const { report } = result;
  const findings = report.findings.filter(({ fingerprint }) => !dismissed.has(fingerprint));
  const count = report.findings.length - findings.length;
  if (count === 0) return { ...result };
  const { verdict } = createReport(report.command, { findings, steps: report.steps, testsFailed: hasRedTests(report) });
  return { ...result, report: { ...report, findings, verdict }, dismissed: (result.dismissed ?? 0) + count };
}

/** Whether the report blocks for tests that Assay ran, which no dismissal changes. */
function hasRedTests({ command, verdict, findings, failures, steps }: Report): boolean {
  if (verdict !== "block") return false;
  return verdictOf(findings, steps) !== "block" || (failures.length > 0 && command !== "triage");
}

function conclusionOf({ report: { verdict }, advisory }: Result, failOn: FailOn) {
  if (advisory) return "neutral";
  if (verdict === "pass") return "success";
  return reaches(verdict, failOn) ? "failure" : "neutral";
}
