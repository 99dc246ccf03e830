import { uniqueBy } from "../../support/collections.ts";
import type { Rule } from "../rule.ts";

export const deadAssertion: Rule = {
  id: "dead-assertion",
  severity: "high",

  suspects: ({ own }) => own.some(({ dead }) => dead),

  onTest({ own }) {
    const dead = own.flatMap(({ at, dead: why }) => (why ? [{ ...why, check: at }] : []));
    // One lost callback, or one early `return`, is one fault however many assertions it takes with it.
    return uniqueBy(dead, ({ at, check }) => at ?? check).map(({ check, reason, cure, edit }) => ({
      at: check,
      message: `This assertion ${reason}. ${cure}.`,
      edit,
    }));
  },
};
