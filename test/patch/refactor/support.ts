import { replace, testOf } from "../generate/support.ts";

export const FEE = `export function fee(total, member) {
  if (member) return 0;
  if (total >= 50) return 2;
  return 5;
}
`;

export const HEADER = `import assert from "node:assert/strict";
import { test } from "node:test";
import { fee } from "../src/fee.js";
`;

export const AT_LIMIT = testOf("charges less from exactly 50", "assert.equal(fee(50, false), 2);");
const USUAL =
  testOf("charges members nothing", "assert.equal(fee(10, true), 0);") +
  testOf("charges for a small order", "assert.equal(fee(10, false), 5);") +
  testOf("charges less for a large order", "assert.equal(fee(80, false), 2);");

/** Its tests miss one mistake: `>` in place of `>=`. */
export const SHOP = {
  "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test" } }),
  "src/fee.js": FEE,
  "test/fee.test.js": HEADER + USUAL,
};
export const GUARDED_SHOP = { ...SHOP, "test/fee.test.js": HEADER + USUAL + AT_LIMIT };

export const extract = (condition = "total >= 50") =>
  replace(
    "src/fee.js",
    "  if (total >= 50) return 2;\n  return 5;\n}\n",
    `  return guestFee(total);\n}\n\nfunction guestFee(total) {\n  return ${condition} ? 2 : 5;\n}\n`,
  );

export const plan = (...steps) => [{ json: { steps, reason: "Guests have a rule of their own." } }];
export const step = (...tools) => ({ tools, json: { subject: "Extract the guests' fee" } });
