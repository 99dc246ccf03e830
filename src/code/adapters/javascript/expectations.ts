import { memoizeWeakly } from "../../../support/memo.ts";
import { argsOf, type Chain, chainOf, type Link, pathOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { isOperation, isStatement } from "../../ast/walk.ts";
import { type Check, type Dead, insertAt, NO_MATCHER } from "../../checks/check.ts";
import { errorDetails, matcherCheck } from "../../checks/matchers.ts";
import type { Module } from "../../model.ts";
import { isFloating, isHeldOpen, notAwaited } from "./promises.ts";
import { isFromASearch, isFromAThrowingQuery } from "./queries.ts";

// `expect(a).…` and `a.should.…`, in the styles of Jest and of Chai.

const CONNECTIVE =
  /^(to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|not|deep|nested|own|ordered|any|all|resolves|rejects|eventually|soft|withContext)$/;
const CHAI_METHOD =
  /^(an?|equals?|eql?|includes?|contains?|throws?|match|property|length(Of)?|above|below|instance[oO]f|keys|members|closeTo|calledWith)$/;
const ASYNC_LINK =
  /^(resolves|rejects|eventually|become|fulfilled|rejected(With)?|poll|element|toPass|toMatchFileSnapshot)$/;
const LOOSE_VALUE = /^expect\.(object|array|string)(Containing|Matching)$/;
const PLAYWRIGHT_MATCHER =
  /^to(Be(Attached|Checked|Disabled|Editable|Empty|Enabled|Focused|Hidden|InViewport|Visible|OK)|Contain(Text|Class)|Have(Accessible\w+|Attribute|Class|Count|CSS|Id|JSProperty|Role|Screenshot|Text|Title|URL|Values?))$/;

export function expectationChecks(chain: Chain, subject: Expr | undefined, tail: Link[], module: Module): Check[] {
  const { top } = chain;
  const end = tail.findIndex(({ name }) => /^(then|catch|finally|notify)$/.test(name));
  const links = end < 0 ? tail : tail.slice(0, tail[end - 1]?.name === "and" ? end - 1 : end);
  const last = links.at(-1);
  // A word that only connects in one library is a matcher in another, as in expect.js's `to.be(1)`.
  if (!last || (CONNECTIVE.test(last.name) && !isGivenAValue(last))) {
    const isReturned = isOperation(top.parent, "return") && top.parent.start === top.start;
    const isUnused = isStatement(top) || isReturned || (isOperation(top.parent, "await") && isStatement(top.parent));
    // `expect(getByText("a"))` has no matcher, but the query has thrown if it found nothing.
    const isQuery = isFromAThrowingQuery(subject);
    return [{ kind: "value", at: top, subject, dead: isUnused && !isQuery ? NO_MATCHER : undefined }];
  }

  const names = links.map(({ name }) => name);
  const dead = uncalled(last, links) ?? unawaited(chain, last, module);
  // What follows the matcher, such as a `.catch`, is not a part of the assertion.
  const at = last.expr;
  const matchers = links.filter((link) => link === last || (link.call && !CONNECTIVE.test(link.name)));
  return matchers.map((link): Check => {
    const args = argsOf(link);
    if (names.includes("rejects")) return { kind: "throws", at, subject, error: errorDetails(args), dead };
    const isOfLength = names.includes("length") || names.includes("lengthOf");
    const name = isOfLength ? "length" : link.name === "be" ? "toBe" : link.name;
    const check = matcherCheck({ at, name, subject, args, isNegated: names.includes("not") });
    if ((check.kind === "exists" || check.kind === "truthy") && isFromASearch(subject)) check.kind = "value";
    if (check.kind === "equal" && check.expected?.kind === "call" && LOOSE_VALUE.test(pathOf(check.expected)))
      check.kind = "partial";
    check.dead = dead;
    return check;
  });
}

function isGivenAValue(link: Link): boolean {
  return link.name !== "withContext" && argsOf(link).length > 0;
}

function uncalled(last: Link, links: Link[]): Dead | undefined {
  const isChai = links.length > 1 && CHAI_METHOD.test(last.name);
  if (last.call || !(isChai || /^to[A-Z]/.test(last.name))) return undefined;
  const takesNothing =
    /^to(Be(Defined|Undefined|Null|NaN|Truthy|Falsy|InTheDocument|Visible|Disabled)|HaveBeenCalled(Once)?|Throw)$|^throws?$/;
  const edit = takesNothing.test(last.name) ? insertAt(last.expr.end, "()") : undefined;
  return { reason: `names the matcher \`${last.name}\` but never calls it`, cure: "Call it", edit };
}

function unawaited({ top, links }: Chain, last: Link, module: Module): Dead | undefined {
  const isAsync =
    links[0]?.name === "expectAsync" ||
    links.some(({ name }, index) => index > 0 && ASYNC_LINK.test(name)) ||
    (PLAYWRIGHT_MATCHER.test(last.name) && usesPlaywright(module));
  if (!isAsync || !isFloating(top) || chainOf(top).path.endsWith(".notify") || isHeldOpen(top, module))
    return undefined;
  return notAwaited(top, "gives a promise that is neither awaited nor returned");
}

export const usesPlaywright = memoizeWeakly(
  ({ imports, source }: Module) =>
    imports.some(({ from }) => from.includes("playwright/test")) || /\(\s*\{\s*page\b/.test(source.text),
);
