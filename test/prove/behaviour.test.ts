import { expect, test } from "vitest";
import { parse } from "../../src/code/parse.ts";
import { changedTraits, statedIntent } from "../../src/prove/red-green/behaviour.ts";

async function differs(before, after) {
  const treeOf = (body) => parse("a.js", `function f(a, b) { ${body} }`);
  const { gained, lost } = changedTraits([await treeOf(before)], [await treeOf(after)]);
  return gained.length + lost.length > 0;
}

test.each([
  ["return a > b", "return a >= b"],
  ["return a * 2", "return a * 3"],
  ["return a", "if (!a) return b; return a"],
  ["return a", "return a.trim()"],
  ["if (a) throw new Error(); return a", "return a"],
])("`%s` to `%s` is new behaviour", async (before, after) => expect(await differs(before, after)).toBe(true));

test.each([
  ["let t = 0; for (let i = 0; i < a.length; i++) t += a[i]; return t", "return a.reduce((t, x) => t + x, 0)"],
  ["if (a > 1) return 2; else return 3", "return a > 1 ? 2 : 3"],
  ["return a * 2", "const twice = (x) => x * 2; return twice(a)"],
  ["if (a == b) return true; return false", "return a === b"],
  ['return "a " + b', "return `a ${b}`"],
  ["return a", 'console.log("here", 1); return a'],
])("`%s` to `%s` is a refactoring", async (before, after) => expect(await differs(before, after)).toBe(false));

test.each([
  [["refactor(cart): split", "Rename the total"], "refactoring"],
  [["Refactor the cart", "fix: rounding"], "behaviour"],
  [["Refactor the cart", "Round down"], undefined],
  [[], undefined],
])("%j states %s", (titles, intent) => expect(statedIntent(titles)).toBe(intent));
