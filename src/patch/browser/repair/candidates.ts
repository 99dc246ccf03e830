import { distance } from "fastest-levenshtein";
import { uniqueBy } from "../../../support/collections.ts";
import { type Argument, keyOf, type Link } from "../locator.ts";
import type { Element, Scene } from "./replay.ts";
import type { Symptom } from "./symptom.ts";

/** An element of the live page that a stale locator may have meant. */
export interface Candidate {
  element: Element;
  /** What finds it, in place of the stale link. */
  link: Link;
  /** From 0 to 1. */
  likeness: number;
  /** Its words are the locator's, with some added or dropped and none exchanged. */
  isEvident: boolean;
}

export const MAX_TRIED = 3;
const ALIKE = 0.3;
const EVIDENT = 0.6;
const NOISE =
  /^(a|an|the|to|of|my|your|btn|button|link|input|field|data|test|testid|id|js|css|div|span|type|name|text|has|class)$/;
/** No guess is tried on a control that destroys something, unless the test was after one. */
const GRAVE = /\b(delete|remove|destroy|erase|reset|clear|cancel|deactivate|unsubscribe|(log|sign) ?(out|off))\b/i;
const TYPED = /^(textbox|searchbox|combobox|spinbutton|slider)$/;
const CHECKED = /^(checkbox|radio|switch|menuitem\w+)$/;
const CLICKED = /^(button|link|tab|option|menuitem\w*|checkbox|radio|switch|treeitem|combobox)$/;
const ROLES: [verbs: RegExp, roles: RegExp][] = [
  [/^(fill|type|clear|pressSequentially|inputValue|toHaveValue)$/, TYPED],
  [/^(check|uncheck|setChecked|toBeChecked)$/, CHECKED],
  [/^selectOption$/, /^(combobox|listbox)$/],
];

/** A locator that finds by what a person reads. In an assertion, it is itself the expectation. */
export function readsContent({ method, args }: Link): boolean {
  if (method === "locator") return /text[=(]/i.test(JSON.stringify(args));
  return method !== "getByTestId" && (method !== "getByRole" || args.length > 1);
}

/** The elements that could serve in the locator's place, the most alike first. */
export function candidatesFor(symptom: Symptom, scene: Scene): Candidate[] {
  const stale = symptom.links[scene.at];
  if (!stale || !/^(getBy|locator$)/.test(stale.method)) return [];
  const wanted = wordsOf(textsOf(stale.method === "getByRole" ? stale.args.slice(1) : stale.args).join(" "));
  const isLast = scene.at === symptom.links.length - 1;
  const candidates = scene.elements.flatMap((element) => {
    const link = linkTo(element, stale, symptom.verb === "toHaveCount");
    const isGrave = GRAVE.test(`${element.name} ${element.testId}`) && !GRAVE.test(wanted.join(" "));
    if (!link || isGrave || (isLast && !fits(element, stale, symptom))) return [];
    const labels = [element.name, element.testId, element.text, ...element.marks].map(wordsOf);
    const [best] = labels.map((words) => compare(wanted, words)).sort((a, b) => b.likeness - a.likeness);
    if (!best || isNeighbour(best, element, scene)) return [];
    const isEvident = best.likeness >= EVIDENT && (best.lost.length === 0 || best.gained.length === 0);
    return [{ element, link, likeness: best.likeness, isEvident }];
  });
  const ranked = candidates.sort((a, b) => b.likeness - a.likeness);
  return uniqueBy(ranked, ({ link }) => keyOf(link));
}

export const isAlike = ({ likeness }: Candidate) => likeness >= ALIKE;

/** The controls of the kind that the step needs, where a page has so few that each can be tried. */
export function fewOfKind(candidates: readonly Candidate[], { links, verb }: Symptom, { at }: Scene): Candidate[] {
  const stale = links[at];
  const role = stale?.method === "getByRole" ? stale.args[0] : /click|tap/i.test(verb) ? "button" : undefined;
  const ofKind = candidates.filter(({ element }) => role === undefined || element.role === role);
  return at === links.length - 1 && ofKind.length <= MAX_TRIED ? ofKind : [];
}

/**
 * A test id stays a test id where it can, and is preferred to a name with a number, which may be a count. What was
 * found by its name must still have one.
 */
function linkTo({ ways, name }: Element, stale: Link, mayBeMany: boolean): Link | undefined {
  const links = ways.filter(({ matches }) => matches === 1 || (mayBeMany && matches > 0)).map(({ link }) => link);
  const [byRole, byId] = ["getByRole", "getByTestId"].map((method) => links.find((link) => link.method === method));
  const needsName = stale.method === "getByLabel" || (stale.method === "getByRole" && stale.args.length > 1);
  if (needsName && !name) return undefined;
  return stale.method === "getByTestId" || !name || /\d/.test(name) ? (byId ?? byRole) : (byRole ?? byId);
}

function fits({ role, testId }: Element, { method }: Link, { verb, isAssertion }: Symptom): boolean {
  const needed = ROLES.find(([verbs]) => verbs.test(verb))?.[1];
  if (needed) return needed.test(role);
  if (method === "getByRole" && !role) return false;
  return isAssertion || !/click|tap/i.test(verb) || CLICKED.test(role) || (!role && testId !== "");
}

/** `Add Pen` is not the new name of `Add Mug` while the page has both a pen and a mug, nor `row-2` that of `row-1`. */
function isNeighbour({ lost, gained }: Comparison, element: Element, { text }: Scene): boolean {
  const isNumber = (word: string) => /^\d+$/.test(word);
  if (lost.some(isNumber) && gained.some(isNumber)) return true;
  const elsewhere = new Set(wordsOf(text.replaceAll(element.text || element.name || "\0", " ")));
  const standsElsewhere = (words: string[]) => words.length > 0 && words.every((word) => elsewhere.has(word));
  return standsElsewhere(lost) && standsElsewhere(gained);
}

interface Comparison {
  likeness: number;
  lost: string[];
  gained: string[];
}

function compare(before: string[], after: string[]): Comparison {
  if (before.length > 0 && before.join("") === after.join("")) return { likeness: 1, lost: [], gained: [] };
  const lost = before.filter((word) => !after.some((other) => isLike(word, other)));
  const gained = after.filter((word) => !before.some((other) => isLike(word, other)));
  const total = before.length + after.length;
  return { likeness: total && 1 - (lost.length + gained.length) / total, lost, gained };
}

function isLike(a: string, b: string): boolean {
  return a === b || (Math.min(a.length, b.length) >= 4 && !/\d/.test(a + b) && distance(a, b) <= 1);
}

function wordsOf(text: string): string[] {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? [];
  return words.filter((word) => !NOISE.test(word));
}

function textsOf(args: readonly Argument[]): string[] {
  return args.flatMap((value) => {
    if (typeof value !== "object") return typeof value === "string" ? [value] : [];
    return textsOf(Object.entries(value).flatMap(([key, inner]) => (key === "flags" ? [] : [inner])));
  });
}
