import { create, HEADER, replace, SHOP, testOf } from "../generate/support.ts";

export const PRD = "# Coupons\n\nA coupon takes its percentage off the total.\n";
export const PROJECT = { ...SHOP, "coupons.md": PRD };
export const AUTO = { ".github/qa.yml": "patch:\n  implement: auto\n" };

export const STUB = `export function discounted() {\n  throw new Error("not implemented");\n}\n`;
export const CODE = `export function discounted(total, percent) {\n  return total - (total * percent) / 100;\n}\n`;
export const COUPON_HEADER = HEADER.replace("shipping", "discounted").replace("cart.js", "coupon.js");
export const TAKES_OFF = testOf("AC-1: takes the percentage off", "assert.equal(discounted(200, 25), 150);");

export const says = (json) => [{ json }];
export const tests = (...tools) => ({ tools, json: { untested: [] } });
export const codes = (...tools) => ({ tools, json: { subject: "take a percentage off", blocker: "" } });
export const agrees = (line) =>
  says({ failures: [1, 2, 3].map((number) => ({ number, line, reasoning: "It is missing.", isRightReason: true })) });

export const SPEC = {
  title: "Coupons",
  summary: "A coupon lowers the total.",
  criteria: [{ id: "", given: "a total of `200`", when: "a coupon of `25` is used", then: "the total is `150`" }],
  assumptions: [],
  questions: [],
};

export const PLAN = {
  approach: "Add a module for coupons.",
  steps: [{ path: "src/coupon.js", change: "Add `discounted(total, percent)`.", criteria: ["AC-1"] }],
  dependencies: [],
  migrations: [],
  questions: [],
};

/** A model that builds the coupons without a slip, by the field of each answer. */
export const COUPONS = {
  assumptions: says(SPEC),
  patterns: says({ code: [{ path: "src/cart.js", note: "It prices a cart." }], patterns: [] }),
  approach: says(PLAN),
  objections: says({ objections: [] }),
  untested: [tests(create("src/coupon.js", STUB), create("test/coupon.test.js", COUPON_HEADER + TAKES_OFF))],
  failures: agrees("not implemented"),
  blocker: [codes(replace("src/coupon.js", STUB, CODE))],
};

export const promptsFor = (model, field: string): string[] =>
  model.calls
    .filter(({ fields, toolResults }) => fields.includes(field) && toolResults.length === 0)
    .map(({ prompt }) => prompt);
export const resultsOf = (report) => report.implementation.criteria.map(({ id, result }) => `${id} ${result}`);
export const stepOf = (report, name: string) => report.steps.find((step) => step.name === name);
