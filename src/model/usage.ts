import type { ModelUsage } from "../report/details/model.ts";
import type { Section } from "../report/report.ts";
import { plural, quote } from "../support/text.ts";
import type { Model } from "./model.ts";
import { dollars, hasPrice, promptTokens } from "./prices.ts";

/** What a run spent, as parts of its report. `notes` are listed below the cost. */
export function usageParts(model: Model, notes: string[] = []): { usage: ModelUsage; sections: Section[] } {
  const usage = model.usage();
  const count = (tokens: number) => tokens.toLocaleString("en");
  const spent =
    `${dollars(usage.costUsd)} of a ${dollars(usage.budgetUsd)} budget, in ${plural(usage.calls, "call")}: ` +
    `${count(promptTokens(usage))} tokens in (${count(usage.cacheReadTokens)} cached), ${count(usage.outputTokens)} out.`;
  const unpriced = usage.models
    .filter((name) => !hasPrice(name, model.settings))
    .map((name) => `The price of ${quote(name)} is unknown, so a high one is assumed. Set it in \`model.prices\`.`);
  const items = [...notes, ...unpriced];
  const isIdle = usage.calls === 0 && items.length === 0;
  return { usage, sections: isIdle ? [] : [{ title: "Model cost", text: spent, items, folded: true }] };
}
