import { callArgs, lastName, pathOf, stringOf } from "../../code/ast/chain.ts";
import { constantOf, numberOf } from "../../code/ast/constants.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf } from "../../code/ast/variables.ts";
import { findAll, walk } from "../../code/ast/walk.ts";
import type { Check, CheckKind } from "../../code/checks/check.ts";
import { isWildcard } from "../../code/checks/conditions.ts";

/** How much each kind of check pins down. A kind that is not here is never called weaker or stronger than another. */
const STRENGTH: Partial<Record<CheckKind, number>> = {
  equal: 4,
  near: 4,
  snapshot: 4,
  "called-with": 4,
  value: 3,
  partial: 3,
  size: 3,
  above: 2,
  below: 2,
  differs: 2,
  called: 2,
  truthy: 1,
  type: 1,
  exists: 0,
  succeeds: 0,
};

const TEN_TIMES = 9.999;
const WIDEST_DEFAULT = 0.01;

export function isExact({ kind }: Check): boolean {
  return STRENGTH[kind] === STRENGTH.equal;
}

/** How `after` checks less than `before`, to complete "This test …", or nothing if it does not. */
export function howWeaker(before: Check, after: Check): string | undefined {
  if (before.kind === "throws" && after.kind === "throws") return errorLoss(before, after);
  if (before.kind === "equal" && after.kind === "throws" && !after.error && lastName(before.expected) === "Err")
    return "no longer checks the error's type";
  if (before.kind === "near" && after.kind === "near") {
    const ratio = (after.tolerance ?? NaN) / (before.tolerance ?? NaN);
    return ratio >= TEN_TIMES && Number.isFinite(ratio) && ![before, after].every(hasDefaultTolerance)
      ? `has a tolerance ${Math.round(ratio).toLocaleString("en")} times as wide`
      : undefined;
  }
  if (before.kind === "equal" && isFarTooWide(after)) return "now accepts a wide range where it asked for one value";
  if (isCircular(after) && !isCircular(before)) return "now takes its expected value from the code under test";
  if (before.kind === "partial" && after.kind === "partial" && hasFewerEntries(before, after))
    return "now checks fewer fields";
  if (before.kind === after.kind)
    return isLoosened(before, after) ? "accepts any value where it asked for one" : undefined;

  // A matcher that Assay does not know may be as exact as any, and `true` is all that a boolean can be.
  if (after.kind === "value" || (after.kind === "truthy" && (after.expected ?? before.kind === "truthy")))
    return undefined;
  if ((before.kind === "truthy" && !before.expected) || (before.kind === "falsy" && after.kind === "truthy"))
    return undefined;
  if (spellsItOut(before, after) || rulesOutEveryError(before, after) || opensTheWrapper(before, after))
    return undefined;
  const was = before.kind === "truthy" || before.kind === "falsy" ? STRENGTH.equal : STRENGTH[before.kind];
  return (STRENGTH[after.kind] ?? Infinity) < (was ?? -Infinity) && !isEmptiness(before, after)
    ? "now checks less"
    : undefined;
}

function errorLoss(before: Check, after: Check): string | undefined {
  const details = ({ error }: Check) => Number(error?.type !== undefined) + Number(error?.message !== undefined);
  if (details(after) >= details(before)) return undefined;
  return before.error?.message && !after.error?.message
    ? "no longer checks the error's message"
    : "no longer checks the error's type";
}

/** Libraries differ in their defaults, and a move from one to another is not meant to accept more. */
function hasDefaultTolerance({ at }: Check): boolean {
  const calls = findAll(at, "call").filter((call) => /^(approx|assertAlmostEqual)$/.test(lastName(call)));
  return calls.some((call) => call.args.length === (lastName(call) === "approx" ? 1 : 2));
}

/** A tolerance that is no allowance for rounding: a tenth of the value, and more than any library's default. */
function isFarTooWide({ kind, expected, tolerance = 0 }: Check): boolean {
  const value = Math.abs(numberOf(expected && originOf(expected)) ?? Infinity);
  return kind === "near" && tolerance > WIDEST_DEFAULT && tolerance >= value / 10;
}

/** A pattern that is tied at both ends, and has no fewer plain letters than the text that it replaces. */
function spellsItOut({ expected: text }: Check, { expected: pattern }: Check): boolean {
  const isPattern = pattern?.kind === "literal" && pattern.type === "pattern";
  const body = isPattern ? /^\/(?:\^|\\A)(.*)(?:\$|\\z)\/\w*$/s.exec(pattern.value)?.[1] : undefined;
  const letters = (some = "") => some.match(/[\p{L}\d]/gu)?.length ?? 0;
  const needed = letters(stringOf(text));
  return needed > 0 && letters(body?.replace(/\\.|\[[^\]]*\]|\{[\d,]+\}/g, "")) >= needed && !body?.includes("|");
}

/** "No error" says more than "not this error", and as much as "the error is nil". */
function rulesOutEveryError(before: Check, after: Check): boolean {
  const [was, is] = [before, after].map(({ subject }) => keyOf(subject && originOf(subject)));
  const isNil = before.kind === "equal" && constantOf(before.expected) === null;
  return (before.kind === "differs" || isNil) && after.kind === "succeeds" && was === is;
}

/** `Optional.of(a)` became "contains a", or `Ok(())` became "is ok". */
function opensTheWrapper({ expected: wrapped }: Check, after: Check): boolean {
  const content = keyOf(callArgs(wrapped)[0]);
  if (pathOf(wrapped) === "Ok") return after.kind === "succeeds" && content === "";
  return pathOf(wrapped) === "Optional.of" && content === keyOf(after.expected);
}

/** A size of zero says all that `[]` does. */
function isEmptiness(before: Check, after: Check): boolean {
  return after.kind === "size" && keyOf(after.expected) === "0" && keyOf(before.expected) === "";
}

/** How many wildcards a check has, and how many of its other leaves pin something down. */
function leavesOf({ at }: Check): { loose: number; pinned: number } {
  const leaves = { loose: 0, pinned: 0 };
  walk(at, (part) => {
    if (isWildcard(part)) leaves.loose++;
    else if (part.kind === "literal" || part.kind === "name") leaves.pinned++;
    return !isWildcard(part);
  });
  return leaves;
}

function isLoosened(before: Check, after: Check): boolean {
  const [was, is] = [leavesOf(before), leavesOf(after)];
  return is.loose > was.loose && is.pinned < was.pinned;
}

function hasFewerEntries(before: Check, after: Check): boolean {
  const [was = [], is = []] = [before, after].map(({ expected }) =>
    expected?.kind === "collection" ? expected.items.map(keyOf) : [],
  );
  return is.length > 0 && is.length < was.length && is.every((entry) => was.includes(entry));
}

function isCircular({ kind, subject, expected }: Check): boolean {
  return (
    kind === "equal" &&
    subject !== undefined &&
    expected !== undefined &&
    keyOf(originOf(subject)) === keyOf(originOf(expected))
  );
}
