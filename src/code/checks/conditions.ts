import { callArgs, chainOf, lastName, option, pathOf, positional, stringOf } from "../ast/chain.ts";
import { constantOf, isPlainData, numberOf } from "../ast/constants.ts";
import type { Call, Expr, Operation } from "../ast/expr.ts";
import { originOf } from "../ast/variables.ts";
import { isOperation } from "../ast/walk.ts";
import type { Check, CheckKind } from "./check.ts";

const WILDCARD =
  /^(expect\.any(thing)?|(\w+\.)*(ANY|Anything(OfType)?|Any|any(_args|thing|[A-Z]\w*)?|an_instance_of|kind_of|instance_of|isA|notNull))$/;
const CALL_COUNT = /(^|\.)(call_count|await_count|callCount|calls\.count|mock\.calls\.length)$/;
const CALL_LIST = /\.(mock\.calls|call_args_list|mock_calls)$/;
const WAS_CALLED = /\.(called|calledOnce|calledTwice|calledThrice)$/;
const ERROR_NAME = /^(err\d*|\w+Err(or)?)$/;
const PYTEST_DEFAULT_TOLERANCE = 1e-6;

/** A matcher that takes any value, or any of a type. */
export function isWildcard(expr: Expr): boolean {
  return WILDCARD.test(pathOf(expr));
}

/** The check that `condition` is true, or with `holds` false that it is not. */
export function conditionCheck(at: Expr, condition: Expr | undefined, holds = true): Check {
  if (!condition) return { kind: "opaque", at };
  const constant = constantOf(condition);
  if (constant !== undefined && Boolean(constant) !== holds) return { kind: "fail", at };
  const specific =
    constant !== undefined
      ? undefined
      : condition.kind === "operation"
        ? operationCheck(at, condition, holds)
        : condition.kind === "call"
          ? predicateCheck(at, condition, holds)
          : mockStateCheck(at, condition, holds);
  return specific ?? { kind: holds ? "truthy" : "falsy", at, subject: condition };
}

/** Like `conditionCheck`, with one check for each part of a conjunction. */
export function conditionChecks(at: Expr, condition: Expr | undefined, holds = true): Check[] {
  if (!isOperation(condition, holds ? "&&" : "||")) return [conditionCheck(at, condition, holds)];
  return condition.operands.flatMap((operand) => conditionChecks(at, operand, holds));
}

function operationCheck(at: Expr, { operator, operands }: Operation, holds: boolean): Check | undefined {
  const [subject, expected] = operands;
  if (operator === "!") return conditionCheck(at, subject, !holds);
  if (!subject || !expected || operands.length > 2) return undefined;
  switch (operator) {
    case "==":
    case "is":
      return equalityCheck({ at, subject, expected, isIdentity: operator === "is" }, holds);
    case "!=":
    case "is not":
      return equalityCheck({ at, subject, expected, isIdentity: operator === "is not" }, !holds);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return boundCheck(at, subject, expected, operator.startsWith("<") === holds);
    case "instanceof":
      return { kind: holds ? "type" : "partial", at, subject, expected };
    case "in":
    case "not in":
      return isPlainData(expected)
        ? { kind: "partial", at, subject, expected }
        : { kind: "partial", at, subject: expected, expected: subject };
    default:
      return undefined;
  }
}

function predicateCheck(at: Expr, call: Call, holds: boolean): Check | undefined {
  const name = lastName(call);
  const receiver = call.callee.kind === "member" ? call.callee.object : undefined;
  const [first, second] = positional(call.args);
  if (/^(equals?|DeepEqual|Equal|eq)$/.test(name)) {
    const [subject, expected] = second ? [first, second] : [receiver, first];
    const isByFunction = !/^(reflect|bytes|slices|maps|Arrays)$/.test(pathOf(receiver));
    return subject && expected && { ...equalityCheck({ at, subject, expected }, holds), isByFunction };
  }
  if (name === "isclose" && holds) {
    const tolerance = numberOf(option(call.args, "abs_tol", "rel_tol", "atol", "rtol"));
    return { kind: "near", at, subject: first, expected: second, tolerance };
  }
  if (/^(Is|As)$/.test(name) && pathOf(receiver) === "errors" && holds)
    return { kind: "throws", at, subject: first, error: { type: pathOf(second) } };
  if (/^is_(err|ok)$/.test(name))
    return { kind: (name === "is_err") === holds ? "throws" : "succeeds", at, subject: receiver };
  if (/^(is_some|isPresent|is_none)$/.test(name) && (name !== "is_none") === holds)
    return { kind: "exists", at, subject: receiver };
  if (/^(isinstance|callable|isArray)$/.test(name) && holds)
    return { kind: "type", at, subject: first, expected: second };
  if (/^(is_a|kind_of|instance_of)\?$/.test(name) && holds)
    return { kind: "type", at, subject: receiver, expected: first };
  if (name === "hasattr" && holds) return { kind: "exists", at, subject: first };
  if (name === "matches!") return { kind: "value", at, subject: first, expected: second };
  if (/^(contains|includes?|starts?_?with|ends?_?with|HasPrefix|HasSuffix)\??$/i.test(name)) {
    const [subject, expected] = pathOf(receiver) === "strings" ? [first, second] : [receiver, first];
    return { kind: "partial", at, subject, expected };
  }
  return undefined;
}

