import { expect, it } from "vitest";
import { isDemoted, weightsOf } from "../../../src/bot/learning/weights.ts";
import { Config } from "../../../src/config/schema.ts";

/** Oldest first: `+` was accepted and `-` rejected. */
const weigh = (rule: string, answers: string, learning = {}) =>
  weightsOf(
    [...answers].map((sign, id) => ({ id, rule, day: `2026-01-${10 + id}`, accepted: sign === "+" })),
    Config.parse({ learning }),
  );

it.each([
  ["fixed-sleep", "----", {}, 0.9],
  ["missing-case", "----", {}, 0.7],
  ["fixed-sleep", "-----", {}, 0.27],
  ["missing-case", "+++++", {}, 0.91],
  ["fixed-sleep", "+++++-----", {}, 0.27 + 0.7 * 0.4],
  ["fixed-sleep", "-----+++++", {}, 0.27 + 0.7 * 0.6],
  ["fixed-sleep", "-----", { pin: { "fixed-sleep": 1 } }, 1],
  ["fixed-sleep", "-----", { reset: "2026-01-11" }, 0.9],
])("weighs %s after %s with %j", (rule, answers, learning, weight) => {
  expect(weigh(rule, answers, learning)[0].weight).toBeCloseTo(weight);
});

it.each([
  ["fixed-sleep", "high", "---++", true],
  ["fixed-sleep", "high", "--+++", false],
  ["fixed-sleep", "critical", "-----", false],
  ["security", "medium", "-----", false],
])("decides whether %s, %s, leaves its line after %s", (rule, severity, answers, expected) => {
  expect(isDemoted({ rule, severity }, weigh(rule, answers))).toBe(expected);
});
