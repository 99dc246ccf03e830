// A report from another job is data. It says what was found, and never where that is to be published.
import type { GitHub } from "../github/client.ts";
import { downloadArtifact } from "../github/workflows.ts";
import { worstFirst } from "../report/finding.ts";
import { Report } from "../report/report.ts";
import { verdictOf } from "../report/verdict.ts";
import { decodeText } from "../support/decode.ts";
import { UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import { openZip } from "../support/zip.ts";
import { worstVerdict } from "./merge-reports.ts";

export const ARTIFACT_NAME = "assay-report";
export const MAX_REPORT_BYTES = 25 * 2 ** 20;

const CURE = "Give it as Assay wrote it, with `--format json`";

export function parseReport(bytes: Uint8Array): Report {
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes) ?? "");
  } catch {
    throw new UsageError("The report is not JSON", CURE);
  }
  const result = Report.safeParse(data);
  if (!result.success) {
    throw new UsageError(`The report is wrong at ${quote(result.error.issues[0]?.path.join(".") || "its top")}`, CURE);
  }
  const report = result.data;
  // A report may be red for its tests, but never milder than its own findings.
  const verdict = worstVerdict([report.verdict, verdictOf(report.findings, report.steps)]);
  return { ...report, verdict, findings: report.findings.toSorted(worstFirst) };
}

/** The report that a workflow run uploaded, if it did. */
export async function reportOfRun(github: GitHub, runId: number): Promise<Report | undefined> {
  const zip = await downloadArtifact(github, runId, { name: ARTIFACT_NAME, maxBytes: MAX_REPORT_BYTES });
  if (!zip) return undefined;
  const limits = { entries: 100, bytes: MAX_REPORT_BYTES };
  const [entry, ...others] = openZip(zip, { wanted: (name) => name.endsWith(".json"), limits });
  if (!entry || others.length > 0)
    throw new UsageError("The artifact does not hold one JSON file", "Upload only the report");
  return parseReport(entry.bytes());
}
