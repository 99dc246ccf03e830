import { callArgs, lastName, stringOf } from "../../code/ast/chain.ts";
import { constantOf } from "../../code/ast/constants.ts";
import { keyOf, tokensOf } from "../../code/ast/print.ts";
import { originOf } from "../../code/ast/variables.ts";
import { ancestors, isOperation } from "../../code/ast/walk.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";
import { checkKey, isAboutTheSame, isPartOf } from "./check-keys.ts";
import { isExact } from "./strength.ts";

// Whether one check does the work of another that is gone.

/** With another subject, only a plainly feeble check can be called weaker. */
export function isFeeble({ kind, subject }: FoundCheck): boolean {
  return (
    kind === "exists" ||
    kind === "type" ||
    kind === "called" ||
    kind === "succeeds" ||
    (kind === "truthy" && subject?.kind === "name")
  );
}

/** Whether a check that remains makes the lost one redundant. */
export function implies(kept: FoundCheck, lost: FoundCheck): boolean {
  if (checkKey(kept) === checkKey(lost) || readsItsKey(kept, lost)) return true;
  const isSame = isAboutTheSame(kept, lost) && lost.kind !== "throws";
  // `calledOnceWith(a)` in place of a count and `calledWith(a)`.
  if (isSame && kept.kind === "called-with" && lost.kind === "called-with" && argumentsKey(kept) === argumentsKey(lost))
    return true;
  // `!= null` names a value, and asks no more than `toBeDefined()`.
  if (/^(exists|type|truthy|called)$/.test(lost.kind) && (!lost.expected || constantOf(lost.expected) === null))
    return (isSame && kept.kind !== lost.kind) || isPartOf(kept.subject, lost.subject);
  return isExact(kept) && (isPartOf(lost.subject, kept.subject) || (isSame && !isExact(lost)));
}

/** `a["k"] == 1` shows that `"k" in a`, and `a.k == 1` that `a` has the property. */
function readsItsKey({ subject: entry }: FoundCheck, { kind, subject, expected }: FoundCheck): boolean {
  if ((kind !== "partial" && kind !== "exists") || !isPartOf(entry, subject)) return false;
  if (entry?.kind === "index") return keyOf(entry.key) === keyOf(expected);
  return kind === "exists" && entry?.kind === "member" && entry.name === stringOf(expected);
}

function argumentsKey({ at }: FoundCheck): string {
  return callArgs(at).map(keyOf).join();
}

/** One new check can stand for several: an object that holds their values, a loop over them, a helper. */
export function mayCoverMany(gained: FoundCheck, lost: FoundCheck): boolean {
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
  const isOfTheWhole = isPartOf(lost.subject, gained.subject);
  if (isOfTheWhole && !isFeeble(gained) && gained.expected?.kind === "collection") return true;
  // A matcher that Assay does not know may ask for any number of things.
  if (gained.kind === "value" && (isOfTheWhole || isAboutTheSame(gained, lost))) return true;
  const isUnwrapped = isOfTheWhole && /^(get|unwrap|orElseThrow)$/.test(lastName(lost.subject));
  if (isUnwrapped && keyOf(gained.expected) === keyOf(lost.expected)) return true;
  const tokens = new Set([...tokensOf(gained.at), ...tokensOf(gained.expected && originOf(gained.expected))]);
  const isComposite = gained.expected?.kind !== "literal" || isOperation(gained.subject, "&&");
  return isComposite && lost.expected !== undefined && tokensOf(lost.expected).every((token) => tokens.has(token));
}
