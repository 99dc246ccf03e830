import { callArgs, chainOf, pathOf, stringOf } from "../../code/ast/chain.ts";
import { constantOf, isPlainData, numberOf } from "../../code/ast/constants.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { originOf, soleValue, variableOf } from "../../code/ast/variables.ts";
import { ancestors, contains, findAll, hasPart } from "../../code/ast/walk.ts";
import type { Check } from "../../code/checks/check.ts";
import { measuredBy } from "../../code/checks/conditions.ts";
import type { Stub } from "../../code/model.ts";
import type { Rule, Subject } from "../rule.ts";
import { codeOf, saysItOnlyRuns, wordsOf } from "../wording.ts";

export const tautology: Rule = {
  id: "tautology",
  severity: "critical",

  onTest(subject) {
    for (const check of subject.own) {
      const why = check.dead ? undefined : whyItAlwaysHolds(check, subject);
      if (!why || marksAPath(check, subject) || isTyped(check, subject)) continue;
      const severity = saysItOnlyRuns(subject.test.name) ? "low" : undefined;
      const message = `${codeOf(subject.file, check.at)} ${why}, so it holds whatever the code does.`;
      const cure =
        check.subject?.kind === "collection" && check.kind === "truthy"
          ? "Remove the parentheses."
          : "Compare what the code gives with the value that you expect.";
      return [{ at: check.at, severity, message: `${message} ${cure}` }];
    }
    return [];
  },
};

function whyItAlwaysHolds(check: Check, subject: Subject): string | undefined {
  const { kind, subject: actual, expected, at } = check;
  if (!actual || check.isByFunction || (at.kind === "if" && actual.kind !== "name" && !expected)) return undefined;
  if (kind === "truthy" && actual.kind === "collection" && actual.type === "tuple" && actual.items.length > 0)
    return "asserts a tuple, which is always true";
  if (kind === "truthy" || kind === "falsy" || kind === "exists")
    return isFixed(actual, subject) ? "checks only a literal" : stubbed(check, subject);
  if (
    kind === "above" &&
    measuredBy(actual) &&
    numberOf(expected) === 0 &&
    /OrEqual|>=|least|gte/.test(subject.file.source.slice(at))
  ) {
    return "asks that a length is not negative";
  }
  if (!expected) return undefined;
  if (kind === "differs" && isFixed(actual, subject) && isFixed(expected, subject)) return "compares two literals";
  if (
    /^(above|below|partial|size)$/.test(kind) &&
    isPlainData(actual) &&
    isPlainData(expected) &&
    subject.own.length === 1
  )
    return "compares two literals";
  if (kind !== "equal") return undefined;

  const isSameData = isPlainData(actual) && isPlainData(expected) && keyOf(actual) === keyOf(expected);
  if (
    isSameData ||
    (isFixed(actual, subject) &&
      isFixed(expected, subject) &&
      constantOf(originOf(actual)) === constantOf(originOf(expected)))
  ) {
    return "compares two literals";
  }
  const isSame = isItself(actual, expected) || isAlias(actual, expected, subject) || isAlias(expected, actual, subject);
  return isSame && !testsEquality(check, subject) ? "compares a value with itself" : stubbed(check, subject);
}

/** A literal, or a variable that the test itself sets to one and that nothing else can change. */
function isFixed(expr: Expr, { test, file, own }: Subject): boolean {
  if (constantOf(expr) !== undefined) return true;
  const variable = expr.kind === "name" ? variableOf(expr) : undefined;
  if (variable?.writes.length !== 1 || !contains(test.at, variable.scope) || constantOf(originOf(expr)) === undefined)
    return false;
  // Go and Rust hand out pointers to variables, and a Ruby string can change in place.
  const isOnlyCompared = (use: Expr) =>
    contains(variable.writes[0], use) || own.some((check) => check.subject === use || check.expected === use);
  return (
    !/^(go|rust|ruby)$/.test(file.language) ||
    findAll(variable.scope, "name").every((use) => use.name !== variable.name || isOnlyCompared(use))
  );
}

