import { expect, it } from "vitest";
import { createReport, reaches } from "../../src/report/verdict.ts";

const findings = (count, severity, confidence = "confirmed") =>
  Array.from({ length: count }, (_, line) => ({
    rule: "a",
    severity,
    confidence,
    path: "a",
    line,
    message: "",
    fingerprint: "",
  }));

it.each([
  ["block", { findings: findings(1, "critical") }],
  ["block", { findings: findings(3, "high") }],
  ["block", { testsFailed: true }],
  ["warn", { findings: findings(2, "high") }],
  ["warn", { findings: findings(5, "medium"), steps: [{ name: "a", status: "failed" }] }],
  ["incomplete", { steps: [{ name: "a", status: "failed" }] }],
  ["pass", { findings: [...findings(4, "medium"), ...findings(9, "low")], steps: [{ name: "a", status: "skipped" }] }],
  ["pass", { findings: findings(3, "critical", "likely") }],
])("gives %s for case %#", (verdict, parts) => {
  expect(createReport("review", parts).verdict).toBe(verdict);
});

it("ranks incomplete as warn", () => {
  expect(["block", "warn", "never"].map((failOn) => reaches("incomplete", failOn))).toEqual([false, true, false]);
});
