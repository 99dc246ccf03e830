// What a model may say. Plain code performs it in the browser and writes it as a test, so the model writes no code.
import * as z from "zod";
import { choice } from "../../model/question.ts";
import { type Link, printLocator } from "../../patch/browser/locator.ts";
import { quote } from "../../support/text.ts";

const MAX_STEPS = 25;

const Element = z.object({
  role: z.string().describe("Its ARIA role. Empty if it is found by its test id."),
  name: z.string().describe("With a role, its exact accessible name. Empty for any name."),
  testId: z.string(),
  holding: z.string().describe("Keeps only those that hold this text, as for one row of a list. Usually empty."),
});
type Element = z.infer<typeof Element>;

const on = z.array(Element).describe("The element, after any containers that single it out. Empty for the page.");

export const Action = z.object({
  do: choice(["open", "click", "fill", "select", "check", "uncheck", "press"]),
  on,
  value: z.string().describe("The path to open, the text to fill, the option's label or the key. Else empty."),
});
export type Action = z.infer<typeof Action>;

export const Outcome = z.object({
  expect: choice(["visible", "hidden", "text", "value", "count", "checked", "unchecked", "enabled", "disabled", "url"]),
  on,
  value: z.string().describe("Text that it must contain, the field's value, the count or the path. Else empty."),
});
export type Outcome = z.infer<typeof Outcome>;

const sentence = (word: string) => z.string().describe(`The sentence that follows "${word}", in a user's words.`);

export const Scenario = z.object({
  feature: z.string().describe("The name of one of the features."),
  persona: z.string().describe("The name of one of the personas."),
  title: z.string().describe("The behaviour, as a test's name."),
  given: z.object({ text: sentence("Given"), actions: z.array(Action) }),
  when: z.object({ text: sentence("When"), actions: z.array(Action) }),
  then: z.object({ text: sentence("Then"), outcomes: z.array(Outcome) }),
});
export type Scenario = z.infer<typeof Scenario>;

/** The last is the key action: the one that brings the outcomes about. */
export function actionsOf({ given, when }: Scenario): Action[] {
  return [...given.actions, ...when.actions];
}

export function linksOf(elements: readonly Element[]): Link[] {
  return elements.flatMap(({ role, name, testId, holding }): Link[] => [
    testId
      ? { method: "getByTestId", args: [testId] }
      : { method: "getByRole", args: name ? [role, { name, exact: true }] : [role] },
    ...(holding ? [{ method: "filter", args: [{ hasText: holding }] }] : []),
  ]);
}

/** Whether an outcome is that something is not there, which a misspelt element would satisfy too. */
export function isAbsence({ expect, value }: Outcome): boolean {
  return expect === "hidden" || (expect === "count" && Number(value) === 0);
}

/** What makes a scenario unfit to be tried. */
export function flawOf(scenario: Scenario): string | undefined {
  const { title, when, then } = scenario;
  if (!title) return "It has no title.";
  if (when.actions.length === 0) return "Its When has no action.";
  if (then.outcomes.length === 0) return "Its Then has no outcome.";
  if (then.outcomes.length > MAX_STEPS) return `It has more than ${MAX_STEPS} outcomes.`;
  return flawOfActions(actionsOf(scenario)) ?? then.outcomes.map(flawOfOutcome).find(Boolean);
}

export function flawOfActions(actions: readonly Action[]): string | undefined {
  if (actions[0]?.do !== "open") return "Its first action must open a page.";
  if (actions.length > MAX_STEPS) return `It has more than ${MAX_STEPS} actions.`;
  const flaws = actions.map((action) => (action.do === "open" ? flawOfPath(action.value) : flawOfElement(action.on)));
  return flaws.find(Boolean);
}

function flawOfOutcome({ expect, on: elements, value }: Outcome): string | undefined {
  if (expect === "url") return flawOfPath(value);
  if (expect === "count" && !/^\d{1,6}$/.test(value)) return `${quote(value)} is not a count.`;
  if (expect === "text" && !value.trim()) return "Every element contains the empty text.";
  return expect === "text" && elements.length === 0 ? undefined : flawOfElement(elements);
}

function flawOfPath(path: string): string | undefined {
  const origin = "http://site";
  const isPath = path.startsWith("/") && !/^.[/\\]|\p{Cc}/u.test(path) && URL.parse(path, origin)?.origin === origin;
  return isPath ? undefined : `${quote(path)} is not a path of this site.`;
}

function flawOfElement(elements: readonly Element[]): string | undefined {
  const isNamed = elements.length > 0 && elements.every(({ role, testId }) => testId || /^[a-z]+$/.test(role));
  return isNamed ? undefined : "Each element needs a role or a test id.";
}

export function describeAction({ do: verb, on: elements, value }: Action): string {
  if (verb === "open") return `Open ${quote(value, 200)}`;
  const element = describeElement(elements);
  if (verb === "fill") return `Fill ${element} with ${quote(value)}`;
  const opening = verb.charAt(0).toUpperCase() + verb.slice(1);
  return verb === "press" || verb === "select" ? `${opening} ${quote(value)} in ${element}` : `${opening} ${element}`;
}

export function describeOutcome({ expect, on: elements, value }: Outcome): string {
  const element = elements.length > 0 ? describeElement(elements) : "the page";
  if (expect === "url") return `the address is ${quote(value, 200)}`;
  if (expect === "text") return `${element} contains ${quote(value)}`;
  if (expect === "value") return `${element} holds ${quote(value)}`;
  return expect === "count" ? `there are ${value} of ${element}` : `${element} is ${expect}`;
}

function describeElement(elements: readonly Element[]): string {
  const names = elements.map(({ role, name, testId, holding }) => {
    const own = testId ? `the element ${quote(testId)}` : `the ${role}${name && ` ${quote(name)}`}`;
    return holding ? `${own} with ${quote(holding)}` : own;
  });
  return names.reverse().join(" in ");
}

/** Equal for two scenarios that do and check the same. */
export function behaviourOf(scenario: Scenario): string {
  const steps = [...actionsOf(scenario), ...scenario.then.outcomes];
  return JSON.stringify(steps.map(({ on: elements, ...rest }) => [printLocator(linksOf(elements)), rest]));
}
