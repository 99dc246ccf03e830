import { describeRule, js } from "../harness.ts";

const imports = 'import { total } from "../src/cart";';
const source = (guard: string) => ({
  "src/cart.ts": `export function total(lines) {\n${guard}\nreturn lines.length;\n}`,
});
const guarded = source('if (!lines) throw new TypeError("no lines");');
const before = { ...source(""), ...js("expect(total([])).toBe(0);", imports) };

describeRule("happy-path-only", {
  notes: { "a new error that no test expects": [before, guarded] },
  quiet: {
    "one that a test expects": [
      before,
      { ...guarded, ...js("expect(total([])).toBe(0);\nexpect(() => total()).toThrow();", imports) },
    ],
  },
});
