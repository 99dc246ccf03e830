// The sample repository, and a pull request with three ordinary mistakes.
import { workflowTemplate } from "../src/bot/templates.ts";

const CART = `export function total(price, percent) {
  return price - (price * percent) / 100;
}
`;

const CART_TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { total } from "../src/cart.js";

test("applies the discount", () => {
  assert.equal(total(200, 25), 150);
});
`;

const TAX = `export function tax(cents) {
  return Math.round(cents * 0.19);
}
`;

const TAX_TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { tax } from "../src/tax.js";

test("taxes a euro", () => {
  assert.equal(tax(100), 19);
});

test("rounds to the nearest cent", () => {
  assert.equal(tax(10), 2);
});
`;

export const SHOP = {
  ".github/workflows/assay.yml": workflowTemplate("app", {}),
  "package.json": `${JSON.stringify({ name: "shop", type: "module", scripts: { test: "node --test" } }, null, 2)}\n`,
  "src/cart.js": CART,
  "src/tax.js": TAX,
  "test/cart.test.js": CART_TEST,
  "test/tax.test.js": TAX_TEST,
};

export const PULL_REQUEST = {
  title: "Call the cart a basket",
  branch: "basket",
  changes: {
    "src/cart.js": null,
    "src/basket.js": CART,
    "test/tax.test.js": TAX_TEST.replace("equal(tax(100), 19)", "notEqual(tax(100), undefined)").replace(
      'test("rounds',
      'test.only("rounds',
    ),
  },
};
