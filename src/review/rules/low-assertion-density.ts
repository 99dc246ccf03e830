import { findAll } from "../../code/ast/walk.ts";
import { sum } from "../../support/collections.ts";
import type { Rule } from "../rule.ts";
import { nameOf } from "../wording.ts";

/** Counted in statements, so that a long table or a long expected value does not make a test long. */
const VERY_LONG = 30;

export const lowAssertionDensity: Rule = {
  id: "low-assertion-density",
  severity: "low",

  async onTest({ test, own, checks }) {
    if (own.length !== 1 || own[0]?.kind === "subtest" || !test.routine) return [];
    const statements = sum(findAll(test.routine, "block").map((block) => block.statements.length));
    if (statements < VERY_LONG || (await checks()).length !== 1) return [];
    const message = `${nameOf(test)} has ${statements} statements and one check, so most of what it does could go wrong unseen. Check the steps that matter, or move the set-up to a helper.`;
    return [{ at: test.title, message }];
  },
};
