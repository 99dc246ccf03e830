import { argsOf, callArgs, callbackOf, type Chain, chainOf, lastName, pathOf, stringOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { originOf } from "../../ast/variables.ts";
import { findAll, isOperation, isStatement } from "../../ast/walk.ts";
import type { Effects, Sleep, Stub } from "../../model.ts";

const FAKE_TIMERS =
  /useFakeTimers|fake-timers|mock\.timers|\bclock(\(\))?\.(install|tick)|cy\.clock|fakeAsync|advanceTimersBy|fakeTimers/;

export const effects: Effects = {
  sleep,
  random:
    /^(Math\.random|(node:)?crypto\.randomInt|(_|lodash)\.(random|sample|shuffle)|faker\.(number|datatype)\.\w+)$/,
  clock: /^(Date(\.now)?|performance\.now|process\.hrtime(\.bigint)?|moment|dayjs|DateTime\.now)$/,
  request:
    /^((globalThis\.|window\.|global\.)?fetch|(node-fetch|cross-fetch|axios|got|ky|superagent|undici|(node:)?https?)(\.(get|post|put|patch|delete|head|request|fetch))?)$/,
  environment: /^(?:process\.env|import\.meta\.env)\.(\w+)/,
  fakeTimers: FAKE_TIMERS,
  frozenClock: new RegExp(
    `${FAKE_TIMERS.source}|setSystemTime|[mM]ock[dD]ate|timekeeper|spyOn\\((global\\w*\\.)?(Date|performance)\\b|stub\\(Date|Date\\.now ?=[^=]`,
  ),
  seeded: /seedrandom|\.seed\(|(spyOn|stub|method)\((global\w*\.)?Math\b|Math\.random ?=[^=]/,
  intercepted:
    /\b(nock|msw|MockAgent|MockAdapter|fetch-?[mM]ock|pollyjs|moxios|setupServer)\b|(stubGlobal|mock|doMock)\(\s*["'](fetch|axios|got|ky|undici|node-fetch|(node:)?https?)["']|(spyOn|stub|method)\((global\w*|window|axios|https?)\b|\.fetch ?=[^=]/,
  stubs,
  mockedModule: ({ path, links }) =>
    /^(vi|jest)\.(mock|doMock|unstable_mockModule)$/.test(path) ? stringOf(argsOf(links[1])[0]) : undefined,
  privateName: /^(_[a-zA-Z]\w{2,}|#\w+)$/,
};

function sleep({ top, links }: Chain, path: string): Sleep | undefined {
  const last = links.at(-1);
  const [first, second] = argsOf(last);
  const inMilliseconds = (duration: Expr | undefined) => duration && { duration, unit: 1 };
  const isCount =
    first !== undefined &&
    !/^(function|collection)$/.test(originOf(first).kind) &&
    stringOf(originOf(first)) === undefined;

  if (path === "cy.wait" || (links[0]?.name === "cy" && last?.name === "wait"))
    return isCount ? inMilliseconds(first) : undefined;
  if (path === "setTimeout" && first?.kind === "function" && isStatement(top)) return inMilliseconds(second);
  if (!isOperation(top.parent, "await")) return undefined;
  if (path === "Promise") {
    const timer = findAll(callbackOf(argsOf(last)) ?? top, "call");
    return timer.length <= 2
      ? inMilliseconds(timer.find((call) => lastName(call) === "setTimeout")?.args[1])
      : undefined;
  }
  return isCount && !second && /(^|\.)(sleep|delay|wait|pause|timeout|waitForTimeout|setTimeout)$/.test(path)
    ? inMilliseconds(first)
    : undefined;
}

function stubs({ top, links }: Chain): Stub[] {
  const answer = links.find(({ name }) =>
    /^(mock(Return|Resolved)Value(Once)?|returns|resolves|returnValue)$/.test(name),
  );
  const maker = links.find(({ name, call }) => call && /^(fn|spyOn|stub|mocked)$/.test(name));
  const implementation = callbackOf(argsOf(links.find(({ name }) => name.startsWith("mockImplementation")) ?? maker));
  const [only, ...more] = implementation?.params.length === 0 ? implementation.body.statements : [];
  const value = argsOf(answer)[0] ?? (isOperation(only, "return") && more.length === 0 ? only.operands[0] : undefined);
  if (!value) return [];

  const [object, method] = callArgs(maker?.expr);
  const target =
    object && object.kind !== "function"
      ? [pathOf(object), stringOf(method)].filter(Boolean).join(".")
      : maker
        ? holderOf(top)
        : chainOf(answer?.receiver ?? top).path.replace(/\.and$/, "");
  return [{ target, value }];
}

/** The dotted name that a value is stored under: `a.b` in `const a = { b: value }`. */
function holderOf({ parent }: Expr): string {
  if (parent?.kind === "assign") return pathOf(parent.targets[0]);
  return parent?.kind === "pair" && parent.parent ? `${holderOf(parent.parent)}.${parent.key}` : "";
}
