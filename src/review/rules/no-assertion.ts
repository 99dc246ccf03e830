import { callArgs, callbackOf, type Chain, chainsIn, lastName, markOf, option, pathOf } from "../../code/ast/chain.ts";
import type { Expr, Routine } from "../../code/ast/expr.ts";
import { keyOf } from "../../code/ast/print.ts";
import { findVariable, originOf } from "../../code/ast/variables.ts";
import { closest, contains, findAll, hasPart, isOperation, isStatement } from "../../code/ast/walk.ts";
import { checksIn } from "../../code/checks/collect.ts";
import { soundsLikeACheck } from "../../code/checks/helpers.ts";
import { importGraph } from "../../code/imports/graph.ts";
import type { Hook } from "../../code/model.ts";
import { isTypeTestFile } from "../../code/paths.ts";
import { fullName, hooksOf } from "../../code/suites.ts";
import { excerpt } from "../findings.ts";
import { asksOnlyToCope, promisesAnOutcome, promisesARefusal } from "../modest-names.ts";
import { isTwinOfARefusal, lastStep, mayRefuse } from "../refusals.ts";
import { resultOf } from "../results.ts";
import type { Rule, Subject } from "../rule.ts";
import { waitsForAnEvent } from "../waits.ts";
import { docstringOf, isSaidToOnlyRun, nameOf, ONLY_PRINTS, wordsOf } from "../wording.ts";

/** A name like this says that not being refused is the result. */
const ACCEPTS =
  /\b(accepts?|accepted|allows?|allowed|passing|tolerates?|permits|permitted|ok|okay|should succeed|can be (null|nil|none|empty)|(is|are) (hashable|pickle?able|seriali[sz]able))\b|^(?!.*\b(returns?|gives?|true)\b).*\b(?:(is|are|has|have) |^(test )?)valid\b/;

/** Said of a test that ends in a class, which a decorator or a base class could refuse. */
const MAY_BE_DECLARED = /\b(possible to|can be|is allowed|are allowed|is accepted|are accepted)\b/;

/** Calls into libraries that are made for what they give. */
const HAS_A_RESULT =
  /^(get|post|put|patch|delete|request|fetch|query|render|mount|shallow|invoke|parse|is|has|to)(?![a-z])|^find(?!\w*And)/;

const TYPESCRIPT = /\.[cm]?tsx?$/;
const ONLY_COMPILES =
  /@ts-expect-error|\bsatisfies\b|\binterface \w|\b(const|let) _\w*!?: |^\s*type \w+(<.*>)? =|not assignable|<typeof \w/m;
