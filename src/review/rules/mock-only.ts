import { argsOf, chainOf, lastName, pathOf, stringOf } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { originOf, variableOf } from "../../code/ast/variables.ts";
import { ancestors, findAll } from "../../code/ast/walk.ts";
import type { Check } from "../../code/checks/check.ts";
import { importGraph } from "../../code/imports/graph.ts";
import { isTestCode } from "../../code/paths.ts";
import type { Rule, Subject } from "../rule.ts";
import { codeOf, nameOf, wordsOf } from "../wording.ts";

const CALLBACK_NAME =
  /^(on[A-Z_]\w*|\w*([cC]allback|[lL]istener|[hH]andler|[oO]bserver|[sS]ubscriber)\d*|(before|after)[A-Z]\w*|(un)?mounted|(de)?activated|cb|next|done|call|run)$/;
/** Calls that set a mock up or look at it, as against handing it to the code under test. */
const MOCKING =
  /^(expect|assert\w*|verify|when|given|allow|vi|jest|sinon|mock|mocker|patch|monkeypatch|reset|spyOn|doReturn|doThrow|doNothing)$/;

const SAYS_WHAT_MUST_NOT = /^(?:(?!\b(when|if)\b).)*\b(not|never)\b/;
const SAYS_HOW_OFTEN =
  /\b((only|just) (\w+ ){0,4}once|once only|exactly once|number of times|only when|at most|caches|cached|memoi[sz]\w+|dedup\w+|debounc\w+|throttl\w+|retries)\b/;
const COUNTS = /once|twice|times|count|length|NumberOf/i;
/** What code asks of a dependency, as against what it reports to a callback. */
const ERRAND =
  /^(send|save|write|post|publish|notify|charge|refund|insert|store|persist|upload|enqueue|track|record)(?![a-z])/;
/** Methods that by convention take nothing. */
const ENDS_A_LIFE = /^(a?close|dispose|destroy|shutdown|unsubscribe|disconnect)$/i;

const NEAREST_FILES = 100;

export const mockOnly: Rule = {
  id: "mock-only",
  severity: "medium",
  yieldsTo: ["weakened-assertion", "dead-assertion"],

  suspects: ({ own }) => own.every((check) => check.kind === "called" || check.kind === "opaque" || onlyCounts(check)),

  async onTest(subject) {
    const { test, file, own } = subject;
    const first = own.find(({ kind }) => kind === "called");
    if (!first) return [];
    const isRepeat = ({ kind, at }: Check) =>
      kind === "opaque" && own.some((check) => check.at === at && (check.kind === "called" || onlyCounts(check)));
    const checks = (await subject.checks()).filter((check) => !onlyCounts(check) && !isRepeat(check));
    if (!checks.every(({ kind, subject: mock }) => kind === "called" && !isCallback(mock, subject))) return [];

    // Where the name says what must not happen, or how often something may, the count is how the test shows it.
    const words = wordsOf(test.name);
    const isCounted = SAYS_HOW_OFTEN.test(words) && COUNTS.test(file.source.slice(first.at));
    if (SAYS_WHAT_MUST_NOT.test(words) || isCounted || (await takesNoArguments(first, subject))) return [];

    const mock = first.subject ? codeOf(file, first.subject) : "a mock";
    return [
      {
        at: first.at,
        message: `${nameOf(test)} checks only that ${mock} was called, so a call with wrong arguments passes. Check the arguments, or the result.`,
      },
    ];
  },
};

/** `verifyNoMoreInteractions` makes the other verifications exact in number, and says nothing of their arguments. */
function onlyCounts({ kind, at }: Check): boolean {
  return kind === "count" || lastName(at) === "verifyNoMoreInteractions";
}

/** A spy that is handed to the code under test as a function. That it gets called is the behaviour. */
function isCallback(mock: Expr | undefined, { file }: Subject): boolean {
  const variable = mock?.kind === "name" ? variableOf(mock) : undefined;
  if (variable?.writes.some(({ value }) => /(^|\.)patch(\.object)?$/.test(pathOf(value)))) return false;
  if (CALLBACK_NAME.test(lastName(mock)) || file.classes.some(({ name }) => name === lastName(mock))) return true;
  if (mock?.kind === "member" && /^(cb|callback)$/.test(lastName(mock.object))) return true;
  // In these languages a mock is an object with methods: a collaborator, even when it is passed in.
  if (!variable || variable.isParameter || !/^(javascript|python)$/.test(file.language)) return false;
  const isSpyOnSomething = variable.writes.some(({ value }) => /spyOn|patch|mocked|\.method$/.test(pathOf(value)));
  return (
    !isSpyOnSomething && findAll(variable.scope, "name").some((use) => use.name === variable.name && isHandedIn(use))
  );
}

function isHandedIn(use: Expr): boolean {
  const { parent } = use;
  if (parent?.kind === "member") return false;
  if (parent?.kind === "assign")
    return parent.value === use && !/^(global\w*|window|console)\./.test(pathOf(parent.targets[0]));
  const calls = ancestors(use).filter((outer) => outer.kind === "call");
  // In `checkOut(cart, { sendReceipt })` it stands for a dependency. A component's props are callbacks by any name.
  const isProp = parent?.parent?.kind === "other" || /^(render|(shallow)?mount)/i.test(lastName(calls[0]));
  if (parent?.kind === "pair" && ERRAND.test(parent.key) && !isProp) return false;
  return !calls.some((call) => MOCKING.test(chainOf(call).links[0]?.name ?? "") || /^assert/.test(lastName(call)));
}

/** Where the product only ever calls `close()`, there are no arguments to check. */
async function takesNoArguments({ subject: mock, expected }: Check, { file, project }: Subject): Promise<boolean> {
  const spied = mock && chainOf(originOf(mock)).links.find(({ name }) => /^(spyOn|spy|stub|object)$/.test(name));
  const isRuby = file.language === "ruby";
  const name = isRuby ? (stringOf(expected) ?? "") : (stringOf(argsOf(spied)[1]) ?? lastName(mock));
  if (ENDS_A_LIFE.test(name)) return true;
  if (!/^\w+$/.test(name)) return false;
  const reached = [...(await importGraph(project.snapshot).reachedFrom(file.path))].filter((path) => !isTestCode(path));
  const texts = await Promise.all(reached.slice(0, NEAREST_FILES).map((path) => project.snapshot.text(path)));
  // The group is what closes a call that has no arguments. In Ruby the end of the line does.
  const call = new RegExp(isRuby ? `\\.${name}\\b(\\n|[.)}]|\\(\\))?` : `\\.${name}(?:\\?\\.)?\\((\\)?)`, "g");
  const calls = texts.map((text) => [...(text?.matchAll(call) ?? [])]).find((found) => found.length > 0);
  return calls?.every(([, closing]) => closing) ?? false;
}
