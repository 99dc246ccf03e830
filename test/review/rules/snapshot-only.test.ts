import { describeRule, js } from "../harness.ts";

const stored = (lines: number) => ({
  "test/__snapshots__/cart.test.ts.snap": `exports[\`totals the cart 1\`] = \`\n${"<p />\n".repeat(lines)}\`;`,
});
const snapshot = "expect(page()).toMatchSnapshot();";

describeRule("snapshot-only", {
  notes: { "a large snapshot": { ...js(snapshot), ...stored(80) } },
  quiet: {
    "a small one": { ...js(snapshot), ...stored(5) },
    "one beside another check": { ...js(`${snapshot}\nexpect(total()).toBe(1);`), ...stored(80) },
    "an inline one": js('expect(page()).toMatchInlineSnapshot("a");'),
  },
});
