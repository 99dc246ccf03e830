import { argsOf, callArgs, type Chain, lastName, type Link, pathOf, stringOf } from "../../ast/chain.ts";
import type { Expr } from "../../ast/expr.ts";
import { findVariable, originOf } from "../../ast/variables.ts";
import { closest, isOperation, isStatement } from "../../ast/walk.ts";
import type { Check } from "../../checks/check.ts";
import { functionCheck, isKnownMatcher, matcherCheck } from "../../checks/matchers.ts";
import type { Module } from "../../model.ts";
import { expectationChecks, usesPlaywright } from "./expectations.ts";
import { DONE, isFloating, isHeldOpen, lostInCallback, notAwaited } from "./promises.ts";
import { THROWING_QUERY } from "./queries.ts";

const ASSERT_MODULE = /(^|:|\/)(power-)?assert(\/strict|@[^/]+|\/mod\.ts|s\.ts)?$/;
const ASYNC_ASSERTION = /^(rejects|assertRejects|doesNotReject|(notT|t)hrowsAsync|isRejected|isFulfilled|becomes)$/;
const CONTEXT_TOOL =
  /^(log|comment|test|skip|todo|teardown|(before|after)(Each)?|timeout(After)?|setTimeout|testdir|fixture|mock\w*|capture\w*|intercept)$/;
const TYPE_TEST = /^(expectTypeOf|assertType|expect(Not)?(Type|Assignable)|expectError|attest)$/;
const BROWSER_ACTION =
  /^(click|dblclick|fill|type|press|check|uncheck|select(Option)?|hover|goto|visit|get|find|submit|trigger|clear)$/;
const BROWSER_WAIT = /^waitFor(URL|Selector|Function|Response|Request|Event|ElementToBeRemoved)?$/;

export function checks(chain: Chain, module: Module): Check[] {
  if (chain.top.kind === "name") return handedOn(chain);
  const found = libraryChecks(chain, module);
  const lost = found.some(({ kind }) => kind !== "static") ? lostInCallback(chain.top, module) : undefined;
  return lost ? found.map((check) => ({ ...check, dead: check.dead ?? lost })) : found;
}

function libraryChecks(chain: Chain, module: Module): Check[] {
  const { links, top: at } = chain;
  const start = links.findIndex(({ name }) => name === "expect" || name === "expectAsync");
  if (start === 0 && !chain.root) return expectChecks(chain, links, module);
  if (start === 1 && /^(chai|t|ctx|context)$/.test(links[0]?.name ?? ""))
    return expectChecks(chain, links.slice(1), module);
  if (start >= 0) return requestChecks(chain, module);

  const head = links[0]?.name ?? "";
  if (head === "cy" || links.some(({ name, call }) => name === "should" && stringOf(call?.args[0])))
    return cypressChecks(chain);
  const should = links.findIndex(({ name }) => name === "should");
  if (should === 0 && !chain.root && !links[0]?.call && links.at(-1)?.call)
    return [
      functionCheck(
        at,
        links
          .slice(1)
          .map(({ name }) => name)
          .join("."),
        argsOf(links.at(-1)),
      ),
    ];
  if (should >= 0 && should < links.length - 1) {
    return expectationChecks(
      chain,
      links[should]?.receiver ?? argsOf(links[should])[0],
      links.slice(should + 1),
      module,
    );
  }
  if (head === "require" && ASSERT_MODULE.test(stringOf(argsOf(links[0])[0]) ?? "") && links[1]) {
    return [{ ...functionCheck(at, lastName(at) || "assert", argsOf(links.at(-1))), isNative: true }];
  }
  if (TYPE_TEST.test(head)) return [{ kind: "static", at }];
  return functionChecks(chain, module) ?? browserChecks(chain, module);
}

