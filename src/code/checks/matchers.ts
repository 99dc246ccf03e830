import { memoize } from "../../support/memo.ts";
import { lastName, option, pathOf, positional } from "../ast/chain.ts";
import { constantOf, isPlainData, numberOf } from "../ast/constants.ts";
import type { Expr } from "../ast/expr.ts";
import { literalOf } from "../ast/lowering.ts";
import { keyOf } from "../ast/print.ts";
import { originOf } from "../ast/variables.ts";
import type { Check, CheckKind } from "./check.ts";
import { boundCheck, conditionCheck, equalityCheck, isWildcard, sizeCheck } from "./conditions.ts";

// Assertion libraries spell the same few ideas in many ways: `toBeNull`, `assertIsNone`, `be_nil` and `isNull` all
// come down to "null". This is the one vocabulary for all of them.

const FILLER = new Set("assert to be been is has have must should does and with".split(" "));
const NEGATION = new Set(["not", "no", "refute", "wont", "never"]);

const MEANINGS = {
  null: /^(null|nil|none|undefined)(value)?$/,
  defined: /^(defined|exists?|present|respond|hasattr)$/,
  true: /^true$/,
  false: /^false$/,
  truthy: /^(truthy|ok)$/,
  falsy: /^fals[ey]y?$/,
  type: /^(an?|(exactly|an?)?(instance|kind)(of)?|type(of)?|assignabletypeof|implements|function|object|array|string|number|boolean)$/,
  equal:
    /^((deep|strict|loose|list|dict|set|tuple|array|iterable|sequence|multiline)*(eq|eql|equals?)(values)?|same(as)?|exactly|containsexactly|matchinlinesnapshot|)$/,
  differs: /^ne$/,
  near: /^(close|almostequals?|indelta|inepsilon|approximately|allclose|within)$/,
  above: /^(greater|above|least|gte?|positive)/,
  below: /^(less|below|most|lte?|negative)/,
  size: /^(length(of)?|len|size)$/,
  partial:
    /^(contains?(equal|text|string)?|includes?|match(es|object)?|regexp?|in|(starts?|ends?)|like|subset|visible|attached|inthedocument)$/,
  shows: /^(text(content)?|value|url|title|count)$/,
  property: /^property$/,
  empty: /^(empty|zero)$/,
  throws:
    /^(throws?(error|async|exactly)?|raises?(regexp?|error|exception|message)?|rejects?|rejected(error)?|panics?)$/,
  error: /^(error(as|is|contains)?|equalerror|matcherror|occurred)$/,
  snapshot: /^(match(file|image)?snapshot|snapshot|screenshot)$/,
  called: /^(called(once|twice|thrice|times)?|awaited(once)?|callcount)$/,
  fail: /^(fail(now)?|flunk|unreachable)$/,
  pass: /^(pass|iferror|succeed)$/,
};
const NAMES_A_TYPE = /^(function|object|array|string|number|boolean)$/;
type Meaning = keyof typeof MEANINGS;

