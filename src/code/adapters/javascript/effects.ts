import { argsOf, callArgs, callbackOf, type Chain, chainOf, lastName, pathOf, stringOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { originOf } from "../../ast/variables.ts";
import { ancestors, findAll, isOperation, isStatement } from "../../ast/walk.ts";
import { fixedAnswerOf } from "../../checks/stubs.ts";
import type { Adapter, Effects, Sleep, Stub } from "../../model.ts";

const FAKE_TIMERS =
  /useFakeTimers|fake-timers|mock\.timers|\bclock(\(\))?\.(install|tick)|cy\.clock|fakeAsync|advanceTimersBy|fakeTimers/;

export const effects: Effects = {
  sleep,
  random:
    /^(Math\.random|(node:)?crypto\.randomInt|(_|lodash)\.(random|sample|shuffle)|faker\.(number|datatype)\.\w+)$/,
  clock: /^(Date(\.now)?|performance\.now|process\.hrtime(\.bigint)?|moment|dayjs|DateTime\.now)$/,
  request:
    /^((globalThis\.|window\.|global\.)?fetch|(node-fetch|cross-fetch|axios|got|ky|superagent|supertest|undici|(node:)?https?)(\.(get|post|put|patch|delete|head|request|fetch))?)$/,
  environment: /^Deno\.env\.(?:get|set|delete)$|^(?:process|import\.meta|Bun)\.env\.(\w+)/,
  fakeTimers: FAKE_TIMERS,
  frozenClock: new RegExp(
    `${FAKE_TIMERS.source}|setSystemTime|[mM]ock[dD]ate|timekeeper|spyOn\\((global\\w*\\.)?(Date|performance)\\b|stub\\(Date|Date\\.now ?=[^=]`,
  ),
  seeded: /seedrandom|\.seed\(|(spyOn|stub|method)\((global\w*\.)?Math\b|Math\.random ?=[^=]/,
  intercepted:
    /\b(nock|msw|MockAgent|MockAdapter|fetch-?[mM]ock|pollyjs|moxios|setupServer|jasmine\.Ajax|useFakeXMLHttpRequest|fakeServer|xhr-mock)\b|(stubGlobal|mock|doMock)\(\s*["'](fetch|axios|got|ky|undici|node-fetch|(node:)?https?)["']|(spyOn|stub|method)\((global\w*|window|axios|https?)\b|\.fetch ?=[^=]/,
  stubs,
  mockedModule: ({ path, links }) =>
    /^(vi|jest)\.(mock|doMock|unstable_mockModule)$/.test(path) ? stringOf(argsOf(links[1])[0]) : undefined,
  privateName: /^(_[a-zA-Z]\w{2,}|#\w+)$/,
};

export const traces: Adapter["traces"] = {
  sleep: /sleep|delay|\bwait(ms)?\b|pause|timeout/i,
  chance: /random|sample|shuffle|faker|Date|performance|hrtime|moment|dayjs|https?:/,
  handler: /\b(try|catch|then)\b/,
  mockedModule: /mock(Module)?\b/i,
};

function sleep({ top, links }: Chain, path: string): Sleep | undefined {
  const last = links.at(-1);
  const [first, second] = argsOf(last);
  const inMilliseconds = (duration: Expr | undefined) => duration && { duration, unit: 1 };

  if (path === "cy.wait" || (links[0]?.name === "cy" && last?.name === "wait"))
    return mayBeACount(first) ? inMilliseconds(first) : undefined;
  if (path === "setTimeout" && first?.kind === "function" && isStatement(top)) return inMilliseconds(second);
  if (path === "Bun.sleepSync") return inMilliseconds(first);
  if (!isOperation(top.parent, "await", "return")) return undefined;
  if (path === "Promise") return inMilliseconds(delayOf(top));
  if (second ?? !mayBeACount(first)) return undefined;
  const isSleep =
    /(^|[./])((sleep|delay|wait|pause)(Ms)?|sleepFor|timeout|waitForTimeout|setTimeout)$/.test(path) || isOwnSleep(top);
  return isSleep ? inMilliseconds(first) : undefined;
}

function mayBeACount(argument: Expr | undefined): boolean {
  const value = argument && originOf(argument);
  return (
    value !== undefined && value.kind !== "function" && value.kind !== "collection" && stringOf(value) === undefined
  );
}

/** The delay in `new Promise((resolve) => setTimeout(resolve, delay))`. */
function delayOf(promise: Expr): Expr | undefined {
  const calls = findAll(callbackOf(callArgs(promise)) ?? promise, "call");
  return calls.length <= 2 ? calls.find((call) => lastName(call) === "setTimeout")?.args[1] : undefined;
}

/** A call of a function that does nothing but wait for as long as it is told. */
function isOwnSleep(call: Expr): boolean {
  const routine = call.kind === "call" ? (declarationOf(call.callee) ?? originOf(call.callee)) : undefined;
  if (lastName(routine) === "promisify") return lastName(callArgs(routine)[0]) === "setTimeout";
  if (routine?.kind !== "function" || routine.body.statements.length !== 1) return false;
  const promise = findAll(routine, "call").find((part) => lastName(part) === "Promise");
  return promise !== undefined && lastName(delayOf(promise)) === routine.params[0];
}

function declarationOf(callee: Expr): Expr | undefined {
  if (callee.kind !== "name") return undefined;
  return ancestors(callee)
    .flatMap((outer) => (outer.kind === "block" ? outer.statements : []))
    .find((statement) => statement.kind === "function" && statement.name === callee.name);
}

function stubs({ top, links, path }: Chain): Stub[] {
  // Each name below has one of these words, and most chains have none.
  if (!/mock|return|resolves|fn|spy|stub|method/i.test(path)) return [];
  const answer = links.find(({ name }) =>
    /^(mock(Return|Resolved)Value(Once)?|returns|resolves|returnValue)$/.test(name),
  );
  const maker = links.find(({ name, call }) => call && /^(fn|spyOn|stub|mocked|mock|method|createSpy)$/.test(name));
  const implementation = callbackOf(argsOf(links.find(({ name }) => name.startsWith("mockImplementation")) ?? maker));
  const value = argsOf(answer)[0] ?? fixedAnswerOf(implementation);
  if (!value) return [];

  const [object, method] = callArgs(maker?.expr);
  const target =
    object && object.kind !== "function" && object.kind !== "literal"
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