function expectChecks(chain: Chain, [expect, ...rest]: Link[], module: Module): Check[] {
  if (expect?.call) return expectationChecks(chain, argsOf(expect)[0], rest, module);
  const [helper, ...tail] = rest;
  const name = helper?.name ?? "";
  if (/^(soft|poll|element)$/.test(name)) return expectationChecks(chain, argsOf(helper)[0], tail, module);
  if (/^(assertions|hasAssertions)$/.test(name)) return [{ kind: "count", at: chain.top }];
  if (name === "assert") return [functionCheck(chain.top, tail[0]?.name ?? "ok", argsOf(tail[0] ?? helper))];
  return /^(fail|unreachable)$/.test(name) ? [{ kind: "fail", at: chain.top }] : [];
}

/** supertest sends its request only once it is awaited, ended or given a callback. */
function requestChecks({ top, links }: Chain, module: Module): Check[] {
  const isSent = links.some(
    (link) => /^(end|then)$/.test(link.name) || argsOf(link).some(({ kind }) => kind === "function"),
  );
  const isRequest = links.some(({ name, call }) => call && /^(get|post|put|patch|delete|del|head)$/.test(name));
  const isLost = isRequest && !isSent && isStatement(top) && !isHeldOpen(top, module);
  const dead = isLost ? notAwaited(top, "is on a request that is neither awaited nor returned") : undefined;
  return links
    .filter(({ name, call }) => name === "expect" && call)
    .map((link) => ({ kind: "value", at: top, expected: argsOf(link)[0], dead }));
}

function cypressChecks({ top: at, links }: Chain): Check[] {
  const found = links.flatMap((link): Check[] => {
    const [first, ...args] = argsOf(link);
    if (link.name === "contains") return [{ kind: "value", at, subject: link.expr, expected: first }];
    if (link.name === "request" || (link.name === "wait" && stringOf(first))) return [{ kind: "succeeds", at }];
    if (link.name !== "should" && link.name !== "and") return [];
    const name = stringOf(first);
    const before = links.find((earlier) => earlier.name === "should")?.receiver;
    const subject = pathOf(before) === "cy.wrap" ? callArgs(before)[0] : before;
    const check = name === undefined ? undefined : matcherCheck({ at, name, subject, args });
    // That an element exists is something that the page does, not a given.
    return [check && check.kind !== "exists" ? check : { kind: check ? "partial" : "value", at, subject }];
  });
  if (found.length > 0) return found;
  if (links.some(({ name }) => THROWING_QUERY.test(name)) && !BROWSER_ACTION.test(links.at(-1)?.name ?? ""))
    return [{ kind: "value", at }];
  return links.some(({ name }) => BROWSER_ACTION.test(name)) ? [{ kind: "action", at }] : [];
}

/** `assert.equal(a, b)`, AVA's `t.is(a, b)`, and `equal(a, b)` imported from `node:assert`. */
function functionChecks({ top: at, links, root }: Chain, module: Module): Check[] | undefined {
  const called = links.findIndex(({ call }) => call);
  const link = links[called];
  const owners = links.slice(0, Math.max(called, 0)).map(({ name }) => name);
  if (called < 0 && links.length === 2 && links[0]?.name === "assert" && isStatement(at))
    return [{ kind: "value", at, dead: { reason: "is named but never called", cure: "Call it" } }];
  // `console.assert` only prints.
  if (root || !link?.call || owners[0] === "console") return undefined;
  const head = owners[0] ?? link.name;
  const imported = module.imports.find(({ local, from }) => local === head && ASSERT_MODULE.test(from));
  const name = owners.length === 0 && imported && imported.name !== "*" ? imported.name : link.name;

  if (owners.length === 0 && !imported && name !== "assert") return callbackChecks(at, link);
  const isRecorded = owners.length === 1 && isRunnersContext(head, at, module);
  const isContext =
    isRecorded || (owners.length === 1 && /^(t|st|tt)$/.test(head) && findVariable(head, at)?.isParameter);
  if (isContext && name === "plan") return [{ kind: "count", at }];
  if (isContext && name === "end") return link.call.args.length > 0 ? [{ kind: "succeeds", at }] : [];
  const isOfContext = isContext && (isKnownMatcher(name) || (isRecorded && !CONTEXT_TOOL.test(name)));
  if (!(imported ?? (name === "assert" || owners.includes("assert") || isOfContext))) return undefined;

  const isBare = owners.length === 0 && (imported?.name === "*" || name === "strict");
  const check = functionCheck(at, isBare ? "assert" : name, link.call.args);
  const isLost =
    (ASYNC_ASSERTION.test(name) || owners.includes("eventually")) && isFloating(at) && !isHeldOpen(at, module);
  return [
    {
      ...check,
      isNative: imported !== undefined,
      isRecorded,
      dead: isLost ? notAwaited(at, "gives a promise that is neither awaited nor returned") : undefined,
    },
  ];
}

