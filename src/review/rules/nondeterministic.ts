import { callArgs, type Chain, chainOf, lastName, option, pathOf, stringOf } from "../../code/ast/chain.ts";
import { isPlainData } from "../../code/ast/constants.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf, variableOf } from "../../code/ast/variables.ts";
import { ancestors, closest, contains, hasPart, isOperation, walk } from "../../code/ast/walk.ts";
import type { Check } from "../../code/checks/check.ts";
import type { Module } from "../../code/model.ts";
import { mayHold } from "../../code/traces.ts";
import { quote } from "../../support/text.ts";
import { isControlled, qualifiedPath } from "../effects.ts";
import { routesTo } from "../flow.ts";
import type { Problem, Rule, Subject } from "../rule.ts";
import { codeOf } from "../wording.ts";

/** No call that this rule knows has more names in it. */
const MAX_STAGE = 5;
const PRIVATE_HOST =
  /^(localhost|127\.|0\.0\.0\.0|10\.|192\.168\.|\[)|^[^.]*$|\.(test|invalid|local|localhost|internal|example)$/;
const CALENDAR_FIELD =
  /^(get(UTC)?(FullYear|Year|Month\w*|Date|Day\w*|Hours?|Minutes?)|year|month|day|hour|minute|w?day|(iso)?weekday|Year|Month|Day|Hour|Weekday)$/;
const ASKS_FOR_A_TYPE = /^is_?(date(_?time)?|\w*object|number|string|array|function)$|type(_?of)?$/i;
const MAKES_TEXT = /^(toString|str|String|Itoa|Sprintf?|format!?|join|Join|to_s|to_string|valueOf)$/;

export const nondeterministic: Rule = {
  id: "nondeterministic",
  severity: "medium",

  suspects: ({ file }) => mayHold("chance", file),

  async onTest(subject) {
    const { file, chains } = subject;
    const { effects } = file.adapter;
    for (const chain of chains()) {
      for (const { expr, path } of stagesOf(chain, subject)) {
        const found =
          (effects.request.test(path) && (await realRequest(expr, subject))) ||
          (effects.random.test(path) &&
            randomDecides(expr, subject) &&
            !(await isControlled(effects.seeded, subject)) &&
            RANDOM) ||
          (effects.clock.test(path) &&
            clockDecides(expr, subject) &&
            !(await isControlled(effects.frozenClock, subject)) &&
            CLOCK);
        if (found) return [{ at: expr, message: `${codeOf(file, expr)} ${found}` } satisfies Problem];
      }
    }
    return [];
  },
};

const RANDOM =
  "is not seeded and decides an assertion, so a failure comes and goes and cannot be repeated. Use a fixed value or a seed.";
const CLOCK =
  "reads the real clock and decides an assertion, so the result depends on when and where the test runs. Freeze the clock, pass the time in, or leave timing to a benchmark.";

/** `Date.now` is the first stage of `Date.now().toString()`. */
function stagesOf(chain: Chain, { file }: Subject): { expr: Expr; path: string }[] {
  // Ruby calls without parentheses, unless the name is a variable's.
  const isBareCall = (expr: Expr) => file.language === "ruby" && !(expr.kind === "name" && variableOf(expr));
  const stages = chain.links.filter(({ call, expr }, index) => index < MAX_STAGE && (call ?? isBareCall(expr)));
  return stages.map(({ expr }) => ({ expr, path: pathThroughMaker(chainOf(expr), file) }));
}

/** After `dice = new Random()`, `dice.nextInt` is `Random.nextInt`. */
function pathThroughMaker(chain: Chain, file: Module): string {
  const [head, method] = chain.links;
  const maker = method && chain.links.length === 2 && head?.expr.kind === "name" ? originOf(head.expr) : undefined;
  return method && maker?.kind === "call" && maker.args.length === 0
    ? `${qualifiedPath(chainOf(maker), file)}.${method.name}`
    : qualifiedPath(chain, file);
}

async function realRequest(call: Expr, subject: Subject): Promise<string | false> {
  // A request that must be refused, or that goes to a proxy, may never reach its host.
  const isRefused = subject.own.some(
    ({ kind, at }) => kind === "throws" && contains(at.parent?.kind === "with" ? at.parent : at, call),
  );
  const host = isRefused || option(callArgs(call), "proxy", "proxies") ? undefined : hostIn(call);
  if (!host || PRIVATE_HOST.test(host) || (await isControlled(subject.file.adapter.effects.intercepted, subject)))
    return false;
  return `sends a real request to ${quote(host)}, so the test fails when the network or that service does. Stub the request, or serve it on loopback.`;
}

function hostIn(argument: Expr, hops = 3): string | undefined {
  let host: string | undefined;
  walk(argument, (part) => {
    const origin = part.kind === "name" && hops > 0 ? originOf(part) : part;
    host ??= origin === part ? /^https?:\/\/([^/:?#]+)/.exec(stringOf(part) ?? "")?.[1] : hostIn(origin, hops - 1);
    return (
      part.kind !== "function" &&
      !(part.kind === "collection" && part.type === "map") &&
      !(part.kind === "pair" && part.key !== "url")
    );
  });
  return host;
}

interface Flow {
  check: Check;
  toSubject: Expr[][];
  toExpected: Expr[][];
}

function flowsOf(value: Expr, { own, test }: Subject, counts: (route: Expr[]) => boolean): Flow[] {
  const body = test.routine?.body ?? value;
  const isInStub = ({ at }: Check) => at.kind === "if" && closest(at, "function", test.routine) !== undefined;
  const arrives = (route: Expr[]) => !leavesByAnotherField(route) && counts(route);
  const flows = own
    .filter((check) => !isInStub(check))
    .map((check) => ({
      check,
      toSubject: routesTo(check.subject, value, body).filter(arrives),
      toExpected: routesTo(check.expected, value, body).filter(arrives),
    }));
  return flows.filter(
    ({ check, toSubject, toExpected }) =>
      !/^(exists|type|succeeds)$/.test(check.kind) && toSubject.length + toExpected.length > 0,
  );
}

/** A value in one column of a table does not reach what reads another column. */
function leavesByAnotherField(route: Expr[]): boolean {
  const entry = route.findLastIndex(({ kind }) => kind === "pair");
  const pair = route[entry];
  const exit = route.slice(entry).find(({ kind }) => kind === "member" || kind === "call");
  return pair?.kind === "pair" && exit?.kind === "member" && exit.name !== pair.key && !isCalled(exit);
}

const isCalled = (member: Expr) => member.parent?.kind === "call" && member.parent.callee === member;

/** A value that is made into a name, an id or a port only has to be unique. */
function isNamed(route: Expr[]): boolean {
  const isText = (expr: Expr) =>
    (expr.kind === "collection" && expr.type === "template") ||
    (expr.kind !== "name" && MAKES_TEXT.test(lastName(expr))) ||
    (isOperation(expr, "+", "%") && expr.operands.some((operand) => stringOf(operand) !== undefined));
  return route.some((expr) => isText(expr) || (expr.kind === "name" && /(^|_)port$|[a-z]Port$/.test(expr.name)));
}

const isUnchanged = (route: Expr[]) =>
  route.slice(1).every(({ kind }) => kind === "name" || kind === "collection" || kind === "pair");

function randomDecides(draw: Expr, subject: Subject): boolean {
  const flows = flowsOf(
    draw,
    subject,
    (route) => !isNamed(route) && !/^(shape|dtype|ndim)$/.test(lastName(route.at(-1))),
  );
  // A value that goes in and is expected back as it was proves the same thing whatever it is.
  const origin = closest(draw, "assign");
  const isRoundTrip = ({ check, toExpected }: Flow) =>
    toExpected.length > 0 &&
    !hasPart(
      check.expected ?? draw,
      (part) => part.kind === "operation" || (part.kind === "call" && origin !== undefined),
    );
  // Where a bare draw must be refused, it only stands for any number.
  const isAnyNumber = ({ check }: Flow) =>
    check.kind === "throws" && draw.parent?.kind === "call" && callArgs(draw).length === 0;
  return !flows.every(isAnyNumber) && !flows.some(isRoundTrip);
}

function clockDecides(reading: Expr, subject: Subject): boolean {
  if (reading.kind === "call" && reading.args.length > 0 && /(^|\.)(Date|moment|dayjs)$/.test(lastName(reading)))
    return false;
  if (callArgs(reading).some((arg) => /clock/i.test(keyOf(arg)))) return false;
  const uses = (route: Expr[], test: (expr: Expr) => boolean) => route.slice(1).some(test);
  const readsAField = (route: Expr[]) => uses(route, (expr) => CALENDAR_FIELD.test(lastName(expr)));
  const flows = flowsOf(reading, subject, (route) => !isNamed(route) || readsAField(route));

  return flows.some(({ check, toSubject, toExpected }) => {
    const reaches = (side: Expr | undefined) =>
      routesTo(side, reading, subject.test.routine?.body ?? reading).length > 0;
    if (reaches(check.subject) && reaches(check.expected)) return false;
    const routes = [...toSubject, ...toExpected];
    const isElapsed =
      lastName(reading) === "Since" ||
      routes.some(
        (route) =>
          uses(route, (expr) => isOperation(expr, "-") || lastName(expr) === "elapsed") && !isHandedOver(route),
      );
    if (check.kind === "below" && toSubject.length > 0 && isElapsed) return true;
    // A year only grows, so a bound on it holds.
    if (routes.some(readsAField)) return !/^(above|below)$/.test(check.kind) || !/year/i.test(keyOf(check.at));
    if (isAgainstAFixedDate(check, toSubject, toExpected)) return true;
    // An exact match with a fresh reading, or a fixed answer for whatever the time is now.
    if (toExpected.length > 0)
      return check.kind === "equal" && !toExpected.every(isStored) && !isGivenToTheCode(reading, subject);
    return (
      /^(equal|truthy|falsy)$/.test(check.kind) &&
      toSubject.some(
        (route) => isUnchanged(route.slice(0, -1)) && takesItDirectly(route) && !isOneOfManyKinds(route, subject),
      )
    );
  });
}

/** The time itself is compared with a date that is written out, so the test starts to fail on that day. */
function isAgainstAFixedDate({ kind, subject, expected }: Check, toSubject: Expr[][], toExpected: Expr[][]): boolean {
  const other = toSubject.length > 0 ? expected : subject;
  const isDate = other !== undefined && /(^|[ "])20[2-9]\d\b/.test(keyOf(originOf(other)));
  return /^(above|below)$/.test(kind) && isDate && [...toSubject, ...toExpected].some(isUnchanged);
}

function isHandedOver(route: Expr[]): boolean {
  return route.some(
    (expr, index) =>
      expr.kind === "call" &&
      expr.args.some((arg) => arg === route[index - 1]) &&
      !/^(abs|Since|Sub|between)$/.test(lastName(expr)),
  );
}

/** A field of a record that the code is given. What comes back is the code's answer, not a reading of the clock. */
function isStored(route: Expr[]): boolean {
  const entry = route.findIndex(({ kind }) => kind === "pair");
  return entry >= 0 && isHandedOver(route.slice(entry));
}

/** A function that the test also calls with an empty list, a boolean or a pattern is given the time as any object. */
function isOneOfManyKinds(route: Expr[], { chains }: Subject): boolean {
  const call = route.at(-1);
  const isNoTime = (part: Expr) =>
    (part.kind === "literal" && /^(boolean|pattern)$/.test(part.type)) ||
    (part.kind === "collection" && part.items.length === 0);
  const isTime = (part: Expr) => /date|time|now/i.test(lastName(part));
  return chains().some(
    ({ top, path }) => top !== call && path === pathOf(call) && !hasPart(top, isTime) && hasPart(top, isNoTime),
  );
}

/** The check is on the result of a function whose only input that is not written out is the time. */
function takesItDirectly(route: Expr[]): boolean {
  const call = route.at(-1);
  if (call?.kind !== "call" || isMethodOfVariable(call) || ASKS_FOR_A_TYPE.test(lastName(call))) return false;
  const isWrittenOut = (arg: Expr) =>
    isPlainData(arg) || (arg.kind === "call" && arg.args.length > 0 && arg.args.every(isPlainData));
  const others = call.args.filter((arg) => arg !== route.at(-2));
  return others.length < call.args.length && others.every((arg) => isWrittenOut(originOf(arg)));
}

/** An object may have been given the time too, which makes the question a relative one. */
function isMethodOfVariable(call: Expr): boolean {
  const [head, method] = chainOf(call).links;
  return (
    head?.expr.kind === "name" &&
    (variableOf(head.expr) !== undefined || (method !== undefined && isLet(head.name, call)))
  );
}

/** RSpec's `let(:name)` is a variable too. */
function isLet(name: string, place: Expr): boolean {
  const declares = (statement: Expr) => lastName(statement) === "let" && stringOf(callArgs(statement)[0]) === name;
  return ancestors(place).some((outer) => outer.kind === "block" && outer.statements.some(declares));
}

/** A reading that is kept in a variable and used more than once is the test's own input. */
function isGivenToTheCode(reading: Expr, { chains }: Subject): boolean {
  const names = closest(reading, "assign")?.targets.map(lastName) ?? [];
  return chains().filter(({ links: [head] }) => names.includes(head?.name ?? "")).length > 2;
}
