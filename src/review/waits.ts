import { argsOf, callbackOf, type Chain, lastName, stringOf } from "../code/ast/chain.ts";
import type { Expr } from "../code/ast/expr.ts";
import { ancestors, findAll, isOperation } from "../code/ast/walk.ts";

// A test that waits for something to happen fails, by timing out, if it does not.

const FOR_A_NAMED_EVENT = /^(once|pEvent|(wait|until)(For|_for|Until|_until)?(Event|_event)?)$/;
const FOR_A_CONDITION = /^(wait_?(until|for_condition)\w*|eventually|(a?wait|poll)_?until)$/i;
const LISTENS = /^(on|once|on[A-Z]\w*|add(Event)?Listener|subscribe)$/;

export function waitsForAnEvent({ top, links }: Chain): boolean {
  const last = links.at(-1);
  if (!last?.call) return false;
  if (FOR_A_CONDITION.test(last.name)) return true;
  if (!isWaitedFor(top)) return false;
  if (last.name === "Promise") return isResolvedByAListener(callbackOf(argsOf(last)));
  const args = argsOf(last);
  return FOR_A_NAMED_EVENT.test(last.name) && !callbackOf(args) && args.some((arg) => stringOf(arg) !== undefined);
}

function isWaitedFor(promise: Expr): boolean {
  const user = ancestors(promise).find((outer) => outer.kind !== "collection" && lastName(outer) !== "all");
  return isOperation(user, "await", "return");
}

/** Whether a promise's `resolve` is in the hands of a listener. */
function isResolvedByAListener(executor: Expr | undefined): boolean {
  if (executor?.kind !== "function") return false;
  return findAll(executor.body, "name").some(
    (use) =>
      use.name === executor.params[0] &&
      ancestors(use, executor).some((outer) => outer.kind === "call" && LISTENS.test(lastName(outer))),
  );
}
