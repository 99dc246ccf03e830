import type { ModelSettings, Role } from "../../config/model.ts";
import { costOf, dollars, NO_TOKENS } from "../../model/prices.ts";
import type { Estimate } from "../../report/details/model.ts";
import type { Section } from "../../report/report.ts";
import { sum } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { promptFor, type Workload } from "./reviewer.ts";

// Assumptions, not measurements. The section says so.
const CHARACTERS_A_TOKEN = 3;
const TOOL_TOKENS = 4000;
const REVIEW_OUTPUT_TOKENS = 4000;
const CLAIMS_A_BATCH = 2;
const REFUTATION = { inputTokens: 8000, outputTokens: 1500 };

/** What the work that is not yet paid for should cost. */
export function estimateCost(
  workloads: readonly Workload[],
  settings: ModelSettings,
): { estimate: Estimate; sections: Section[] } {
  const call = (role: Role, tokens: typeof REFUTATION) => ({
    ...tokens,
    cost: costOf(settings.roles[role], { ...NO_TOKENS, ...tokens }, settings),
  });
  const reviews = workloads.flatMap(({ reviewer, batches }) =>
    batches.map((batch) => {
      const prompt = Math.ceil((reviewer.instructions.length + promptFor(batch).length) / CHARACTERS_A_TOKEN);
      return call(reviewer.role, { inputTokens: prompt + TOOL_TOKENS, outputTokens: REVIEW_OUTPUT_TOKENS });
    }),
  );
  const refutations = Array.from({ length: reviews.length * CLAIMS_A_BATCH }, () => call("verify", REFUTATION));
  const calls = [...reviews, ...refutations];
  const estimate = {
    calls: calls.length,
    inputTokens: sum(calls.map(({ inputTokens }) => inputTokens)),
    outputTokens: sum(calls.map(({ outputTokens }) => outputTokens)),
    costUsd: Number(sum(calls.map(({ cost }) => cost)).toFixed(4)),
    budgetUsd: settings["max-cost"],
  };
  return { estimate, sections: [describe(estimate, workloads)] };
}

function describe({ calls, inputTokens, outputTokens, costUsd, budgetUsd }: Estimate, workloads: readonly Workload[]) {
  const limit =
    costUsd > budgetUsd
      ? `That is over the budget, so the run would stop at ${dollars(budgetUsd)} and list what is left.`
      : `The budget is ${dollars(budgetUsd)}.`;
  return {
    title: "Estimated cost",
    text:
      `About ${dollars(costUsd)}: ${plural(calls, "call")}, ${plural(inputTokens, "token")} in and ` +
      `${outputTokens.toLocaleString("en")} out. ${limit}\n` +
      `The prompts are sized from the files. The length of answers and ${CLAIMS_A_BATCH} claims a review are assumed.`,
    table: {
      columns: ["Reviewer", "Files", "Already paid for"],
      rows: workloads.map(({ reviewer: { name, assignments }, batches }) =>
        [name, assignments.length, assignments.length - batches.flat().length].map(String),
      ),
    },
  };
}
