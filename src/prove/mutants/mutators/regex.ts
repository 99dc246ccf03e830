import { quote } from "../../../support/text.ts";
import type { Mutator } from "../mutant.ts";

/** An escape, a class, the opening of a special group, or a quantifier or anchor. */
const TOKEN = /\\[pPuk][{<][^}>]*[}>]|\\.|\[(?:\\.|[^\]\\])*\]|\(\?|(?:[*+?]|\{\d+,?\d*\})[?+]?|[$^]/g;

/** Each anchor and quantifier of a regular expression literal left out, and each class negated. */
export const loosenedRegex: Mutator = (node) => {
  const [pattern, next] = node.type === "regex" ? node.parts : [];
  if (!pattern || [pattern, next].some((part) => part?.type === "interpolation")) return [];
  const { text } = pattern;

  return [...text.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const replacement = token === text ? negate(token) : (negate(token) ?? drop(token, text, index));
    if (replacement === undefined) return [];
    const mutated = text.slice(0, index) + replacement + text.slice(index + token.length);
    const description = `${quote(`/${text}/`, 60)} changed to ${quote(`/${mutated}/`, 60)}`;
    const start = pattern.start + index;
    return [{ kind: "regex", start, end: start + token.length, replacement, description }];
  });
};

function negate(token: string): string | undefined {
  if (/^\\[dsw]$/.test(token)) return token.toUpperCase();
  if (/^\\[DSW]$/.test(token)) return token.toLowerCase();
  if (!token.startsWith("[")) return undefined;
  return token.startsWith("[^") ? `[${token.slice(2)}` : `[^${token.slice(1)}`;
}

function drop(token: string, text: string, index: number): "" | undefined {
  if (token.startsWith("\\") || token === "(?") return undefined;
  // An anchor beside `.*` holds nothing in place.
  if (token === "^" && /^\(?\.[*+]/.test(text.slice(index + 1))) return undefined;
  return token === "$" && /\.[*+]\)?$/.test(text.slice(0, index)) ? undefined : "";
}
