import { argsOf, type Chain, chainOf, type Link, positional } from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Expr } from "../../ast/expr.ts";
import { closest, isOperation, isStatement } from "../../ast/walk.ts";
import { type Check, discarded, NO_MATCHER } from "../../checks/check.ts";
import { boundCheck, conditionCheck } from "../../checks/conditions.ts";
import { callKind, errorDetails, functionCheck, isKnownMatcher, matcherCheck } from "../../checks/matchers.ts";

/** minitest puts the expected value first in these. */
const EXPECTED_FIRST = /_(equal|same|in_delta|in_epsilon|match|instance_of|kind_of)$/;

export function checks({ top: at, links, path }: Chain): Check[] {
  const [head] = links;
  const last = links.at(-1);
  if (!head || !last) return [];

  if (
    /^(expect|is_expected|expect_any_instance_of)$/.test(head.name) ||
    (head.name.endsWith("_expect") && links[1]?.name === "to")
  )
    return rspecChecks(at, argsOf(head)[0], links[1]);
  if (/^(should|should_not)$/.test(last.name))
    return last.call ? rspecChecks(at, last.receiver, last) : [{ kind: "value", at }];
  if (/^(must|wont)_/.test(last.name))
    return [matcherCheck({ at, name: last.name, subject: argsOf(head)[0] ?? last.receiver, args: argsOf(last) })];
  if (/^(flunk|fail)$/.test(path)) return [{ kind: "fail", at }];
  if (/^(visit|click_(on|button|link)|fill_in|choose|find\.click)$/.test(path)) return [{ kind: "action", at }];
  if (path === "super") return [{ kind: "opaque", at }];
  // WebMock refuses a request that differs from what `with` describes.
  if (head.name === "stub_request" && links.some(({ name }) => name === "with"))
    return [{ kind: "succeeds", at, isImplied: true }];
  if (path === "pass") return [{ kind: "succeeds", at }];
  if (links.some(({ name }, index) => index > 0 && /^(expects|should_receive|never)$/.test(name))) {
    return [{ kind: links.some(({ name }) => name === "never") ? "not-called" : "called-with", at }];
  }
  if (last.name === "verify" && links.length === 2 && /mock/i.test(head.name)) return [{ kind: "called-with", at }];
  return /^(assert|refute)(_|$)/.test(head.name) && head.call ? minitestChecks(at, head.name, argsOf(head)) : [];
}

function minitestChecks(at: Expr, name: string, args: Expr[]): Check[] {
  const [first, second, ...rest] = args;
  if (/^assert_raises?(_with_message)?$/.test(name)) return [{ kind: "throws", at, error: errorDetails(args) }];
  if (name === "assert_nothing_raised") return [{ kind: "succeeds", at }];
  if (name === "assert_not") return [conditionCheck(at, first, false)];
  // minitest has no `exist`: a project writes one for files, whose being there is an outcome.
  if (!isKnownMatcher(name) || /_exists?$/.test(name)) return [];
  return [functionCheck(at, name, first && second && EXPECTED_FIRST.test(name) ? [second, first, ...rest] : args)];
}

function rspecChecks(at: Expr, subject: Expr | undefined, verb: Link | undefined): Check[] {
  const [matcher] = argsOf(verb);
  if (!verb) {
    // `expect(a) == b` compares the wrapper and drops the result. In a helper, the wrapper may be the value returned.
    const isUnused = isStatement(at) || (isOperation(at.parent, "==") && isStatement(at.parent));
    return at.kind === "call" && isUnused && closest(at, "function")?.name === undefined
      ? [{ kind: "value", at, subject, dead: NO_MATCHER }]
      : [];
  }
  if (!verb.call && /^(to|not_to|to_not)$/.test(verb.name) && verb.expr === at && isStatement(at))
    return [{ kind: "value", at, subject, dead: NO_MATCHER }];
  if (/^(eql\?|equal\?)$/.test(verb.name) && isStatement(at)) return [discarded(at)];
  if (!matcher || !/^(to|not_to|to_not|should|should_not)$/.test(verb.name)) return [{ kind: "value", at, subject }];

  const isNegated = verb.name.includes("not");
  const limit = isOperation(matcher, "<", "<=", ">", ">=") ? matcher.operands[1] : undefined;
  if (subject && limit) return [boundCheck(at, subject, limit, isOperation(matcher, "<", "<=") !== isNegated)];
  const { links } = chainOf(matcher);
  const [first] = links;
  if (!first || matcher.kind === "operation" || links.some(({ name }) => name === "and" || name === "or"))
    return [{ kind: "value", at, subject }];
  if (/^(receive|have_received)$/.test(first.name)) return [messageCheck(at, subject, links, isNegated)];

  const args =
    first.name === "be_within"
      ? [...argsOf(links[1]), ...argsOf(first)]
      : links.flatMap((link) => positional(argsOf(link)));
  // `be_valid` and the like ask the subject's own `valid?`.
  const isPredicate = /^(exist|be_(ok|string|object|number|function|array|error|defined|positive|negative))$/.test(
    first.name,
  );
  return [
    isPredicate ? { kind: "value", at, subject } : matcherCheck({ at, name: first.name, subject, args, isNegated }),
  ];
}

function messageCheck(at: Expr, subject: Expr | undefined, links: Link[], isNegated: boolean): Check {
  const link = (name: string) => links.find((candidate) => candidate.name === name);
  if (isNegated || link("never") || constantOf(argsOf(link("exactly"))[0]) === 0)
    return { kind: "not-called", at, subject };
  const hasBlock = links.some((candidate) => argsOf(candidate).some(({ kind }) => kind === "function"));
  const given = link("with");
  return {
    kind: given ? callKind(argsOf(given)) : hasBlock ? "called-with" : "called",
    at,
    subject,
    expected: argsOf(links[0])[0],
  };
}
