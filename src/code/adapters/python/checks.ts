import { argsOf, type Chain, lastName, type Link, option, positional, stringOf } from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Expr } from "../../ast/expr.ts";
import { isOperation, isStatement } from "../../ast/walk.ts";
import { type Check, type Dead, discarded, insertAt, NO_MATCHER, unthrown } from "../../checks/check.ts";
import { errorDetails, functionCheck, isKnownMatcher, matcherCheck } from "../../checks/matchers.ts";
import type { Module } from "../../model.ts";

const EXPECTS_ERROR =
  /^((pytest\.)?(raises|warns|deprecated_call|RaisesGroup)|(\w+\.)*assert_?(Raises|raises|Warns|warns)\w*)$/;
const RAISES_IF_WRONG = /(^|\.)(raise_for_status|check_returncode)$|^jsonschema\.validate$/;
const MOCK_ASSERTION = /^assert_(called|not_called|any_call|has_calls|awaited|not_awaited|any_await|has_awaits)/;
/** A mock makes up any attribute that it is asked for, so these look like assertions and always pass. */
const MOCK_LOOKALIKE =
  /^(called_once(_with)?|called_with|not_called|any_call|has_calls|awaited_once(_with)?|awaited_with)$/;

export function checks({ top: at, links, path }: Chain, module: Module): Check[] {
  const last = links.at(-1);
  if (!last) return [];
  const { name, receiver } = last;

  if (EXPECTS_ERROR.test(path) && last.call) return [errorCheck(at, argsOf(last))];
  if (/^(pytest|self)\.fail$/.test(path)) return [{ kind: "fail", at }];
  if (path === "AssertionError" && last.call && isStatement(at))
    return [unthrown(at, "Put `raise` before it", insertAt(at.start, "raise "))];
  if (/^(typing\.)?(assert_type|reveal_type)$/.test(path)) return [{ kind: "static", at }];
  if (RAISES_IF_WRONG.test(path) || (path === "subprocess.run" && constantOf(option(argsOf(last), "check")) === true))
    return [{ kind: "succeeds", at }];
  if (/^warnings\.(simplefilter|filterwarnings)$/.test(path) && stringOf(argsOf(last)[0]) === "error")
    return [{ kind: "succeeds", at, isImplied: true }];
  if (path === "isinstance" && last.call && isStatement(at)) return [discarded(at, insertAt(at.start, "assert "))];
  if (
    /^(fnmatch_lines|re_match_lines|no_fnmatch_line|assert_outcomes|match)/.test(name) &&
    isStatement(at) &&
    receiver
  ) {
    return /^re\./.test(path) ? [] : [{ kind: "value", at, subject: receiver, expected: argsOf(last)[0] }];
  }
  if (receiver && (MOCK_LOOKALIKE.test(name) || MOCK_ASSERTION.test(name))) return mockChecks(at, last);
  if (name === "called" && isStatement(at))
    return [{ kind: "called", at, dead: { reason: "only reads `called`", cure: "Use `assert_called()`" } }];
  if (/^page\..*\b(click|fill|goto|press|check|select_option)$/.test(path)) return [{ kind: "action", at }];
  if (
    /^(expect|assert_that)$/.test(path) &&
    argsOf(last).length === 1 &&
    isStatement(at) &&
    isFromALibrary(path, module)
  )
    return [{ kind: "value", at, dead: NO_MATCHER }];
  if (/^(expect|assert_that)$/.test(links[0]?.name ?? "") && links.length > 1)
    return [matcherCheck({ at, name, subject: argsOf(links[0])[0], args: argsOf(last) })];

  const isUnittest = /^(self|cls)\.(assert[A-Z_]\w*|fail(If|Unless)\w*)$/.test(path);
  if (isUnittest && !last.call && isStatement(at)) return [{ kind: "value", at, dead: neverCalled(last) }];
  if (!last.call || !(isUnittest || /testing\.assert_\w+$/.test(path))) return [];
  const isOfTruth = name === "assert_" || (name === "assertTrue" && stringOf(argsOf(last)[0]) !== undefined);
  return isKnownMatcher(name) ? [functionCheck(at, isOfTruth ? "assert" : name, argsOf(last))] : [];
}

function isFromALibrary(name: string, { imports }: Module): boolean {
  return imports.some(({ local, from }) => local === name && /^(assertpy|playwright)\b/.test(from));
}

function errorCheck(at: Expr, args: Expr[]): Check {
  const [type, second] = positional(args);
  const details = [
    type,
    second?.kind === "literal" ? second : undefined,
    ...args.filter(({ kind }) => kind === "pair"),
  ];
  const hasCode = second !== undefined && (second.kind !== "literal" || positional(args).length > 2);
  const dead = {
    reason: "is not used in a `with` statement, so it watches no code",
    cure: "Put the call that should raise in a `with` block under it",
  };
  return {
    kind: "throws",
    at,
    error: errorDetails(details.filter((arg) => arg !== undefined)),
    dead: isStatement(at) && !hasCode ? dead : undefined,
  };
}

function mockChecks(at: Expr, link: Link): Check[] {
  const { name, receiver: subject, call } = link;
  const isUsedAsCheck = isStatement(at) || isOperation(at.parent, "assert") || lastName(at.parent) === "assertTrue";
  const check = matcherCheck({ at, name, subject, args: argsOf(link) });
  if (MOCK_ASSERTION.test(name)) return call ? [check] : isUsedAsCheck ? [{ ...check, dead: neverCalled(link) }] : [];
  if (!isUsedAsCheck) return [];
  const edit = call && isStatement(at) ? insertAt(call.callee.end - name.length, "assert_") : undefined;
  return [
    {
      ...check,
      dead: {
        reason: `uses \`${name}\`, which a mock makes up on the spot, so it always passes`,
        cure: `Call \`assert_${name}\``,
        edit,
      },
    },
  ];
}

function neverCalled({ name, expr }: Link): Dead {
  const edit =
    /^assert_(not_)?(called|awaited)(_once)?$/.test(name) && isStatement(expr) ? insertAt(expr.end, "()") : undefined;
  return { reason: `names \`${name}\` but never calls it`, cure: "Call it", edit };
}
