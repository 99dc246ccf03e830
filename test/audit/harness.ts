import { localContext } from "../../src/cli/local-context.ts";
import { CommonOptions } from "../../src/cli/common-options.ts";
import { audit } from "../../src/commands/audit.ts";
import { Report } from "../../src/report/report.ts";
import type { Files } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";

/** Runs a command in this process, as the command line would in `root`. */
export async function runIn(root: string, options = {}, { command = audit, env = {} } = {}): Promise<Report> {
  const live = { progress: () => {}, signal: new AbortController().signal };
  const context = await localContext(CommonOptions.parse({ directory: root }), live);
  return Report.parse(
    await command.run({ options: command.options.parse(options), operands: [] }, { ...context, env }),
  );
}

export const auditOf = (files: Files, options = {}) => runIn(createRepo(files).root, options);

export const dimension = (report: Report, name: string) => report.audit.dimensions.find((one) => one.name === name);

export const measured = (report: Report, name: string) =>
  Object.fromEntries(dimension(report, name).measurements.map((one) => [one.name, one.value]));

export const found = (report: Report, rule: string) => report.findings.filter((one) => one.rule === rule);

export const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");

export const CART = `export function total(items) {
  if (items.length === 0) {
    throw new Error("empty");
  }
  return items.reduce((sum, item) => sum + item, 0);
}
`;

export const CART_TEST = `import assert from "node:assert";
import test from "node:test";
import { total } from "../src/cart.js";
test("AC-1 adds up the prices", () => {
  const sum = total([1, 2]);
  assert.equal(sum, 3);
  assert.equal(total([5]), 5);
});
test("refuses an empty cart", () => {
  assert.throws(() => total([]), /empty/);
});
`;

export const SMALL = { "src/cart.js": CART, "test/cart.test.js": CART_TEST };

/** An LCOV record. Each digit of `hits` is a line, and a dash is one with no code. */
export const lcov = (path: string, hits: string, more = "") =>
  `SF:${path}\n${[...hits].map((hit, index) => (hit === "-" ? "" : `DA:${index + 1},${hit}\n`)).join("")}${more}end_of_record\n`;

/** Every dimension can be measured in it. */
export const SHOP = {
  ...SMALL,
  "src/app.js": `import express from "express";\nexport const app = express();\napp.get("/cart/:id", (request, response) => response.json({ total: 3 }));\n`,
  "test/app.test.js": `import { app } from "../src/app.js";\ntest("shows the total of a cart", async () => {\n  const response = await request(app).get("/cart/1");\n  assert.equal(response.status, 200);\n  assert.equal(response.body.total, 3);\n});\n`,
  "docs/prd.md": "# Cart\n\n## Acceptance criteria\n\n- AC-1: The sum is right\n- An empty cart is refused\n",
  "coverage/lcov.info": lcov("src/cart.js", "111-1-") + lcov("src/app.js", "111"),
};
