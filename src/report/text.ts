import { styleText } from "node:util";
import { groupBy } from "../support/collections.ts";
import { oneLine, plural } from "../support/text.ts";
import type { Failure } from "./failure.ts";
import { type Finding, isEstablished, picturesOf, SEVERITIES } from "./finding.ts";
import type { Report, Section, Step } from "./report.ts";
import { terminalText } from "./terminal.ts";

type Style = "bold" | "dim" | "red" | "yellow" | "green" | "cyan";
type Paint = (style: Style, text: string) => string;

const SEVERITY_STYLES = { critical: "red", high: "red", medium: "yellow", low: "cyan" } as const;
const VERDICT_STYLES = { block: "red", warn: "yellow", incomplete: "yellow", pass: "green" } as const;
const MORE_TESTS_SHOWN = 5;
/** An audit has hundreds, which would bury its score and its advice. */
const AUDIT_FINDINGS_SHOWN = 10;

export function renderText(report: Report, colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? styleText(style, text, { validateStream: false }) : text);
  const groups = [...groupBy(report.failures, (failure) => failure.group).values()];
  const shown = report.score === undefined ? report.findings : report.findings.slice(0, AUDIT_FINDINGS_SHOWN);
  const hidden = report.findings.length - shown.length;
  const blocks = [
    ...groups.map((group) => failureBlock(group, paint)),
    ...shown.map((finding) => findingBlock(finding, paint)),
    ...(hidden > 0 ? [[paint("dim", `${plural(hidden, "more finding")}: see --format html or json`)]] : []),
    ...sectionsOf(report).map((section) => sectionBlock(section, paint)),
    [...report.steps.map((step) => stepLine(step, paint)), closingLine(report, paint)],
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

const inline = (text: string) => terminalText(oneLine(text));

function indented(text: string | undefined, margin = "  "): string[] {
  return text ? text.split("\n").map((line) => terminalText(margin + line).trimEnd()) : [];
}

function findingBlock(finding: Finding, paint: Paint): string[] {
  const { path, line, severity, rule, confidence, message, evidence, suggestion } = finding;
  const place = inline(line > 0 ? `${path}:${line}` : path);
  const label = inline(isEstablished(finding) ? rule : `${rule} (${confidence})`);
  return [
    `${paint("bold", place)}  ${paint(SEVERITY_STYLES[severity], severity)}  ${paint("dim", label)}`,
    ...indented(message),
    ...indented(evidence, "  │ ").map((text) => paint("dim", text)),
    ...(finding.steps ?? []).map((step, index) => `  ${index + 1}. ${inline(step)}`),
    ...picturesOf(finding).map(({ label, file }) => paint("dim", `  ${label}: ${inline(file)}`)),
    ...(suggestion ? ["  Suggestion:", ...indented(suggestion, "  │ ").map((text) => paint("green", text))] : []),
  ];
}

function failureBlock([first, ...others]: [Failure, ...Failure[]], paint: Paint): string[] {
  const place = first.path && (first.line ? `${first.path}:${first.line}` : first.path);
  const title = first.test ?? `${first.tool ?? "The step"} failed`;
  const names = others.map((failure) => failure.test ?? failure.path ?? failure.message).slice(0, MORE_TESTS_SHOWN);
  const comparison = first.expected !== undefined && first.actual !== undefined;
  return [
    `${paint("red", "✗")} ${paint("bold", inline(title))}  ${paint("dim", inline([place, first.kind].filter(Boolean).join("  ")))}`,
    ...indented(first.jobs?.length ? `In: ${first.jobs.join(", ")}` : undefined),
    ...indented(first.message),
    ...indented(comparison ? `Expected: ${first.expected ?? ""}\nActual:   ${first.actual ?? ""}` : undefined),
    ...indented(first.excerpt, "  │ ").map((text) => paint("dim", text)),
    ...indented(`Cause: ${first.cause}. ${first.reasons.join(" ")}`),
    ...indented(first.rerun && `Run it: ${first.rerun}`),
    ...indented(others.length > 0 ? `${others.length} more with this cause:` : undefined),
    ...names.map((name) => `    ${inline(name)}`),
    ...(others.length > names.length ? ["    …"] : []),
  ];
}

function sectionsOf({ sections = [], notReviewed = [], ignores = [], siteMap }: Report): Section[] {
  // A crawl has a shorter account of its own.
  const unread = siteMap ? [] : notReviewed;
  const lists = [
    {
      title: "Ignores that this change adds",
      items: ignores.map((entry) => `${entry.path}:${entry.line} ${entry.rule}: ${entry.reason}`),
    },
    { title: "Not reviewed", items: unread.map(({ path, reason }) => `${path}: ${reason}`) },
  ];
  return [...sections, ...lists.filter(({ items }) => items.length > 0)];
}

function sectionBlock({ title, text, items = [], table, code }: Section, paint: Paint): string[] {
  return [
    paint("bold", inline(title)),
    ...indented(text),
    ...items.map((item) => `  - ${inline(item)}`),
    ...(table ? tableLines([table.columns, ...table.rows]) : []),
    ...indented(code?.text),
  ];
}

function tableLines(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(inline));
  const widths = cells[0]?.map((_, column) =>
    cells.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  return cells.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths?.[column] ?? 0)).join("  ")}`.trimEnd());
}

function stepLine({ name, status, reason }: Step, paint: Paint): string {
  return paint(status === "failed" ? "yellow" : "dim", inline(`${status}: ${name}${reason ? ` (${reason})` : ""}`));
}

function closingLine({ command, verdict, findings, failures }: Report, paint: Paint): string {
  const bySeverity = groupBy(findings, (finding) => finding.severity);
  const counts = SEVERITIES.filter((severity) => bySeverity.has(severity)).map(
    (severity) => `${bySeverity.get(severity)?.length ?? 0} ${severity}`,
  );
  const totals = [
    ...(failures.length > 0 ? [plural(failures.length, "failure")] : []),
    ...(findings.length > 0 ? [`${plural(findings.length, "finding")} (${counts.join(", ")})`] : []),
  ];
  // Explaining someone else's failure passes, but saying so beside the failure would mislead.
  const outcome = verdict === "pass" && failures.length > 0 ? [] : [paint(VERDICT_STYLES[verdict], verdict)];
  return `Assay ${inline(command)}: ${[...outcome, totals.join(", ") || "no findings"].join(", ")}`;
}
