import { callArgs, chainOf, lastName, pathOf, stringOf } from "../../code/ast/chain.ts";
import { constantOf, numberOf } from "../../code/ast/constants.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf, variableOf } from "../../code/ast/variables.ts";
import { closest, contains, findAll, isOperation } from "../../code/ast/walk.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";
import { hooksOf } from "../../code/suites.ts";
import { checksIn } from "../../code/checks/collect.ts";
import { asksNoMore, isSpecificType } from "../modest-names.ts";
import type { Rule, Subject } from "../rule.ts";
import { checkText, nameOf, wordsOf } from "../wording.ts";
import { quote } from "../../support/text.ts";

export const vacuousAssertion: Rule = {
  id: "vacuous-assertion",
  severity: "medium",
  yieldsTo: ["weakened-assertion", "tautology", "dead-assertion", "unguarded-catch", "swallowed-error"],

  async onTest(subject) {
    const { test, file, own } = subject;
    const mayBeVacuous = ({ kind }: FoundCheck) => /^(exists|type|truthy|action|succeeds)$/.test(kind);
    const first = own.find(({ kind }) => kind !== "succeeds");
    // A value that is then used without an error has been checked for more than being there.
    const isUsedLater = own.some(
      ({ kind, isImplied, at }) => kind === "succeeds" && !isImplied && at.start > (first?.at.start ?? 0),
    );
    if (!first || isUsedLater || !own.every(mayBeVacuous)) return [];

    const checks = (await subject.checks()).filter(({ kind }) => kind !== "succeeds");
    for (const check of checks) if (!(await isVacuous(check, subject))) return [];
    if (hooksOf(test).some(({ when, body }) => when === "after" && checksIn(body, file).length > 0)) return [];

    const shown = checks.find(({ kind, via }) => kind !== "action" && !via);
    const severity = asksNoMore(test, checks) ? "low" : undefined;
    if (!shown)
      return [
        {
          at: test.title,
          severity,
          message: `${nameOf(test)} acts on the page but checks no outcome. Assert on what the user should then see.`,
        },
      ];
    const what = shown.kind === "type" ? "has the right type" : "exists";
    const message = `${nameOf(test)} checks only that a value ${what} (${quote(checkText(file, shown), 80)}), so a wrong value passes. Assert on the value itself.`;
    return [{ at: shown.at, severity, message }];
  },
};

async function isVacuous(check: FoundCheck, subject: Subject): Promise<boolean> {
  if (check.kind === "action") return true;
  if (check.kind === "truthy") return check.expected === undefined && !check.via && isAlwaysAnObject(check, subject);
  // Which error was thrown is behaviour, and so is whether a search found anything.
  if (
    closest(check.at, "catch") ??
    /^(e|ex|err|error|exc|exception|thrown|throwable|caught|cause|__cause__)$/i.test(lastName(check.subject))
  )
    return false;
  if (isSetInAHandler(check)) return false;
  if (check.kind === "type") return !isOperation(check.expected, "typeof") && !isAChoiceOfClass(check, subject);
  const origin = check.subject && originOf(check.subject);
  const isLookUp =
    /^(search|(\w+_)?match(es)?|fullmatch|exec|first|selectFirst|find_by)$/.test(lastName(origin)) ||
    (lastName(origin) === "get" && /^[A-Z]/.test(stringOf(callArgs(origin)[0]) ?? "")) ||
    (origin?.kind === "index" && !/^\w+$/.test(stringOf(origin.key) ?? "") && numberOf(origin.key) === undefined);
  // Where another test expects the same value to be absent, being there is the behaviour.
  const isEverAbsent = checksInFile(subject).some(
    (other) =>
      other.kind === "equal" &&
      constantOf(other.expected) === null &&
      other.subject &&
      keyOf(originOf(other.subject)) === keyOf(origin),
  );
  return check.kind === "exists" && !isLookUp && !isEverAbsent;
}

/** A variable that only a handler fills shows that the error came. */
function isSetInAHandler({ subject }: FoundCheck): boolean {
  const writes = subject?.kind === "name" ? variableOf(subject)?.writes : undefined;
  return writes?.some((write) => closest(write, "catch")) ?? false;
}

/**
 * Which of several classes the code picks is behaviour: the test's name says so, the test made the class, or other
 * tests expect another.
 */
function isAChoiceOfClass({ subject: value, expected }: FoundCheck, subject: Subject): boolean {
  const { test, file } = subject;
  const name = lastName(expected);
  const maker = (made: Expr | undefined) => pathOf(made && originOf(made));
  const rivals = checksInFile(subject).filter(
    (other) => other.kind === "type" && lastName(other.expected) !== name && !contains(test.at, other.at),
  );
  if (rivals.some((other) => maker(other.subject) === maker(value))) return true;
  return (
    isSpecificType(name) &&
    (/\b(class|cls)\b/.test(wordsOf(test.name)) ||
      file.classes.some((declared) => declared.name === name && contains(test.at, declared)) ||
      rivals.some((other) => isSpecificType(lastName(other.expected))))
  );
}

function checksInFile({ file, finder }: Subject): FoundCheck[] {
  return file.tests.flatMap((test) => finder.own(test, file));
}

/** `toBeTruthy()` on a boolean is a check of its value. On what can only be an object, it is a check that it exists. */
async function isAlwaysAnObject({ subject: value }: FoundCheck, { file, project }: Subject): Promise<boolean> {
  const origin = value && originOf(value);
  if (origin?.kind !== "call") return false;
  if (origin.isNew) return true;
  const definitions = await project.definitionsOf(chainOf(origin), file, "anywhere");
  const results = definitions.flatMap(({ routine }) =>
    findAll(routine.body, "operation").flatMap((expr) =>
      isOperation(expr, "return") && closest(expr, "function") === routine ? [expr.operands[0]] : [],
    ),
  );
  return (
    results.length > 0 &&
    results.every((result) => {
      const made = result && originOf(result);
      if (made?.kind === "call")
        return made.isNew === true || /^([A-Z][a-z]\w*|get|find)$/.test(lastName(made).replace(/^Boolean$/, ""));
      return made?.kind === "collection" && made.items.length > 0;
    })
  );
}
