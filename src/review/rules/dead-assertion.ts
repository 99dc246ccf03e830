import type { Expr } from "../../code/ast/expr.ts";
import type { Module, Test } from "../../code/model.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Rule } from "../rule.ts";
import { wordsOf } from "../wording.ts";

export const deadAssertion: Rule = {
  id: "dead-assertion",
  severity: "high",

  suspects: ({ own }) => own.some(({ dead }) => dead),

  onTest({ test, file, own }) {
    // A benchmark compares two values only to have the comparison run.
    const isMeant = (at: Expr) => at.kind === "operation" && at.operator !== "assert" && isABenchmark(test, file);
    const dead = own.flatMap(({ at, dead: why }) => (why && !isMeant(at) ? [{ ...why, check: at }] : []));
    // One lost callback, or one early `return`, is one fault however many assertions it takes with it.
    return uniqueBy(dead, ({ at, check }) => at ?? check).map(({ check, reason, cure, edit }) => ({
      at: check,
      message: `This assertion ${reason}. ${cure}.`,
      edit,
    }));
  },
};

function isABenchmark({ name }: Test, { path }: Module): boolean {
  return /\bbench(es|marks?)?\b/.test(wordsOf(`${path} ${name}`));
}