/** In AVA, tap and tape, a test's first parameter makes its assertions, and notes the ones that fail. */
function isRunnersContext(name: string, at: Expr, { imports }: Module): boolean {
  if (!imports.some(({ from }) => from === "ava" || from === "tap" || from === "tape")) return false;
  const { scope } = findVariable(name, at) ?? {};
  return scope?.kind === "function" && scope.params[0] === name && /\b(test|tape|ava|it)\b/.test(pathOf(scope.parent));
}

/** `fail()`, and the `done` or `reject` callback through which a test reports its result. */
function callbackChecks(at: Expr, { name, call }: Link): Check[] | undefined {
  if (name === "fail") return [{ kind: "fail", at }];
  if (!DONE.test(name) && name !== "reject") return undefined;
  const variable = findVariable(name, at);
  if (!variable?.isParameter || !isRunnerCallback(variable.scope, name)) return undefined;
  const [error] = call?.args ?? [];
  if (error) return [{ kind: originOf(error).kind === "call" || error.kind === "literal" ? "fail" : "succeeds", at }];
  // A `done()` that a callback must reach fails the test by timing out. One at the top level always runs.
  return closest(at, "function") === variable.scope ? [] : [{ kind: "succeeds", at }];
}

function isRunnerCallback(scope: Expr, name: string): boolean {
  const owner = scope.parent?.kind === "call" ? lastName(scope.parent) : "";
  return name === "done" || /^([xf]?(it|test|specify)|only|skip|Promise)$/.test(owner);
}

/** `request(app).end(done)` lets the callee fail the test. */
function handedOn({ top: at, path }: Chain): Check[] {
  if (path !== "done" || at.parent?.kind !== "call" || lastName(at.parent) === "setTimeout") return [];
  return findVariable(path, at)?.isParameter ? [{ kind: "succeeds", at }] : [];
}

function browserChecks({ top: at, links, path }: Chain, module: Module): Check[] {
  const last = links.at(-1);
  if (!last?.call) return [];
  if (path === "done.fail") return [{ kind: "fail", at }];
  if (
    /^(verify|done|assertNoPendingInterceptors)$/.test(last.name) &&
    links.length === 2 &&
    last.call.args.length === 0 &&
    isStatement(at)
  ) {
    const owner = `${path} ${pathOf(last.receiver && originOf(last.receiver))}`;
    return /mock|scope|nock|http|agent/i.test(owner) ? [{ kind: "opaque", at }] : [];
  }
  if (/[tT]ester\.run$/.test(path)) return [{ kind: "opaque", at }];
  if (BROWSER_WAIT.test(last.name) && (links.length > 1 || last.name !== "waitFor") && links[0]?.name !== "vi")
    return [{ kind: "value", at }];

  const isQuery = links.some(({ name, call }) => call && THROWING_QUERY.test(name));
  const isAction = BROWSER_ACTION.test(last.name) && isOperation(at.parent, "await");
  if (!isQuery && !isAction) return [];
  // Playwright's `getBy…` only describes an element. Testing Library's throws if it finds none.
  if (usesPlaywright(module)) return isAction && last.name !== "get" ? [{ kind: "action", at }] : [];
  return isQuery ? [{ kind: "value", at, subject: at, isImplied: true }] : [];
}