const parseMatcher = memoize((name: string) => {
  const words = name.split(/[\W_]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const core = words.filter((word) => !FILLER.has(word) && !NEGATION.has(word)).join("");
  const meaning = (Object.keys(MEANINGS) as Meaning[]).find((key) => MEANINGS[key].test(core));
  return {
    meaning,
    core,
    isNegated: words.some((word) => NEGATION.has(word)),
    isIdentity: /^(same(as)?|)$/.test(core),
    checksArguments: /(called|awaited|received).*with|anycall|hascalls/i.test(words.join("")),
  };
});

export interface Assertion {
  at: Expr;
  /** The matcher or the assertion function. */
  name: string;
  subject: Expr | undefined;
  /** The arguments besides the subject. */
  args: Expr[];
  isNegated?: boolean;
}

/** What an assertion of any library asks. */
export function matcherCheck(assertion: Assertion): Check {
  const { at, subject, args } = assertion;
  const matcher = parseMatcher(assertion.name);
  const holds = matcher.isNegated === (assertion.isNegated ?? false);
  const [expected] = positional(args);
  const asking = (kind: CheckKind): Check => ({ kind, at, subject, expected });

  if (matcher.checksArguments) return asking(holds ? callKind(args) : "not-called");
  if (matcher.meaning === "fail") return { kind: "fail", at };
  if (matcher.meaning === "pass") return { kind: "succeeds", at };
  if (matcher.meaning === "throws" || matcher.meaning === "error") {
    return holds ? { kind: "throws", at, subject, error: errorDetails(args) } : { kind: "succeeds", at, subject };
  }
  if (!subject) return { kind: "value", at };
  // `toBeString()` asks for a type, and `hasToString("a")` for a value.
  if (expected && NAMES_A_TYPE.test(matcher.core)) return asking("value");

  switch (matcher.meaning) {
    case "null":
      return equalityCheck({ at, subject, expected: literalOf({ start: at.end, end: at.end }, "null", "null") }, holds);
    case "defined":
      return { at, subject, kind: holds ? "exists" : "equal" };
    case "true":
    case "false":
      return equalityCheck(
        { at, subject, expected: literalOf({ start: at.end, end: at.end }, "boolean", matcher.meaning) },
        holds,
      );
    case "truthy":
    case "falsy":
      return conditionCheck(at, subject, (matcher.meaning === "truthy") === holds);
    case "equal":
    case "differs":
      if (!expected) return matcher.core === "" ? conditionCheck(at, subject, holds) : asking("equal");
      return equalityCheck(
        { at, subject, expected, isIdentity: matcher.isIdentity },
        holds === (matcher.meaning === "equal"),
      );
    case "near":
      return { kind: holds ? "near" : "differs", at, subject, expected, tolerance: toleranceOf(assertion) };
    case "above":
    case "below":
      return expected ? boundCheck(at, subject, expected, (matcher.meaning === "below") === holds) : asking("partial");
    case "property":
      return asking(holds && args.length === 1 && expected?.kind === "literal" ? "exists" : "value");
    case "shows":
      return asking(holds && expected ? "equal" : "value");
    case "empty":
      return { at, subject, kind: holds ? "equal" : "differs" };
    case "called":
      if (expected && constantOf(expected) === undefined) return asking("value");
      return { at, subject, kind: holds && constantOf(expected) !== 0 ? "called" : "not-called" };
    case "size":
      return holds ? sizeCheck(at, subject, expected) : asking("partial");
    case "partial":
      // An element that is not in the document is null, which is all that there is to say of it.
      if (!holds && matcher.core === "inthedocument") return asking("value");
      // `expect([200, 204]).toContain(status)` is about the status.
      return subject.kind === "collection" && isPlainData(subject) && expected && !isPlainData(expected)
        ? { kind: "partial", at, subject: expected, expected: subject }
        : asking("partial");
    case "type":
    case "snapshot":
      return asking(holds ? matcher.meaning : "partial");
    case undefined:
      return asking("value");
  }
}

/** A call that is checked only against wildcards is checked for no more than having happened. */
export function callKind(args: readonly Expr[]): "called" | "called-with" {
  const values = args.map((arg) => (arg.kind === "pair" ? arg.value : arg));
  return values.length > 0 && values.every(isWildcard) ? "called" : "called-with";
}

const ANY_ERROR = /^(\w+\.)*(Error|Exception|BaseException|StandardError|RuntimeException|Throwable)$/;

export function errorDetails(args: readonly Expr[]): Check["error"] {
  const isText = (arg: Expr) => arg.kind === "literal" || (arg.kind === "collection" && arg.type === "template");
  const values = positional(args).filter(({ kind }) => kind !== "function");
  const type = option(args, "instanceOf", "name", "code") ?? values.find((arg) => !isText(arg));
  const message =
    option(args, "match", "message", "expected") ??
    values.find(isText) ??
    (type?.kind === "call" ? type.args[0] : undefined);
  const isSpecific = type !== undefined && !ANY_ERROR.test(pathOf(type).replace(/\.class$/, ""));
  return { type: isSpecific ? keyOf(type) : undefined, message: message && keyOf(message) };
}

/** Jest counts digits and so does unittest; the others give a distance. */
function toleranceOf({ name, args }: Assertion): number | undefined {
  const extra = positional(args)[1];
  const distance = option(args, "delta", "atol", "rtol");
  if (distance) return numberOf(distance);
  if (name === "toBeCloseTo" || /almost/i.test(name)) {
    const given = option(args, "places") ?? extra;
    const digits = given ? numberOf(given) : name === "toBeCloseTo" ? 2 : 7;
    return digits === undefined ? undefined : 10 ** -digits / 2;
  }
  const given = extra?.kind === "call" && /within|offset/i.test(lastName(extra)) ? extra.args[0] : extra;
  return numberOf(given && originOf(given));
}

/** `assertEqual(subject, …)` and the like, where the subject is the first argument. */
export function functionCheck(at: Expr, name: string, args: Expr[]): Check {
  const [subject, ...rest] = args;
  const { meaning, core } = parseMatcher(name);
  if (meaning === "equal" && core === "" && !/is|not/i.test(name))
    return conditionCheck(at, subject, !/refute/.test(name));
  if (meaning === "partial" && core === "in" && subject && rest[0])
    return { kind: "partial", at, subject: rest[0], expected: subject };
  return matcherCheck({ at, name, subject, args: rest });
}

/** Whether the vocabulary has this name, as it has not a project's own helper. */
export function isKnownMatcher(name: string): boolean {
  const { meaning, checksArguments } = parseMatcher(name);
  return meaning !== undefined || checksArguments;
}