/** Code in a string, which the test has another process run. */
const ASSERTS_ELSEWHERE = /\n\s*(assert[ (.]|expect\(|with pytest\.raises)/;

export const noAssertion: Rule = {
  id: "no-assertion",
  severity: "critical",

  suspects: ({ own }) => own.length === 0,

  async onTest(subject) {
    const { test, file, finder } = subject;
    if (!test.routine || isTypeTest(subject) || isCheckedByHook(subject) || switchesOffInherited(subject)) return [];
    if (await finder.hasAny(test, file)) return [];
    for (const chain of subject.chains())
      if ((await callsUnknownCode(chain, subject)) || (await isOnlyCompiled(chain, subject))) return [];
    if (
      hasCodeInAString(test.routine) ||
      subject.chains().some(waitsForAnEvent) ||
      (await endsInAnExpectation(subject))
    )
      return [];

    const isModest = isSaidToOnlyRun(test, file) || (await asksOnlyNotToThrow(test.routine, subject));
    return [
      {
        at: test.title,
        evidence: excerpt(file.source, test.at),
        severity: isModest ? "low" : undefined,
        message: isModest
          ? `${nameOf(test)} only shows that the code does not throw. If there is a result to check, check it.`
          : `${nameOf(test)} checks nothing, so it passes whatever the code returns. Assert on the result, or say in its name that it only must not throw.`,
      },
    ];
  },
};

/** Whether the name and the last call, taken together, show that not throwing is the outcome. */
async function asksOnlyNotToThrow({ body }: Routine, subject: Subject): Promise<boolean> {
  const { test } = subject;
  const words = wordsOf(test.name);
  const last = lastStep(body);
  if (last?.kind === "assign" || ONLY_PRINTS.test(pathOf(last))) return false;
  if (last?.kind === "class")
    return ACCEPTS.test(words) || MAY_BE_DECLARED.test(`${words} ${wordsOf(docstringOf(test))}`);
  if (last?.kind !== "call") return ACCEPTS.test(words);
  if (isSaidToThrow(last, subject) || passesItsOwnValidator(last, subject)) return true;

  const result = await resultOf(last, subject);
  if (result === "verdict") return mayRefuse(last, result, subject);
  if (isTwinOfARefusal(last, subject)) return true;
  if (ACCEPTS.test(words) || (result !== "value" && /\bignores?\b/.test(words))) return true;
  const isCommand = result === "nothing" || (result === "unknown" && !HAS_A_RESULT.test(lastName(last)));
  // Saving a record is how its validators are run.
  const isValidatedOnTheWay =
    /\bvalidat(es|ors?)\b|validators\b/.test(words) &&
    !promisesARefusal(test) &&
    !/valid|check|verify/i.test(lastName(last));
  const survivesAnError = !promisesAnOutcome(test) && findAll(body, "function").some(onlyThrows);
  return (
    (isCommand && (asksOnlyToCope(test) || isValidatedOnTheWay || survivesAnError)) || mayRefuse(last, result, subject)
  );
}

/** `format.parse(text); // throws ParseException` */
function isSaidToThrow(call: Expr, { file: { source } }: Subject): boolean {
  const restOfLine = source.text.slice(call.end, source.lineSpan(source.lineAt(call.end)).end);
  return /^;? *(\/\/|#) *(throws|raises)\b.*(Exception|Error|\b(if|unless|on|when)\b)/i.test(restOfLine);
}

/** The test declares a class with a validator, and ends by making one. */
function passesItsOwnValidator(call: Expr, { test, file }: Subject): boolean {
  const made = file.classes.find((declared) => declared.name === pathOf(call) && contains(test.at, declared));
  return made !== undefined && /validat/i.test(file.source.slice(made)) && !promisesARefusal(test);
}

function onlyThrows({ body }: Routine): boolean {
  return isOperation(body.statements[0], "throw");
}

function isTypeTest({ test, file }: Subject): boolean {
  if (isTypeTestFile(file.path)) return true;
  const text = file.source.slice(test.at);
  if (file.language === "rust") return /\bfn \w+<[^>]*:|::<.*>\(\);|\b(impl|struct|trait|macro_rules!) /.test(text);
  const speaksOfTypes =
    /\b(types|typed|typings?|infer\w*|assignab\w+|generics?|readonly|type (safe|enforc|narrow)\w*)\b/.test(
      wordsOf(fullName(test)),
    );
  return TYPESCRIPT.test(file.path) && (speaksOfTypes || ONLY_COMPILES.test(text));
}

/** A hook that runs after each test may hold its assertions, and in RSpec one that runs before may expect a message. */
function isCheckedByHook({ test, file }: Subject): boolean {
  const applies = ({ body, when, isEach }: Hook) => {
    if (file.language === "python" && when === "around" && body.kind === "function") {
      return (
        test.routine?.params.includes(body.name ?? "") === true ||
        option(callArgs(markOf(body, /fixture$/)), "autouse") !== undefined
      );
    }
    return isEach && (when !== "before" || file.language === "ruby");
  };
  const checks = ({ body, when }: Hook) =>
    checksIn(body, file).some(({ isImplied }) => !isImplied) ||
    (when === "after" && chainsIn(body).some(soundsLikeACheck));
  return hooksOf(test).some((hook) => applies(hook) && checks(hook));
}

function hasCodeInAString(routine: Expr): boolean {
  return findAll(routine, "literal").some((text) => !isStatement(text) && ASSERTS_ELSEWHERE.test(text.value));
}

/** An empty override is how a subclass drops a test that it inherits. */
function switchesOffInherited({ test, chains }: Subject): boolean {
  const owner = test.routine && closest(test.routine, "class");
  return chains().length === 0 && owner?.bases.some((base) => !/(^|\.|::)(Test(Case)?|object)$/.test(base)) === true;
}

/** A function that reaches the test as a value, from a table or from a library's factory, may well assert. */
async function callsUnknownCode(chain: Chain, { test, file, project }: Subject): Promise<boolean> {
  const [head, ...rest] = chain.links;
  if (head?.name === "super") return true;
  const variable = head?.call && rest.length === 0 ? findVariable(head.name, head.expr) : undefined;
  if (!variable || !head || file.routines.has(head.name) || file.imports.some(({ local }) => local === head.name))
    return false;
  const isFromOutside = variable.isParameter
    ? contains(variable.scope, test.routine ?? test.at)
    : !contains(test.at, variable.scope);
  return isFromOutside && head.name !== "done" && (await project.definitionsOf(chain, file, "anywhere")).length === 0;
}

/** Typed code that is handed to a helper which drops its errors is there for the compiler: running it proves nothing. */
async function isOnlyCompiled(chain: Chain, { file, project }: Subject): Promise<boolean> {
  if (!TYPESCRIPT.test(file.path) || !callbackOf(callArgs(chain.top))) return false;
  const helpers = await project.definitionsOf(chain, file, "test code");
  return helpers.some(({ routine }) => findAll(routine, "catch").some(({ body }) => body.statements.length === 0));
}

/**
 * A reader or a parser is checked by stepping through it: `reader.endArray()` takes nothing, gives nothing, and throws
 * if it meets something that it did not expect.
 */
async function endsInAnExpectation({ test, file, project, chains }: Subject): Promise<boolean> {
  const last = test.routine?.body.statements.at(-1);
  const [object, step] = chains().find(({ top }) => top === last)?.links ?? [];
  if (!object || !last || step?.call !== last || step.call.args.length > 0) return false;
  const type = lastName(originOf(object.expr));
  for (const path of await importGraph(project.snapshot).importsOf(file.path)) {
    const text = await project.snapshot.text(path);
    const home = text?.includes(`class ${type}`) ? await project.file(path) : undefined;
    if (home?.routines.get(step.name)?.some(({ body }) => demandsSomething(body))) return true;
  }
  return false;
}

function demandsSomething(body: Expr): boolean {
  return (
    hasPart(body, (part) => isOperation(part, "throw") && /expected/i.test(keyOf(part))) ||
    chainsIn(body).some(({ top }) => isStatement(top) && lastName(top) === "expect")
  );
}
