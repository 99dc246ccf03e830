import { callArgs, callbackOf, chainOf, lastName, pathOf, stringOf } from "../../code/ast/chain.ts";
import { constantOf, numberOf } from "../../code/ast/constants.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf, variableOf } from "../../code/ast/variables.ts";
import { closest, contains, isOperation } from "../../code/ast/walk.ts";
import type { FoundCheck } from "../../code/checks/helpers.ts";
import { hooksOf } from "../../code/suites.ts";
import { checksIn } from "../../code/checks/collect.ts";
import type { Definition } from "../../code/project.ts";
import { asksNoMore, isSpecificType, promisesAValue } from "../modest-names.ts";
import { calleesOf, returnedBy } from "../results.ts";
import type { Problem, Rule, Subject } from "../rule.ts";
import { checkText, isSaidToOnlyRun, nameOf, wordsOf } from "../wording.ts";
import { quote } from "../../support/text.ts";

export const vacuousAssertion: Rule = {
  id: "vacuous-assertion",
  severity: "medium",
  yieldsTo: ["weakened-assertion", "tautology", "dead-assertion", "unguarded-catch", "swallowed-error"],

  suspects: ({ own }) => own.every(({ kind }) => /^(exists|type|truthy|action|succeeds)$/.test(kind)),

  async onTest(subject) {
    const { test, file, own } = subject;
    const first = own.find(({ kind }) => kind !== "succeeds");
    if (!first) return onlyOk(subject);
    // A value that is then used without an error has been checked for more than being there.
    const isUsedLater = own.some(
      ({ kind, isImplied, at }) => kind === "succeeds" && !isImplied && at.start > first.at.start,
    );
    if (isUsedLater) return [];

    const checks = (await subject.checks()).filter(({ kind }) => kind !== "succeeds");
    for (const check of checks) if (!(await isVacuous(check, subject))) return [];
    if (hooksOf(test).some(({ when, body }) => when === "after" && checksIn(body, file).length > 0)) return [];

    const shown = checks.find(({ kind, via }) => kind !== "action" && !via);
    const severity =
      asksNoMore(test, checks) || isSaidToOnlyRun(test, file) || listsExports(checks, subject) ? "low" : undefined;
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

/** Rust's `assert!(parse(text).is_ok())`, where the name says what must come out. */
async function onlyOk(subject: Subject): Promise<Problem[]> {
  const { test, file, own, checks } = subject;
  const check = file.language === "rust" ? own.find(({ isImplied }) => !isImplied) : undefined;
  const call = check?.subject && originOf(check.subject);
  if (!check || call?.kind !== "call" || !promisesAValue(test)) return [];
  if ((await checks()).some(({ kind }) => kind !== "succeeds")) return [];
  const givesAValue = ({ routine, file: home }: Definition) =>
    /->[^<]*Result<(?!\s*\(\))/.test(home.source.slice({ start: routine.start, end: routine.body.start }));
  if (!(await calleesOf(call, subject)).some(givesAValue)) return [];
  const message = `${nameOf(test)} checks only that there is no error (${quote(checkText(file, check), 80)}), so a wrong value passes. Assert on the value itself.`;
  return [{ at: check.at, message }];
}

/** A test that runs nothing, and goes through what a module offers. */
function listsExports(checks: FoundCheck[], { chains }: Subject): boolean {
  const isCheck = (top: Expr) => checks.some(({ at }) => at === top);
  return (
    checks.length > 1 &&
    checks.every(({ file, subject }) => file.language === "javascript" && subject && isOfAModule(subject)) &&
    chains().every(({ top, links }) => isCheck(top) || links.every(({ call }) => !call))
  );
}

function isOfAModule(value: Expr): boolean {
  const [head] = chainOf(value).links;
  const variable = head?.expr.kind === "name" ? variableOf(head.expr) : undefined;
  return head?.name !== "this" && (variable?.writes ?? []).every(({ value }) => pathOf(value).startsWith("require"));
}

async function isVacuous(check: FoundCheck, subject: Subject): Promise<boolean> {
  if (check.kind === "action") return true;
  if (check.kind === "truthy") return check.expected === undefined && !check.via && isAlwaysAnObject(check, subject);
  // Which error was thrown is behaviour, and so is whether a search found anything.
  if (
    closest(check.at, "catch") ??
    /^(e|ex|err|error|exc|exception|thrown|throwable|caught|cause|__cause__)$/i.test(lastName(check.subject))
  )
    return false;
  if (isSetInAHandler(check) || (check.kind === "exists" && isAboutEquality(check, subject))) return false;
  if (check.kind === "type") return !isOperation(check.expected, "typeof") && !isAChoiceOfClass(check, subject);
  const origin = check.subject && originOf(check.subject);
  const isLookUp =
    /^(search|(\w+_)?match(es)?|fullmatch|exec|first|selectFirst|find_by)$/.test(lastName(origin)) ||
    (/^(find|detect|index)$/.test(lastName(origin)) && callbackOf(callArgs(origin)) !== undefined) ||
    (lastName(origin) === "get" && /^[A-Z]/.test(stringOf(callArgs(origin)[0]) ?? "")) ||
    (origin !== undefined && /\b(get|downcast)\w*::</.test(subject.file.source.slice(origin))) ||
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

/** A variable that only a handler or a callback fills shows that the error or the call came. */
function isSetInAHandler({ subject }: FoundCheck): boolean {
  const [head, getter] = subject ? chainOf(subject).links : [];
  const variable = head?.expr.kind === "name" ? variableOf(head.expr) : undefined;
  if (variable?.scope.kind !== "function") return false;
  if (getter) return getter.expr === subject && lastName(variable.writes[0]?.value) === "AtomicReference";
  const isOwn = closest(subject ?? variable.scope, "function") === variable.scope;
  return variable.writes.some(
    (write) => closest(write, "catch") ?? (isOwn && closest(write, "function") !== variable.scope),
  );
}

/** `isNotEqualTo(null)` in a test of `equals`. */
function isAboutEquality({ at }: FoundCheck, { test }: Subject): boolean {
  return /\bequal(s|ity)?\b/.test(wordsOf(test.name)) && /equal/i.test(keyOf(at));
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
  // `Types.String` is the project's own class, and `sys.stdout` has whichever class the code put there.
  const isSpecific = (type: Expr | undefined) => type?.kind === "member" || isSpecificType(lastName(type));
  const isInstalled = value?.kind === "member" && file.imports.some(({ local }) => local === pathOf(value.object));
  const isOneOfSeveral = subject.own.some(
    (other) => other.kind === "type" && isSpecific(other.expected) && lastName(other.expected) !== name,
  );
  return (
    isSpecific(expected) &&
    (/\b(class|cls)\b/.test(wordsOf(test.name)) ||
      file.classes.some((declared) => declared.name === name) ||
      isInstalled ||
      isOneOfSeveral ||
      rivals.some((other) => isSpecific(other.expected)))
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
  const results = definitions.flatMap(({ routine }) => returnedBy(routine));
  return (
    results.length > 0 &&
    results.every((result) => {
      const made = result && originOf(result);
      // A look-up with a default gives whatever that is.
      if (made?.kind === "call" && lastName(made) === "get" && made.args.length > 1) return false;
      if (made?.kind === "call")
        return made.isNew === true || /^([A-Z][a-z]\w*|get|find)$/.test(lastName(made).replace(/^Boolean$/, ""));
      return made?.kind === "collection" && made.items.length > 0;
    })
  );
}