function isItself(actual: Expr, expected: Expr): boolean {
  const isInert = !hasPart(
    actual,
    ({ kind }) => kind !== "name" && kind !== "member" && kind !== "index" && kind !== "literal",
  );
  return isInert && keyOf(actual) === keyOf(expected);
}

/** `expected = result`, and then a comparison of the two. In Go and Rust an assignment copies, so they can differ. */
function isAlias(alias: Expr, original: Expr, { file }: Subject): boolean {
  if (alias.kind !== "name" || original.kind !== "name" || /^(go|rust)$/.test(file.language)) return false;
  const value = soleValue(alias);
  const source = variableOf(original);
  return (
    value?.kind === "name" &&
    variableOf(value) === source &&
    value.parent?.parent?.kind !== "with" &&
    source?.writes.length === 1 &&
    !source.isParameter
  );
}

/** `a == a` is a real question where equality or a property is the project's own code. */
function testsEquality(check: Check, { test, file, own }: Subject): boolean {
  const isProperty = check.subject?.kind !== "name";
  if (isProperty && (check.isIdentity === true ? file.language !== "javascript" : file.language === "ruby"))
    return true;
  if (
    /\b(eq|ne|equal\w*|compar\w+|cmp|hash\w*|reflexiv\w+|identi\w+|itself|same|cach\w+|memoi\w+|singleton|stable|ord|ordering|clone|cop\w+)\b/.test(
      wordsOf(`${test.suite.name} ${test.name}`),
    )
  ) {
    return file.language !== "javascript" || isProperty;
  }
  const key = keyOf(check.subject);
  const text = file.source.slice(test.at);
  if (text.includes(`${key}.hashCode(`) || (file.language === "python" && text.includes(` hash(${key})`))) return true;
  const isComparedOtherwise = own.some(
    (other) =>
      other !== check &&
      [other.subject, other.expected].some((side) => keyOf(side) === key) &&
      other.expected &&
      !isPlainData(other.expected),
  );
  return file.language !== "javascript" && isComparedOtherwise;
}

/** The test stubs a function, calls that very function, and expects the stub's answer. */
function stubbed({ subject: actual, expected }: Check, { file, chains }: Subject): string | undefined {
  const { effects } = file.adapter;
  const call = actual && originOf(actual);
  if (!effects.stubs || !call || (call.kind !== "call" && file.language !== "ruby")) return undefined;
  const stubs: Stub[] = [];
  for (const chain of chains()) if (chain.top.start < call.start) stubs.push(...effects.stubs(chain));
  if (stubs.length === 0 || chainOf(call).root) return undefined;
  const target = pathOf(call);
  const isAnswer = (value: Expr) => !expected || keyOf(originOf(value)) === keyOf(originOf(expected));
  const isTarget = (name: string) => name === target || (target.includes(".") && name.endsWith(`.${target}`));
  return stubs.some((stub) => isTarget(stub.target) && isAnswer(stub.value))
    ? "checks the answer that this test has just stubbed"
    : undefined;
}

/**
 * `ok(true)` says only "this is the good path" when it stands beside other checks and is in a branch, has a message, or
 * counts towards a planned number of assertions.
 */
function marksAPath(check: Check, { test, own }: Subject): boolean {
  if (constantOf(check.subject) === undefined || own.every((other) => constantOf(other.subject) !== undefined))
    return false;
  const isInBranch = ancestors(check.at, test.routine).some(({ kind }) => /^(catch|if|function|try)$/.test(kind));
  const hasMessage = check.kind === "truthy" && callArgs(check.at).some((arg) => stringOf(arg) !== undefined);
  return isInBranch || hasMessage || own.some(({ kind }) => kind === "count");
}

/** In `const a: Kind = "x"; expect(a).toBe("x")`, the compiler makes the check. */
function isTyped({ subject: actual }: Check, { file }: Subject): boolean {
  const write = actual?.kind === "name" && file.language === "javascript" ? variableOf(actual)?.writes[0] : undefined;
  return write !== undefined && /^\w+\s*:\s*[A-Z]/.test(file.source.slice(write));
}
