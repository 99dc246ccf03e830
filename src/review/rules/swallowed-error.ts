import { ancestors, closest, contains, hasPart, isOperation } from "../../code/ast/walk.ts";
import type { Handler } from "../../code/checks/handlers.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";
import { excerpt } from "../findings.ts";
import { checksWithin, passesFailureOn } from "../handling.ts";
import type { Problem, Rule, Subject } from "../rule.ts";
import { codeOf } from "../wording.ts";

export const swallowedError: Rule = {
  id: "swallowed-error",
  severity: "high",

  suspects: ({ handlers }) => handlers().some(({ catchesFailure }) => catchesFailure),

  async onTest(subject) {
    const handlers = subject.handlers().filter(({ catchesFailure }) => catchesFailure);
    const checks = await subject.checks();
    if (checks.some(({ kind }) => kind === "count")) return [];

    return handlers.flatMap((handler): Problem[] => {
      const [eaten] = checksWithin(handler.guarded, checks).filter(isWrittenToCheck);
      if (
        !eaten ||
        passesFailureOn(handler, checks) ||
        checksWithin(handler.body, checks).some((check) => !isBareDone(check)) ||
        isRetry(handler, subject, checks)
      )
        return [];
      return [
        {
          at: handler.at,
          evidence: excerpt(subject.file.source, handler.owner),
          message: `If ${codeOf(subject.file, eaten.via ?? eaten.at)} fails, this handler eats the failure and the test passes. Rethrow it, or move the assertion out of its reach.`,
        },
      ];
    });
  },
};

/** A swallowed `fail()` is `unguarded-catch`, and a helper that merely may throw is not an assertion. */
function isWrittenToCheck({ kind, isImplied, isNative, isRecorded, via }: FoundCheck): boolean {
  return (
    !isRecorded &&
    kind !== "fail" &&
    kind !== "action" &&
    kind !== "succeeds" &&
    !isImplied &&
    !(via && isNative && kind !== "equal")
  );
}

/** A loop that tries until the assertion holds, and then fails or checks once more if it never did. */
function isRetry({ owner }: Handler, { test }: Subject, checks: FoundCheck[]): boolean {
  const loop = closest(owner, "loop", test.routine);
  if (!loop || !hasPart(loop, (part) => isOperation(part, "break", "return"))) return false;
  return (
    checks.some(({ at, via }) => !contains(owner, via ?? at) && (via ?? at).start > loop.start) ||
    ancestors(loop, test.routine).some(({ kind }) => kind === "function")
  );
}

/** A `done()` in a handler ends the test as passed. */
function isBareDone({ kind, at }: FoundCheck): boolean {
  return kind === "succeeds" && at.kind === "call" && at.callee.kind === "name" && at.args.length === 0;
}
