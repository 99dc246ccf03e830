import { callArgs, lastName, pathOf } from "../../code/ast/chain.ts";
import { constantOf } from "../../code/ast/constants.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { ancestors, findAll, hasPart, isOperation } from "../../code/ast/walk.ts";
import type { Handler } from "../../code/checks/handlers.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";
import type { Language } from "../../code/languages.ts";
import { isTypeTestFile } from "../../code/paths.ts";
import { excerpt } from "../findings.ts";
import { checksWithin, passesFailureOn } from "../handling.ts";
import type { Problem, Rule } from "../rule.ts";
import { nameOf, saysItOnlyRuns } from "../wording.ts";

const CURES: Record<Language, string> = {
  javascript: "`expect(…).toThrow()` or `await expect(…).rejects`",
  python: "`pytest.raises` or `assertRaises`",
  java: "`assertThrows`",
  ruby: "`raise_error` or `assert_raises`",
  go: "an `else` that fails the test",
  rust: "`unwrap_err()`",
};

const MAX_HOPS = 4;

export const unguardedCatch: Rule = {
  id: "unguarded-catch",
  severity: "medium",

  suspects: ({ file, handlers }) => handlers().length > 0 && !isTypeTestFile(file.path),

  async onTest({ test, file, handlers, checks: findChecks }) {
    const checks = (await findChecks()).filter(({ kind, dead, isImplied }) => kind !== "static" && !dead && !isImplied);
    if (checks.some(({ kind }) => kind === "count")) return [];

    const problem = (handler: Handler, what: string): Problem[] => [
      {
        at: handler.at,
        evidence: excerpt(file.source, handler.owner),
        message: `${what}, so ${nameOf(test)} also passes when nothing is thrown. Use ${CURES[file.language]}.`,
      },
    ];
    return handlers().flatMap((handler) => {
      const inHandler = checksWithin(handler.body, checks);
      const guarded = checksWithin(handler.guarded, checks);
      if (guarded.length > 0) {
        const isAbsorbed =
          guarded.every((check) => isMarker(check) && isCaught(check, handler)) && inHandler.every(passesForAnyError);
        return isAbsorbed && !passesFailureOn(handler, checks) && !isJudgedLater(handler, checks)
          ? problem(handler, "This handler also catches the failure that is meant to follow the call")
          : [];
      }
      const isAllThereIs =
        inHandler.some((check) => check.kind !== "fail" && check.kind !== "succeeds" && !onlyRulesOutAType(check)) &&
        checks.every(
          (check) => isPrelude(check, handler) || handlers().some(({ body }) => checksWithin(body, [check]).length > 0),
        );
      return isAllThereIs && !alwaysThrows(handler) && !throwsOnSuccess(handler) && !saysItOnlyRuns(test.name)
        ? problem(handler, "The assertions are all in this handler")
        : [];
    });
  },
};

/** A line that must not be reached. A `throw` is one only if its words say so; otherwise it is the error under test. */
function isMarker({ kind, at, isNative }: FoundCheck): boolean {
  return (
    kind === "fail" &&
    (!isNative || !isOperation(at, "throw") || /Assertion|should|expect|unreach|must|fail|did ?n/i.test(keyOf(at)))
  );
}

/** `pytest.fail` raises an error that `except Exception` lets through. */
function isCaught({ at, isRecorded }: FoundCheck, { catchesFailure, types = [] }: Handler): boolean {
  return (
    catchesFailure &&
    !isRecorded &&
    (pathOf(at) !== "pytest.fail" || types.length === 0 || types.includes("BaseException"))
  );
}

function passesForAnyError({ kind, expected, subject }: FoundCheck): boolean {
  const isOfTheError = subject?.kind === "member" ? subject.name === "message" : subject?.kind !== "index";
  if (kind === "type") return /^(Error|Exception|BaseException|Throwable)$/.test(keyOf(expected));
  return (kind === "exists" || kind === "truthy") && isOfTheError && subject?.kind !== "call";
}

/** A test that only forbids one kind of error is content with none. */
function onlyRulesOutAType({ at }: FoundCheck): boolean {
  return /not[ _]?(to[ _]?)?(be[ _]?)?(an?[ _])?(is)?(instance|kind)/i.test(keyOf(at));
}

/** A check of the set-up, before the code that should throw. */
function isPrelude({ at, via, kind }: FoundCheck, { owner }: Handler): boolean {
  return (via ?? at).end <= owner.start && (kind === "exists" || kind === "succeeds");
}

function isJudgedLater({ owner }: Handler, checks: FoundCheck[]): boolean {
  if (owner.kind === "try" && checksWithin(owner.cleanup, checks).length > 0) return true;
  return checks.some(({ at, via, kind }) => (via ?? at).start >= owner.end && kind === "fail");
}

/** A test may throw an error itself, to look at it in the handler. One that takes `done` times out if the handler never runs. */
function alwaysThrows({ owner, body }: Handler): boolean {
  const callsDone =
    body !== undefined && hasPart(body, (part) => part.kind === "name" && /^(done|resolve)$/.test(part.name));
  return callsDone || (owner.kind === "try" && owner.body.statements.some((statement) => throwsByItself(statement)));
}

/** In `.then(() => { throw … }, handler)` the handler does not get that error. */
function throwsOnSuccess({ owner }: Handler): boolean {
  const onSuccess = lastName(owner) === "then" ? callArgs(owner)[0] : undefined;
  return onSuccess?.kind === "function" && isOperation(onSuccess.body.statements[0], "throw");
}

/** A `throw`, a division by zero, or a call of the test's own function that comes to one. */
function throwsByItself(statement: Expr, hops = MAX_HOPS): boolean {
  const step = isOperation(statement, "return", "await") ? statement.operands[0] : statement;
  if (isOperation(step, "throw") || (isOperation(step, "/") && constantOf(step.operands[1]) === 0)) return true;
  const test =
    step?.kind === "call" && hops > 0 ? ancestors(step).findLast(({ kind }) => kind === "function") : undefined;
  const callee = test && findAll(test, "function").find(({ name }) => name === pathOf(step));
  return callee?.body.statements.some((inner) => throwsByItself(inner, hops - 1)) ?? false;
}
