import { describeRule, go, py } from "../harness.ts";

const source = (...lines: string[]) => ({ "src/cart.js": lines.join("\n") });
const total = "export function total(lines) { return lines.length; }";
const tax = (guard = "") => `export function tax(cents) {\n${guard}\nreturn cents / 10; }`;
const guard = 'if (cents < 0) throw new RangeError("negative");';
const tests = (...lines: string[]) => ({
  "test/cart.test.js": ['import { tax, total } from "../src/cart";', ...lines].join("\n"),
});
const totals = 'it("totals nothing", () => { expect(total([])).toBe(0); });';
const refuses = 'it("refuses a refund", () => { expect(() => tax(-1)).toThrow(RangeError); });';
const before = { ...source(total, tax(guard)), ...tests(totals, refuses) };
const row = (name: string, n: number) =>
  `func Test${name}(t *testing.T) { if got := Tax(${n}0); got != ${n} { t.Errorf("got %d", got) } }`;

const withCopy = (imports: string) => {
  const copy = { "tests/fees/test_fee.py": py("assert fee(1) == 2", imports)["tests/test_cart.py"] };
  return [
    { ...copy, ...py("assert fee(1) == 2", "from shop import fee") },
    { ...copy, "tests/test_cart.py": "" },
  ];
};

describeRule("removed-test", {
  flags: {
    "a test whose copy is of another module": withCopy("from post import fee"),
    "a test that hands the product a class of its own": [
      py("class Box:\n    size = 1\nassert shop.fee(Box()) == 1", "import shop"),
      { "tests/test_cart.py": "import shop\n" },
    ],
    "a test whose code stays": [{ ...before, ...tests(totals, `${refuses} // <--`) }, tests(totals)],
    "one that makes way for an unrelated test": [
      before,
      tests(totals, 'it("counts two lines", () => { expect(total([a, b])).toBe(2); });'),
    ],
    "one that goes while a neighbour of its code gets new behaviour and a test": [
      before,
      {
        ...source(total.replace("length", "length || 1"), tax(guard)),
        ...tests(totals, 'it("counts two lines", () => { expect(total([a, b])).toBe(2); });'),
      },
    ],
    "one whose code is only edited": [before, { ...tests(totals), ...source(total, tax(guard).replace("10", "20")) }],
    "one whose neighbour in the source is cut down": [before, { ...tests(refuses), ...source(total, tax()) }],
    "a Rust test beside its code": [
      {
        "src/lib.rs":
          "pub fn tax() -> u32 { 1 }\n#[cfg(test)]\nmod tests {\n#[test]\nfn taxes() { assert_eq!(tax(), 1); }\n}",
      },
      { "src/lib.rs": "pub fn tax() -> u32 { 1 }\n" },
    ],
    "many tests of one file, once": [go("sums(t)", [1, 2, 3, 4].map((n) => row(`N${n}`, n)).join("\n")), go("sums(t)")],
  },
  notes: {
    "a test of the whole application that is rewritten with its code": [
      { ...before, "e2e/till.test.js": `import "../src/boot";\n${refuses}`, "src/boot.js": "start();" },
      {
        ...source(total.replace("length", "size"), tax(guard)),
        "e2e/till.test.js": 'it("rings up", async () => { assert.ok(await ring("pen")); });',
      },
    ],
    "a group that goes with an edit of its code, as in a revert": [
      {
        ...before,
        ...tests(totals, ...[1, 2, 3, 4].map((n) => `it("taxes ${n}", () => { expect(tax(${n}0)).toBe(${n}); });`)),
      },
      { ...tests(totals), ...source(total, tax(guard).replace("10", "20")) },
    ],
    "one that goes while its code is edited and tested elsewhere": [
      before,
      {
        ...tests(totals),
        ...source(total, tax(guard).replace("10", "20")),
        "test/till.test.js": 'it("rings up", async () => { assert.ok(await ring("pen")); });',
      },
    ],
  },
  quiet: {
    "a test that now runs on a condition": ["it", "(isUnix ? it : it.skip)"].map((declare) => ({
      "a.test.js": `${declare}("totals it", () => { expect(total()).toBe(1); });`,
    })),
    "a test that has a copy in another file": withCopy("from shop import fee"),
    "a test of a class of its own": [
      py("class Box:\n    def size(self):\n        return 1\nassert Box().size() == 1", "import shop"),
      { "tests/test_cart.py": "import shop\n" },
    ],
    "a test that became a suite": [
      before,
      tests(
        totals,
        'describe("a refund", () => {',
        'it("is logged", async () => { assert.ok(await ring("pen")); });',
        'it("is dated", async () => { assert.ok((await ring("ink")).day); });',
        "});",
      ),
    ],

    "a test that a longer namesake covers": [
      {
        ...before,
        ...tests(totals, 'it("totals nothing at all", () => { expect(total([])).toBe(0); expect(tax(0)).toBe(0); });'),
      },
      tests('it("totals nothing at all", () => { expect(total([])).toBe(0); expect(tax(0)).toBe(0); });'),
    ],
    "a duplicate from another suite": [
      { ...before, ...tests(totals, `describe("again", () => { ${totals} });`) },
      tests(totals),
    ],
    "a setting that goes too": [
      {
        "app/mail_job.rb": "class MailJob < Job\ninclude Throttled\nthrottle limit: 5, key: name\nend",
        "test/mail_job_test.rb":
          'require_relative "../app/mail_job"\nclass T < Minitest::Test\ndef test_is_used\nassert_equal MailJob, Mailer.job\nend\nend',
      },
      { "app/mail_job.rb": "class MailJob < Job\nend", "test/mail_job_test.rb": null },
    ],
    "a rewrite under a longer name": [
      before,
      tests(
        totals,
        'it("refuses a refund of a gift card", async () => { const order = await buy("card"); assert.equal(order.refund().status, 409); });',
      ),
    ],
    "a move that drops the messages": [
      py('"""Stays quick."""\nassert total(range(9000)) == 7, f"took {a} of {b} seconds"'),
      {
        "tests/test_cart.py": null,
        "tests/test_speed.py":
          "def test_speed(benchmark):\n    lines = range(9000)\n    assert benchmark(total, lines) == 7\n",
      },
    ],
    "a rename with an edit": [
      before,
      tests(totals, refuses.replace("refuses a refund", "throws below zero").replace("-1", "-5")),
    ],
    "a move to another file": [before, { ...tests(totals), "test/tax.test.js": refuses }],
    "a function that goes too": [before, { ...tests(totals), ...source(total) }],
    "a branch that goes too": [before, { ...tests(totals), ...source(total, tax()) }],
    "changed behaviour with a new test": [
      before,
      {
        ...tests(totals, 'it("taxes nothing back", () => { expect(tax(-50)).toEqual(0); });'),
        ...source(total, tax(guard.replace("0", "-99"))),
      },
    ],
    "a test that is now a comment": [before, tests(totals, `// ${refuses}`)],
    "a fold into a table": [
      go("sums(t)", `${row("One", 1)}\n${row("Two", 2)}`),
      go(
        "sums(t)",
        "func TestTax(t *testing.T) { for _, c := range []row{{10, 1}, {20, 2}} { if Tax(c.in) != c.want { t.Fail() } } }",
      ),
    ],
  },
});
