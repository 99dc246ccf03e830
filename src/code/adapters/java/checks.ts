import { argsOf, callArgs, type Chain, lastName, type Link, stringOf } from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Expr } from "../../ast/expr.ts";
import { keyOf } from "../../ast/print.ts";
import { closest, isStatement } from "../../ast/walk.ts";
import { type Check, discarded, NO_MATCHER } from "../../checks/check.ts";
import { callKind, errorDetails, functionCheck, isKnownMatcher, matcherCheck } from "../../checks/matchers.ts";
import type { Module } from "../../model.ts";

/** Links of an AssertJ chain that prepare a check without making one. */
const PREPARES =
  /^(as|describedAs|withFailMessage|overridingErrorMessage|extracting|using\w+|ignoring\w+|filteredOn|that|asString|asList)$/;
const FAILS = /^(fail(Now|Because\w+|WithMessage)?|shouldHaveThrown)$/;
const FLUENT_CHECK =
  /^(andExpect(All)?|expect(Status|Body|Next|Error|Message|Cause)?|verify(Complete|Error\w*)|statusCode|until(Asserted)?|assert(Value|Result|Complete|Error)s?)$/;

export function checks(chain: Chain, module: Module): Check[] {
  const { top: at, links, path } = chain;
  const first = links.findIndex(({ call }) => call);
  const [head, ...tail] = links.slice(first);
  if (first < 0 || !head) return [];
  const args = argsOf(head);

  if (/^assertThat(ThrownBy|Code|ExceptionOfType|NoException|\w+Exception)$/.test(head.name))
    return [thrownCheck(at, head, tail)];
  if (/^(assertThat|assertWithMessage)$/.test(head.name)) {
    if (head.name === "assertThat" && args.length > 1) return [hamcrestCheck(at, args)];
    const found = fluentChecks(at, args[0], tail);
    return isNeverCollected(head, module) ? found.map((check) => ({ ...check, dead: SOFT })) : found;
  }
  if (head.name === "that" && links[0]?.name === "expect") return fluentChecks(at, args[0], tail);
  if (head.name === "verify" && args.length > 0 && (tail.length > 0 || isMockitos(head, module)))
    return [verification(at, args[0], args[1], tail[0])];
  if (head.name === "then" && tail[0]?.name.startsWith("should"))
    return [verification(at, args[0], argsOf(tail[0])[0], tail[1])];
  if (head.name === "then" && first === 0 && args.length === 1 && tail.length > 0)
    return fluentChecks(at, args[0], tail);
  if (/^verify(No|Zero)\w*Interactions$/.test(head.name)) return [{ kind: "not-called", at }];
  if (FAILS.test(head.name)) return [{ kind: "fail", at }];
  if (/^assert[A-Z]/.test(head.name) && isKnownMatcher(head.name))
    return [{ ...junitCheck(at, head.name, args), dead: isNeverCollected(head, module) ? SOFT : undefined }];
  if (
    path.includes(".then.body") ||
    links.some(({ name, call }, index) => index > 0 && call && FLUENT_CHECK.test(name))
  )
    return [{ kind: "value", at }];

  const isBareEquals =
    links.at(-1)?.name === "equals" && isStatement(at) && closest(at, "block")?.parent?.kind === "function";
  return isBareEquals ? [discarded(at)] : [];
}

const NO_METHOD = {
  reason: "names the mock but no method, so it verifies nothing",
  cure: "Write `verify(mock).method(…)`",
};
const OBJECT_EQUALS = { reason: "calls `Object.equals`, whose result is thrown away", cure: "Call `isEqualTo`" };
const SOFT = { reason: "is a soft assertion that nothing collects", cure: "Call `assertAll()` at the end of the test" };

/** Other libraries, and the code under test, have a `verify` too. */
function isMockitos({ receiver }: Link, { imports, routines }: Module): boolean {
  if (receiver) return lastName(receiver) === "Mockito";
  return !routines.has("verify") && imports.some(({ from }) => from.startsWith("org.mockito"));
}

