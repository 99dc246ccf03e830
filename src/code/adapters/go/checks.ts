import { argsOf, callArgs, type Chain, chainsIn, lastName, type Link, pathOf } from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Expr } from "../../ast/expr.ts";
import { closest, isStatement } from "../../ast/walk.ts";
import { type Check, discarded, NO_MATCHER, unthrown } from "../../checks/check.ts";
import { callKind, functionCheck, isKnownMatcher, matcherCheck } from "../../checks/matchers.ts";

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

  if (FAILS.test(path) || path === "Fail") return [{ kind: "fail", at }];
  if (path === "panic") return [{ kind: "fail", at, isNative: true, isImplied: true }];
  if (isStatement(at) && BARE_COMPARISON.test(path)) return [discarded(at)];
  if (isStatement(at) && /^(fmt\.Errorf|errors\.New)$/.test(path)) return [unthrown(at, "Call `t.Errorf`")];
  const expectation = links.findIndex(({ name }) => name === "EXPECT");
  if (expectation >= 0) return [gomockCheck(at, links.slice(expectation + 1))];
  const gomega = gomegaChecks(at, links);
  if (gomega) return gomega;
  if (/^Assert(Called|NumberOfCalls|NotCalled)$/.test(last.name))
    return [mockCheck(at, last.name, last.receiver, args.slice(2))];

  if (last.name === "AssertExpectations") return expectationsOf(at, last.receiver);
  if (path === "gomock.NewController") return [{ kind: "count", at }];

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

/** gomock's `mock.EXPECT().Method(…)`. */
function gomockCheck(at: Expr, [method, ...rest]: Link[]): Check {
  const times = rest.find(({ name }) => name === "Times");
  if (constantOf(argsOf(times)[0]) === 0) return { kind: "not-called", at };
  const hasCode = rest.some(({ name }) => name.startsWith("Do"));
  const subject = method?.call?.callee;
  return { kind: hasCode ? "called-with" : callKind(argsOf(method)), at, subject };
}

/** Gomega's `Expect(a).To(Equal(b))`. */
function gomegaChecks(at: Expr, links: Link[]): Check[] | undefined {
  const start = links.findIndex(({ name, call }) => call && /^(Expect|Ω|Eventually|Consistently)$/.test(name));
  if (start < 0 || (start > 0 && !/^(g|gomega)$/.test(links[0]?.name ?? ""))) return undefined;
  const [subject] = argsOf(links[start]);
  const verb = links.find(({ name }) => /^(To|ToNot|NotTo|Should|ShouldNot)$/.test(name));
  const [matcher] = argsOf(verb);
  if (!verb)
    return start === links.length - 1 && isStatement(at) ? [{ kind: "value", at, dead: NO_MATCHER }] : undefined;
  const isNegated = verb.name.includes("Not");
  return [matcherCheck({ at, name: lastName(matcher) || "custom", subject, args: callArgs(matcher), isNegated })];
}

/** testify checks the calls that `On` has described. Those that are described outside the test are taken on trust. */
function expectationsOf(at: Expr, subject: Expr | undefined): Check[] {
  const described = chainsIn(closest(at, "function") ?? at).filter(({ path }) =>
    path.startsWith(`${pathOf(subject)}.On`),
  );
  const isLoose = ({ links }: Chain) =>
    !links.some(({ name }) => name === "Run") &&
    callKind(argsOf(links.find(({ name }) => name === "On")).slice(1)) === "called";
  return [{ kind: described.length > 0 && described.every(isLoose) ? "called" : "opaque", at, subject }];
}
