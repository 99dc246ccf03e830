import { CommonOptions } from "../../src/cli/common-options.ts";
import { localContext } from "../../src/cli/local-context.ts";
import { parseArguments } from "../../src/commands/arguments.ts";
import { fix } from "../../src/commands/fix.ts";
import { Report } from "../../src/report/report.ts";

export function contextOf({ root }, env = {}) {
  const live = { progress: () => {}, signal: new AbortController().signal };
  return localContext(CommonOptions.parse({ directory: root }), live).then((context) => ({
    ...context,
    env: { ...context.env, ...env },
  }));
}

export async function runFix(repo, args: string[] = [], env = {}) {
  return Report.parse(await fix.run(parseArguments(fix, args), await contextOf(repo, env)));
}

export const subjectsOf = (report) => report.patch?.commits.map(({ subject }) => subject);
export const stagesOf = (report) => subjectsOf(report)?.map((subject) => /^qa\((\w+)\): /.exec(subject)?.[1]);
export const section = (report, title: string) => report.sections?.find((one) => one.title.startsWith(title));
export const itemsOf = (report, title: string) => section(report, title)?.items.join("\n");

export const CART = `export function total(price, percent) {
  return price - percent;
}

export function label(amount) {
  return "$" + amount;
}
`;

export const MENDED_CART = CART.replace("price - percent", "price - (price * percent) / 100");

export const CART_TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { label, total } from "../src/cart.js";

test("applies the discount", () => {
  assert.equal(total(200, 25), 150);
});

test("labels an amount", () => {
  assert.equal(label(5), "$5");
});
`;

export const MANIFEST = `${JSON.stringify({ name: "shop", type: "module", scripts: { test: "node --test" } }, null, 2)}\n`;

/** A project in which "applies the discount" fails, because of a bug in `total`. */
export const SHOP = { "package.json": MANIFEST, "src/cart.js": CART, "test/cart.test.js": CART_TEST };
export const GREEN_SHOP = { ...SHOP, "src/cart.js": MENDED_CART };
