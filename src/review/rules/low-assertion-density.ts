import { findAll } from "../../code/ast/walk.ts";
import type { Test } from "../../code/model.ts";
import { sum } from "../../support/collections.ts";
import type { Rule } from "../rule.ts";
import { nameOf } from "../wording.ts";

/** Counted in statements, so that a long table or a long expected value does not make a test long. */
const VERY_LONG = 30;

export const lowAssertionDensity: Rule = {
  id: "low-assertion-density",
  severity: "low",

  suspects: ({ test, own }) => own.length === 1 && own[0]?.kind !== "subtest" && statementsIn(test) >= VERY_LONG,

  async onTest({ test, checks }) {
    if ((await checks()).length !== 1) return [];
    const message = `${nameOf(test)} has ${statementsIn(test)} statements and one check, so most of what it does could go wrong unseen. Check the steps that matter, or move the set-up to a helper.`;
    return [{ at: test.title, message }];
  },
};

function statementsIn({ routine }: Test): number {
  return routine ? sum(findAll(routine, "block").map(({ statements }) => statements.length)) : 0;
}