function isNeverCollected({ receiver, expr }: Link, { source }: Module): boolean {
  const method = receiver && closest(expr, "function");
  const text = method ? source.slice(method) : "";
  return text.includes(`${lastName(receiver)} = new SoftAssert`) && !/assertAll|\breturn\b/.test(text);
}

function fluentChecks(at: Expr, subject: Expr | undefined, tail: Link[]): Check[] {
  const matchers = tail.filter(({ name }) => !PREPARES.test(name));
  if (matchers.length === 0) return [{ kind: "value", at, subject, dead: isStatement(at) ? NO_MATCHER : undefined }];
  if (tail.at(-1)?.name === "equals" && isStatement(at)) return [{ kind: "equal", at, subject, dead: OBJECT_EQUALS }];
  // `exists()` asks the file system.
  return matchers.map((link) =>
    link.name === "exists"
      ? { kind: "partial", at, subject }
      : matcherCheck({ at, name: link.name, subject, args: argsOf(link) }),
  );
}

function thrownCheck(at: Expr, head: Link, tail: Link[]): Check {
  if (head.name === "assertThatNoException" || tail.some(({ name }) => name.startsWith("doesNotThrow")))
    return { kind: "succeeds", at };
  if (head.name === "assertThatCode" && tail.length === 0 && isStatement(at))
    return { kind: "value", at, dead: NO_MATCHER };
  const type = head.name === "assertThatExceptionOfType" ? head : tail.find(({ name }) => name.includes("InstanceOf"));
  const message = argsOf(tail.find(({ name }) => /^(has|with)Message/.test(name)))[0];
  const named = /^assertThat(?!ExceptionOfType)(\w+Exception)$/.exec(head.name)?.[1];
  return {
    kind: "throws",
    at,
    error: { type: named ?? errorDetails(argsOf(type))?.type, message: message && keyOf(message) },
  };
}

function hamcrestCheck(at: Expr, args: Expr[]): Check {
  const [subject, given] = args.slice(-2);
  let matcher = given;
  let isNegated = false;
  while (
    /^(is|not)$/.test(lastName(matcher)) &&
    callArgs(matcher)[0]?.kind === "call" &&
    isKnownMatcher(lastName(callArgs(matcher)[0]))
  ) {
    isNegated = isNegated !== (lastName(matcher) === "not");
    matcher = callArgs(matcher)[0];
  }
  return matcherCheck({
    at,
    name: matcher?.kind === "call" ? lastName(matcher) : "matches",
    subject,
    args: callArgs(matcher),
    isNegated,
  });
}

function verification(at: Expr, subject: Expr | undefined, mode: Expr | undefined, method: Link | undefined): Check {
  if (!method) return { kind: "called", at, dead: isStatement(at) ? NO_METHOD : undefined };
  const isNever = lastName(mode) === "never" || constantOf(callArgs(mode)[0]) === 0;
  return { kind: isNever ? "not-called" : callKind(argsOf(method)), at, subject, expected: argsOf(method)[0] };
}

/** JUnit puts the expected value first, and JUnit 4 a message before that. */
function junitCheck(at: Expr, name: string, all: Expr[]): Check {
  if (name.startsWith("assertThrows"))
    return { kind: "throws", at, error: errorDetails(all.filter((arg) => stringOf(arg) === undefined).slice(0, 1)) };
  const arity = /Equals|Same|InstanceOf/.test(name) ? 2 : 1;
  const isText = (arg: Expr | undefined) =>
    stringOf(arg) !== undefined || (arg?.kind === "operation" && arg.operands.some(isText));
  const args = all.length > arity && isText(all[0]) && !isText(all.at(-1)) ? all.slice(1) : all;
  const [first, second, third] = args;
  if (arity === 1 || !first || !second) return functionCheck(at, name, args.slice(0, 1));
  const isDelta = name === "assertEquals" && third !== undefined && !isText(third) && third.kind !== "function";
  return isDelta ? functionCheck(at, "inDelta", [second, first, third]) : functionCheck(at, name, [second, first]);
}
