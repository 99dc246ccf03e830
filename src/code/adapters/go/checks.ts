import { argsOf, type Chain, pathOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { isStatement } from "../../ast/walk.ts";
import { type Check, discarded } from "../../checks/check.ts";
import { callKind, functionCheck, isKnownMatcher } from "../../checks/matchers.ts";

const TESTING_T = /(^|\.)(t|tt|tb|st|t\d|T)$/;
const FAILS = /(^|\.)(t|tt|tb|st|c|t\d|T|log)\.(Error|Errorf|Fatal|Fatalf|Fail|FailNow)$/;
const BARE_COMPARISON =
  /^(reflect\.DeepEqual|errors\.Is|(bytes|cmp|slices|maps)\.Equal|cmp\.Diff|assert\.ObjectsAreEqual\w*|strings\.Contains)$/;
/** testify puts the expected value first in these. */
const EXPECTED_FIRST = /^(Not)?(Equal|EqualValues|Exactly|Same|InDelta|InEpsilon|IsType|Implements|Regexp|JSONEq)$/;

export function checks({ top: at, links, path }: Chain): Check[] {
  const last = links.at(-1);
  if (!last?.call) return [];
  const args = argsOf(last);

  if (FAILS.test(path)) return [{ kind: "fail", at }];
  if (path === "panic") return [{ kind: "fail", at, isNative: true, isImplied: true }];
  if (isStatement(at) && BARE_COMPARISON.test(path)) return [discarded(at)];
  if (isStatement(at) && /^(fmt\.Errorf|errors\.New)$/.test(path)) {
    return [{ kind: "fail", at, dead: { reason: "builds an error and drops it", cure: "Call `t.Errorf`" } }];
  }
  if (links.some(({ name }) => name === "EXPECT")) return [{ kind: "called-with", at }];
  if (/^Assert(Called|NumberOfCalls|NotCalled)$/.test(last.name))
    return [mockCheck(at, last.name, last.receiver, args.slice(2))];

  const takesT = args[0] !== undefined && isTestingT(args[0]);
  const name = last.name.replace(/(?<=[a-z]{2})f$/, "");
  const isTestify =
    /^(assert|require|must|is)\.\w+$|^(s|suite|\w+Suite)\.((Require|Assert)\.)?\w+$/.test(path) ||
    (/^[ar]\.\w+$/.test(path) && args.length > 0);
  if (isTestify && name !== "New" && (isKnownMatcher(name) || /^(assert|require)\.|\.(Require|Assert)\./.test(path))) {
    return [testifyCheck(at, name, takesT ? args.slice(1) : args)];
  }
  return args.some(isTestingT) && !/^(assert|require)\.New$/.test(path) ? [{ kind: "opaque", at }] : [];
}

function isTestingT(arg: Expr): boolean {
  if (arg.kind === "operation") return arg.operands.some(isTestingT);
  if (arg.kind === "collection") return arg.items.some((item) => isTestingT(item.kind === "pair" ? item.value : item));
  return TESTING_T.test(pathOf(arg));
}

function testifyCheck(at: Expr, name: string, args: Expr[]): Check {
  const [first, second, ...rest] = args;
  if (name === "Error" || name === "Panics") return functionCheck(at, name, args.slice(0, 1));
  return functionCheck(at, name, first && second && EXPECTED_FIRST.test(name) ? [second, first, ...rest] : args);
}

function mockCheck(at: Expr, name: string, subject: Expr | undefined, args: Expr[]): Check {
  if (name === "AssertCalled") return { kind: callKind(args), at, subject };
  const isZero = args[0]?.kind === "literal" && args[0].value === "0";
  return { kind: name === "AssertNotCalled" || isZero ? "not-called" : "called", at, subject };
}
