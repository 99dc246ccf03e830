import { pathToFileURL } from "node:url";
import { version } from "../support/assets.ts";
import type { Failure } from "./failure.ts";
import { type Finding, isUrl, picturesOf } from "./finding.ts";
import type { Report } from "./report.ts";

const LEVELS = { critical: "error", high: "error", medium: "warning", low: "note" } as const;

/** The report as a SARIF 2.1.0 log, which GitHub code scanning and most editors read. */
export function toSarif(report: Report): object {
  const results = [...report.findings.map(findingResult), ...report.failures.map(failureResult)];
  const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({ id }));
  const notifications = [
    ...report.steps
      .filter(({ status }) => status !== "ran")
      .map(({ name, status, reason = "" }) => ({
        level: status === "failed" ? "error" : "note",
        message: message(`${name} ${status}: ${reason}`),
      })),
    ...(report.notReviewed ?? []).map(({ path, reason }) => ({
      level: "warning",
      message: message(`Not reviewed: ${reason}`),
      locations: [location(path)],
    })),
  ];
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Assay", version: version(), rules } },
        invocations: [
          {
            executionSuccessful: report.steps.every(({ status }) => status !== "failed"),
            toolExecutionNotifications: notifications,
          },
        ],
        results,
      },
    ],
  };
}

function findingResult(finding: Finding) {
  const { path, line, endLine = line, suggestion, severity, confidence, evidence } = finding;
  const replacement = { deletedRegion: { startLine: line, endLine }, insertedContent: { text: suggestion } };
  const fix = { artifactChanges: [{ artifactLocation: { uri: uriOf(path) }, replacements: [replacement] }] };
  const attachments = picturesOf(finding).map(({ label, file }) => ({
    description: message(label),
    artifactLocation: { uri: pathToFileURL(file).href },
  }));
  return {
    ruleId: finding.rule,
    level: LEVELS[severity],
    message: message(finding.message),
    locations: [location(path, line, endLine)],
    partialFingerprints: { "assay/v1": finding.fingerprint },
    fixes: suggestion === undefined ? undefined : [fix],
    attachments: attachments.length > 0 ? attachments : undefined,
    properties: { severity, confidence, evidence, steps: finding.steps },
  };
}

function failureResult({ kind, test, path, line, cause, reasons, ...failure }: Failure) {
  return {
    ruleId: `failure/${kind}`,
    level: "error",
    message: message(test ? `${test}: ${failure.message}` : failure.message),
    locations: path ? [location(path, line)] : [],
    properties: { cause, reasons },
  };
}

/** In a SARIF message, square brackets start a link and braces a placeholder. */
function message(text: string) {
  return { text: text.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g, "\\$&").replace(/\{\d+\}/g, "{$&}") };
}

function location(path: string, startLine = 0, endLine = startLine) {
  const region = startLine > 0 ? { startLine, endLine } : undefined;
  return { physicalLocation: { artifactLocation: { uri: uriOf(path) }, region } };
}

function uriOf(path: string): string {
  return isUrl(path) ? path : path.split("/").map(encodeURIComponent).join("/");
}
