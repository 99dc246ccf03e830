import { chainOf, pathOf } from "../../code/ast/chain.ts";
import type { Expr, Pair } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { type FoundCheck, soundsLikeACheck } from "../../code/checks/helpers.ts";
import { groupBy } from "../../support/collections.ts";
import { checkKey, isAboutTheSame, isPartOf } from "./check-keys.ts";
import { implies, isFeeble, mayCoverMany } from "./covering.ts";
import { howWeaker, isExact } from "./strength.ts";

/** A check that a test had, and what little stands in its place. */
export interface Loss {
  before: FoundCheck;
  after?: FoundCheck;
  how: string;
}

/** The checks in `checks` that `others` has no match for, counting repeats. */
export function without(checks: FoundCheck[], others: FoundCheck[]): FoundCheck[] {
  const stock = groupBy(others, checkKey);
  return checks.filter((check) => !stock.get(checkKey(check))?.shift());
}

/** Whether losing this check would be a loss: a bare `unwrap()` or a call of a set-up helper is none. */
function isDeliberate({ kind, isImplied, at, via, isNative }: FoundCheck, after: FoundCheck[]): boolean {
  if (isImplied === true || /^(subtest|action|count|static|succeeds)$/.test(kind)) return false;
  const isStillCalled = after.some((check) => check.via && pathOf(check.via) === pathOf(via));
  // `if (!ready) throw …` in a helper guards the helper.
  const isGuard = isNative === true && at.kind === "if";
  if (via) return (soundsLikeACheck(chainOf(via)) || (isStillCalled && !isGuard)) && !(isNative && kind === "fail");
  return kind !== "opaque" || soundsLikeACheck(chainOf(at));
}

/** What one version of a test checked that the next does not. */
export function lossesBetween(before: FoundCheck[], after: FoundCheck[]): Loss[] {
  const gained = without(after, before).filter(({ kind, isImplied }) => kind !== "action" && !isImplied);
  const unused = new Set(gained);
  const losses: Loss[] = [];

  const unmatched = without(before, after)
    .filter((lost) => isDeliberate(lost, after))
    .filter((lost) => {
      const successors = [...unused].filter((check) => isAboutTheSame(lost, check));
      const successor = successors.find((check) => !howWeaker(lost, check)) ?? successors[0];
      if (!successor) return true;
      unused.delete(successor);
      const how = howWeaker(lost, successor);
      // An exact check that is split into checks of the parts is not weaker, though each of those is.
      const isSplit = gained.some((check) => isExact(check) && isPartOf(check.subject, lost.subject));
      if (how && !isSplit && !isErrorCheckedApart(lost, gained)) losses.push({ before: lost, after: successor, how });
      return false;
    });

  // New checks of other values mean a rewrite, in which the old ones cannot be told from their successors.
  if (![...unused].every(isFeeble)) {
    const narrowed = unmatched.filter((lost) => keepsSomeFields(lost, [...unused], after));
    return [...losses, ...narrowed.map((lost) => ({ before: lost, how: "now checks only some of the fields" }))];
  }

  for (const lost of unmatched) {
    if (after.some((check) => implies(check, lost)) || gained.some((check) => mayCoverMany(check, lost))) continue;
    const successor = [...unused].find((check) => !howWeaker(lost, check)) ?? [...unused][0];
    if (successor) unused.delete(successor);
    const how = successor && howWeaker(lost, successor);
    if (successor && !how) continue;
    // Among other new checks, a feeble one of another value is not there in the lost one's place.
    const isInItsPlace = how && gained.every(isFeeble);
    losses.push(
      isInItsPlace ? { before: lost, after: successor, how } : { before: lost, how: "has lost an assertion" },
    );
  }
  return losses;
}

/** A whole object was compared. The new checks only repeat some of its fields, and nothing names one of the others. */
function keepsSomeFields(lost: FoundCheck, fresh: FoundCheck[], after: FoundCheck[]): boolean {
  const whole = lost.kind === "equal" && lost.expected?.kind === "collection" ? lost.expected.items : [];
  const fields = whole.filter((item) => item.kind === "pair");
  const repeatsAField = ({ subject, expected }: FoundCheck) =>
    isPartOf(subject, lost.subject) &&
    fields.some(({ key, value }) => key === fieldOf(subject) && keyOf(value) === keyOf(expected));
  const isNamed = ({ key }: Pair) => after.some(({ at }) => keyOf(at).includes(key));
  return fresh.every(repeatsAField) && !fields.every(isNamed);
}

function fieldOf(value: Expr | undefined): string | undefined {
  return value && chainOf(value).links.at(-1)?.name;
}

/** The error is now kept, and its type and message each stand in one of the new checks. */
function isErrorCheckedApart({ error }: FoundCheck, gained: FoundCheck[]): boolean {
  const details = [error?.type, error?.message].filter((detail) => detail !== undefined);
  return (
    details.length > 0 && details.every((detail) => gained.some(({ at }) => ` ${keyOf(at)} `.includes(` ${detail} `)))
  );
}
