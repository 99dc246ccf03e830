import { chainOf, pathOf } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { keyOf, tokensOf } from "../../code/ast/print.ts";
import { originOf } from "../../code/ast/variables.ts";
import { ancestors, isOperation } from "../../code/ast/walk.ts";
import { measuredBy } from "../../code/checks/conditions.ts";
import { type FoundCheck, soundsLikeACheck } from "../../code/checks/helpers.ts";
import { groupBy } from "../../support/collections.ts";
import { howWeaker, isExact } from "./strength.ts";

/** A check that a test had, and what little stands in its place. */
export interface Loss {
  before: FoundCheck;
  after?: FoundCheck;
  how: string;
}

/** Equal for two checks that ask the same of the same value, in any library's words. */
export function checkKey({ kind, at, subject, expected, tolerance, error }: FoundCheck): string {
  const isUnderstood = subject ? kind !== "value" && kind !== "called-with" : (expected ?? error);
  const asked = isUnderstood ? valueKey(expected) : keyOf(at);
  return [kind, valueKey(subject), asked, tolerance, error?.type, error?.message].join("\0");
}

/** Names a value by how it is computed, so that renaming or inlining a variable changes nothing. */
function valueKey(expr: Expr | undefined, passed: readonly Expr[] = []): string {
  const origin = expr && originOf(expr);
  // Two variables may each be set from the other.
  if (!origin || passed.includes(origin)) return keyOf(origin);
  const keyOfPart = (part: Expr) => valueKey(part, [...passed, origin]);
  if (origin.kind === "member") return `${keyOfPart(origin.object)} ${origin.name}`;
  if (origin.kind === "call" && origin.callee.kind === "member")
    return [keyOfPart(origin.callee), ...origin.args.map(keyOf), ")"].join(" ");
  return origin.kind === "index" ? `${keyOfPart(origin.object)} ${keyOf(origin.key)}` : keyOf(origin);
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
  if (![...unused].every(isFeeble)) return losses;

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

/** The error is now kept, and its type and message each stand in one of the new checks. */
function isErrorCheckedApart({ error }: FoundCheck, gained: FoundCheck[]): boolean {
  const details = [error?.type, error?.message].filter((detail) => detail !== undefined);
  return (
    details.length > 0 && details.every((detail) => gained.some(({ at }) => ` ${keyOf(at)} `.includes(` ${detail} `)))
  );
}

function isAboutTheSame(a: FoundCheck, b: FoundCheck): boolean {
  if (a.kind === "throws" && b.kind === "throws") return true;
  const [first, second] = [a, b].map(({ subject }) => subject && (measuredBy(subject) ?? subject));
  return first !== undefined && (keyOf(first) === keyOf(second) || valueKey(first) === valueKey(second));
}

/** With another subject, only a plainly feeble check can be called weaker. */
function isFeeble({ kind, subject }: FoundCheck): boolean {
  return (
    kind === "exists" ||
    kind === "type" ||
    kind === "called" ||
    kind === "succeeds" ||
    (kind === "truthy" && subject?.kind === "name")
  );
}

function isPartOf(part: Expr | undefined, whole: Expr | undefined): boolean {
  if (!part || !whole) return false;
  return keyOf(part).startsWith(`${keyOf(whole)} `) || valueKey(part).startsWith(`${valueKey(whole)} `);
}

/** Whether a check that remains makes the lost one redundant. */
function implies(kept: FoundCheck, lost: FoundCheck): boolean {
  if (checkKey(kept) === checkKey(lost)) return true;
  const isSame = isAboutTheSame(kept, lost) && lost.kind !== "throws";
  if (/^(exists|type|truthy|called)$/.test(lost.kind) && !lost.expected)
    return (isSame && kept.kind !== lost.kind) || isPartOf(kept.subject, lost.subject);
  return isExact(kept) && (isPartOf(lost.subject, kept.subject) || (isSame && !isExact(lost)));
}

/** One new check can stand for several: an object that holds their values, a loop over them, a helper. */
function mayCoverMany(gained: FoundCheck, lost: FoundCheck): boolean {
  if (gained.via !== undefined || /^(opaque|subtest|snapshot)$/.test(gained.kind)) return true;
  if (
    ancestors(gained.at).some(({ kind }) => kind === "loop") &&
    !ancestors(lost.at).some(({ kind }) => kind === "loop")
  )
    return true;
  if (gained.kind === "throws")
    return (
      lost.kind === "fail" ||
      ancestors(lost.at).some(({ kind }) => kind === "catch") ||
      gained.error?.message !== undefined
    );
  if (isPartOf(lost.subject, gained.subject) && !isFeeble(gained) && gained.expected?.kind === "collection")
    return true;
  const tokens = new Set([...tokensOf(gained.at), ...tokensOf(gained.expected && originOf(gained.expected))]);
  const isComposite = gained.expected?.kind !== "literal" || isOperation(gained.subject, "&&");
  return isComposite && lost.expected !== undefined && tokensOf(lost.expected).every((token) => tokens.has(token));
}
