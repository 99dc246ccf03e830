import { MODEL_RULE_IDS } from "../../config/model.ts";
import type { Config } from "../../config/schema.ts";
import type { Finding } from "../../report/finding.ts";
import { groupBy, sum, uniqueBy } from "../../support/collections.ts";
import type { Sample } from "../dashboard/history.ts";

export interface RuleWeight {
  rule: string;
  accepted: number;
  rejected: number;
  weight: number;
  isPinned: boolean;
}

const START = { rule: 0.9, model: 0.7 };
const MIN_SAMPLES = 5;
const SHARE_OF_START = 0.3;
const RECENT = { samples: 5, weight: 1.5 };
const MIN_INLINE_WEIGHT = 0.6;
const SECURITY_RULE = /security|supply-chain|secret|vulnerab/;
const MAX_REASONS = 20;

function remembered(samples: readonly Sample[], { learning: { reset = "" } }: Config): Sample[] {
  return samples.filter(({ day }) => day >= reset);
}

/** Of each rule that has a sample or a pin, the least trusted first. `samples` are oldest first. */
export function weightsOf(samples: readonly Sample[], config: Config): RuleWeight[] {
  const byRule = groupBy(remembered(samples, config), ({ rule }) => rule);
  const pins = new Map(Object.entries(config.learning.pin));
  return [...new Set([...byRule.keys(), ...pins.keys()])]
    .map((rule) => {
      const own = byRule.get(rule) ?? [];
      const accepted = own.filter((sample) => sample.accepted).length;
      const weight = pins.get(rule) ?? learnedWeight(rule, own);
      return { rule, accepted, rejected: own.length - accepted, weight, isPinned: pins.has(rule) };
    })
    .sort((a, b) => a.weight - b.weight);
}

function learnedWeight(rule: string, samples: readonly Sample[]): number {
  const start = MODEL_RULE_IDS.some((id) => id === rule) ? START.model : START.rule;
  if (samples.length < MIN_SAMPLES) return start;
  const weights = samples.map((_, index) => (index >= samples.length - RECENT.samples ? RECENT.weight : 1));
  const rate = sum(weights.filter((_, index) => samples[index]?.accepted)) / sum(weights);
  return SHARE_OF_START * start + (1 - SHARE_OF_START) * rate;
}

export function isWeak({ rule, weight }: RuleWeight): boolean {
  return weight < MIN_INLINE_WEIGHT && !SECURITY_RULE.test(rule);
}

/** Whether a finding goes to the summary, where it would have had a comment on its line. */
export function isDemoted({ rule, severity }: Finding, weights: readonly RuleWeight[]): boolean {
  return severity !== "critical" && weights.some((entry) => entry.rule === rule && isWeak(entry));
}

/** The latest reasons given with `/qa dismiss`, newest first. */
export function reasonsOf(samples: readonly Sample[], config: Config): { rule: string; reason: string }[] {
  const given = remembered(samples, config).flatMap(({ rule, reason }) => (reason ? [{ rule, reason }] : []));
  return uniqueBy(given.reverse(), ({ rule, reason }) => `${rule} ${reason}`).slice(0, MAX_REASONS);
}