function mockStateCheck(at: Expr, condition: Expr, holds: boolean): Check | undefined {
  if (condition.kind !== "member") return undefined;
  if (condition.name === "nil?" && !holds) return { kind: "exists", at, subject: condition.object };
  return WAS_CALLED.test(pathOf(condition))
    ? { kind: holds ? "called" : "not-called", at, subject: condition.object }
    : undefined;
}

export function boundCheck(at: Expr, subject: Expr, limit: Expr, isUpper: boolean): Check {
  if (isPlainData(subject) && !isPlainData(limit)) return boundCheck(at, limit, subject, !isUpper);
  const distance =
    subject.kind === "call" && /^abs$/i.test(lastName(subject))
      ? (subject.args[0] ?? chainOf(subject).root)
      : undefined;
  if (isUpper && isOperation(distance, "-")) {
    return {
      kind: "near",
      at,
      subject: distance.operands[0],
      expected: distance.operands[1],
      tolerance: numberOf(originOf(limit)),
    };
  }
  if (!isUpper && CALL_COUNT.test(pathOf(subject))) return { kind: "called", at, subject: mockOf(subject) };
  return { kind: isUpper ? "below" : "above", at, subject, expected: limit };
}

type Sides = Pick<Check, "at" | "isIdentity"> & { subject: Expr; expected: Expr };

/** Many checks are spelled as an equality. This finds what one really asks. */
export function equalityCheck(sides: Sides, isEqual = true): Check {
  const { at, subject, expected, isIdentity } = sides;
  const asking = (kind: CheckKind): Check => ({ kind, at, subject, expected, isIdentity });
  if (isPlainData(subject) && !isPlainData(expected))
    return equalityCheck({ ...sides, subject: expected, expected: subject }, isEqual);

  const wanted = constantOf(expected);
  const got = constantOf(subject);
  if (wanted !== undefined && got !== undefined && (wanted === got) !== isEqual) return { kind: "fail", at };
  if (typeof wanted === "boolean" && got === undefined) {
    const check = conditionCheck(at, subject, wanted === isEqual);
    return check.kind === "truthy" ? { ...check, expected } : check;
  }
  if (wanted === null && (ERROR_NAME.test(lastName(subject)) || /recover|panic/i.test(lastName(originOf(subject)))))
    return { kind: isEqual ? "succeeds" : "throws", at, subject };
  if (!isEqual) return asking(wanted === null ? "exists" : "differs");

  if (CALL_COUNT.test(pathOf(subject)))
    return { kind: wanted === 0 ? "not-called" : "called", at, subject: mockOf(subject) };
  if (isWildcard(expected)) return asking("type");
  if (lastName(expected) === "approx") {
    const args = callArgs(expected);
    const given = option(args, "abs", "rel") ?? positional(args)[1];
    return {
      kind: "near",
      at,
      subject,
      expected: args[0],
      tolerance: given ? numberOf(given) : PYTEST_DEFAULT_TOLERANCE,
    };
  }
  if (isOperation(subject, "typeof") || (pathOf(subject) === "type" && subject.kind === "call")) {
    const kind = stringOf(expected) === "undefined" ? "equal" : "type";
    return { kind, at, subject: subject.kind === "call" ? subject.args[0] : subject.operands[0], expected };
  }
  const measured = measuredBy(subject);
  return measured ? sizeCheck(at, measured, expected) : asking("equal");
}

/** The size of a mock's list of calls is a count of them. */
export function sizeCheck(at: Expr, subject: Expr, expected: Expr | undefined): Check {
  if (!CALL_LIST.test(pathOf(subject))) return { kind: "size", at, subject, expected };
  return { kind: constantOf(expected) === 0 ? "not-called" : "called", at, subject: mockOf(subject) };
}

/** The collection whose size `expr` is. */
export function measuredBy(expr: Expr): Expr | undefined {
  if (!/^(len|length|size)$/.test(lastName(expr))) return undefined;
  return chainOf(expr).links.at(-1)?.receiver ?? callArgs(expr)[0];
}

function mockOf(count: Expr): Expr | undefined {
  const { links } = chainOf(count);
  return (links.find(({ name }, index) => /^(mock|calls)$/.test(name) && index > 0) ?? links.at(-1))?.receiver;
}
