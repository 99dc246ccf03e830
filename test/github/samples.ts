import type { Finding } from "../../src/report/finding.ts";
import { createReport, type ReportParts } from "../../src/report/verdict.ts";

export function finding(fields: Partial<Finding> = {}): Finding {
  const { path = "a.test.js", line = 1 } = fields;
  const fingerprint = `${path}:${line}`;
  const message = `Problem at ${fingerprint}.`;
  return { rule: "tautology", severity: "high", confidence: "confirmed", path, line, message, fingerprint, ...fields };
}

export function report(findings: Finding[], parts: ReportParts = {}, command = "review") {
  return createReport(command, { findings, steps: [{ name: "rules", status: "ran" }], ...parts });
}

export const failure = (fields = {}) => ({
  group: "g",
  kind: "test" as const,
  cause: "this-change" as const,
  reasons: [],
  message: "It broke",
  excerpt: "",
  ...fields,
});

export const numberedLines = (count: number, word = "line") =>
  Array.from({ length: count }, (_, index) => `${word} ${index + 1}\n`).join("");
