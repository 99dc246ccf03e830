import { tokensOf } from "../../code/ast/print.ts";
import type { Test } from "../../code/model.ts";
import { memoizeWeakly } from "../../support/memo.ts";
import { wordsOf } from "../wording.ts";

const MOST_OF_A_NAME = 0.8;

const bodyTokens = memoizeWeakly((test: Test) => tokensOf(test.routine?.body));

/** Equal for two tests whose bodies differ only in layout and comments. */
export const bodyKey = memoizeWeakly((test: Test) => bodyTokens(test).join(" "));

/** Pairs of neighbouring tokens, without those that any test has. */
const bodyFeatures = memoizeWeakly((test: Test) => {
  const tokens = bodyTokens(test).filter(
    (token) => !/^(\)|assign|await|self|expect|assert|t|to|toBe|toEqual|==)$/.test(token),
  );
  return new Set([...tokens, ...tokens.slice(1).map((token, index) => `${tokens[index] ?? ""} ${token}`)]);
});

const nameFeatures = memoizeWeakly(
  (test: Test) =>
    new Set(
      wordsOf(test.name)
        .split(" ")
        .filter((word) => !/^(test|should|an?|the|it)$/.test(word)),
    ),
);

/** The Dice coefficient: 1 for equal sets, 0 for sets with nothing in common. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const item of a) if (b.has(item)) shared++;
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size);
}

/** How alike two tests are, from 0 to 1. The body says more than the name, but a kept name can carry a rewrite. */
export function similarity(a: Test, b: Test): number {
  const body = overlap(bodyFeatures(a), bodyFeatures(b));
  const name = overlap(nameFeatures(a), nameFeatures(b));
  return Math.max(body, 0.6 * body + 0.4 * name, 0.3 * body + 0.6 * name);
}

/** A test that is rewritten often keeps most of its name, or all of it with words added for the new behaviour. */
export function keepsItsName(before: Test, after: Test): boolean {
  const words = wordsOf(before.name);
  const isExtended = nameFeatures(before).size >= 2 && wordsOf(after.name).startsWith(`${words} `);
  return isExtended || overlap(nameFeatures(before), nameFeatures(after)) >= MOST_OF_A_NAME;
}

/** Whether the body of `test` is that of `part` with more put in. */
export function doesAllOf(test: Test, part: Test): boolean {
  const wanted = bodyTokens(part);
  let found = 0;
  for (const token of bodyTokens(test)) if (token.toLowerCase() === wanted[found]?.toLowerCase()) found++;
  return found === wanted.length;
}
