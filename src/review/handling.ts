import { chainsIn } from "../code/ast/chain.ts";
import type { Assign, Expr } from "../code/ast/expr.ts";
import { keyOf } from "../code/ast/print.ts";
import { ancestors, contains, hasPart, isOperation } from "../code/ast/walk.ts";
import type { Handler } from "../code/checks/handlers.ts";
import type { FoundCheck } from "../code/checks/helpers.ts";
import type { Span } from "../code/source.ts";

// What the two rules about error handlers both ask.

export function checksWithin(span: Span | undefined, checks: FoundCheck[]): FoundCheck[] {
  return checks.filter(({ at, via, dead }) => !dead && contains(span, via ?? at));
}

/** Whether the handler lets the failure out: it rethrows, or keeps or hands on the fact for later code to judge. */
export function passesFailureOn({ body, variable }: Handler, checks: FoundCheck[]): boolean {
  if (!body) return false;
  // A handler that is given by name, as in `.catch(done)`, gets the error.
  if (body.kind !== "block") return !/^(console|logger|log) |^noop$/.test(keyOf(body));
  const mentionsError = (expr: Expr) => hasPart(expr, (part) => part.kind === "name" && part.name === variable);
  return (
    hasPart(body, (part) => isOperation(part, "throw") || (part.kind === "name" && part.name === "raise")) ||
    hasPart(
      body,
      (part) =>
        (part.kind === "assign" && isKept(part, body)) || (isOperation(part, "return") && isBareError(part, variable)),
    ) ||
    chainsIn(body)
      .filter(({ top }) => !checks.some(({ at }) => at === top))
      .some(
        ({ top, path }) =>
          !LOGGING.test(path) &&
          top.kind === "call" &&
          top.parent?.kind !== "call" &&
          (mentionsError(top) || FAILS.test(path)),
      )
  );
}

const LOGGING =
  /(^|\.)(console|log|logger|logging|LOG|LOGGER|warnings|traceback|System|stderr|stdout|\$stderr|STDERR)\.|^t\.(log|diagnostic|comment)$|(^|\.)(skip|skipTest|xfail)$|^(print|puts|p|pp|warn|debug|log)$|printStackTrace$|\.(getMessage|message)$/;
const FAILS = /(^|\.)(reject|fail|exit|push|append|add)$/;

/** Whether code outside the handler can see what it assigns. */
function isKept({ targets }: Assign, body: Expr): boolean {
  const scope = ancestors(body).findLast(({ kind }) => kind === "function") ?? body;
  const usesOutside = (name: string) => (part: Expr) =>
    part.kind === "name" && part.name === name && !contains(body, part);
  return targets.some((target) => target.kind !== "name" || hasPart(scope, usesOutside(target.name)));
}

function isBareError({ operands }: { operands: Expr[] }, variable: string | undefined): boolean {
  return operands.some((operand) => operand.kind === "name" && operand.name === variable);
}
