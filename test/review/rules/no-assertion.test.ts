import { expect, it } from "vitest";
import { describeRule, findingsIn, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

describeRule("no-assertion", {
  flags: {
    "a test that is declared by a choice": {
      "a.test.js": 'const onUnix = isUnix ? it : it.skip;\nonUnix("totals it", () => { total(); }); // <--',
    },
    "a dropped result beside a test that expects an error": py(
      'parse_price("1.50")',
      'def test_invalid_price():\n    with pytest.raises(ValueError):\n        parse_price("x")',
      "test_the_valid_price()",
    ),
    "console.assert, which only prints": js("console.assert(total() === 1);"),
    "a dropped verdict under a name that accepts": js(
      "validate(cart);",
      "function validate(cart) { return { ok: cart.paid }; }",
      "accepts a paid cart",
    ),
    "a Go function that only sounds like a check": {
      ...go('CheckStock("a")'),
      "go.mod": "module cart",
      "cart.go": 'package cart\nfunc CheckStock(s string) bool { return s != "" }',
    },
    "a fixture's method that only sounds like a check": {
      ...py("cart.check_out()", "from shop import Cart", "test_checks_out(cart)"),
      "shop.py": "class Cart:\n    def check_out(self):\n        return 1",
    },
    "a Ruby predicate whose answer is dropped": {
      "spec/cart_spec.rb": `require "cart"\n${rspec("Cart.new.fits(1)")["spec/cart_spec.rb"]}`,
      "lib/cart.rb": "class Cart\ndef fits(n)\nn > 0\nend\nend",
    },
    "a request for what is missing": py('client.get("/carts/0")', "", "test_missing_cart(client)"),

    "a validator whose answer is dropped": py(
      "validate(order)",
      "def validate(order):\n    return bool(order)",
      "test_validate_order()",
    ),
    "a validator that is out of sight": py("validate(order)", "", "test_validate_order()"),
    "an awkward input whose result is dropped": py(
      "total([])",
      "def total(lines):\n    return sum(lines)",
      "test_empty_cart()",
    ),
    "a promise that only tidies up": js("pay();\nawait new Promise((resolve) => server.close(resolve));"),

    "an event that nothing waits for": js('once(line, "close");'),
    "a promise that only a timer resolves": js(
      "pay();\nawait new Promise((resolve) => setTimeout(() => resolve(), 0));",
    ),
    "a validator whose refusal the name promises": js('validateCode("");', "", "rejects an empty code"),
    "a call that one other test expects to throw": js(
      "withdraw(3);",
      'it("a", () => { expect(() => withdraw(-1)).toThrow(); });',
    ),
    "a result that is only logged": js("console.log(total([]));"),
    "an empty test": js(""),
    "a helper that checks nothing": js("checkOut(cart);", "function checkOut(cart) { cart.pay(); }"),
    "product code that sounds like a check": {
      ...js("checkStock(1);", 'import { checkStock } from "../src/stock";'),
      "src/stock.ts": "export function checkStock(n) { return n > 0; }",
    },
    "product code that throws": {
      ...js("pay(1);", 'import { pay } from "../src/pay";'),
      "src/pay.ts": "export function pay(n) { if (!n) throw new Error(); }",
    },
    "a stub that throws": js('pay(vi.fn(() => { throw new Error("down"); }));'),
    "an AVA test": { "test/a.js": 'import test from "ava";\ntest("totals", (t) => { t.log(total([])); });' },
    "a done that always runs": { "test/a.js": 'it("totals", (done) => { total([]); done(); });' },
    "a unittest method": {
      "tests/test_a.py": "class A(unittest.TestCase):\n    def test_total(self):\n        self.cart.total()\n",
    },
    "a Go test that logs": go('t.Parallel()\nt.Logf("%d", Total())'),
    "one Go subtest among others": go(
      't.Run("a", func(t *testing.T) { assert.Equal(t, 1, Total()) })\nt.Run("b", func(t *testing.T) { Total() }) // <--',
    ),
    "a JUnit test that only stubs": java("when(tax.rate()).thenReturn(1);\ncart.total();"),
    "an example that only allows": rspec("allow(tax).to receive(:rate)\ncart.total"),
    "a minitest test": minitest("puts Cart.new.total"),
    "a last step that refuses only bad input": {
      ...js("const order = new Order();\norder.cancel();", 'import { Order } from "../src/order";'),
      "src/order.ts": 'export class Order { cancel() { if (this.isSent) throw new Error("too late"); } }',
    },
    "a stub that takes any request": minitest('stub_request(:post, "https://pay.test")\ncart.pay'),
    "a Rust test that prints": rust('println!("{}", total(&[]));'),
  },
  notes: {
    "a value that only has to be hashable": py("hash(Cart())", "", "test_cart_is_hashable()"),
    "a last call that is said to throw": java("format.parse(today()); // throws ParseException"),
    "good input to a class's own validator": py('class Cart:\n    code = field(validator=is_code)\nCart("A1")'),
    "a class that only has to be declared": py(
      '"""It is possible to mix both."""\nclass Cart(Priced, Stored):\n    pass',
    ),
    "a constructor that only has to exist": py("Cart()", "", "test_constructor_exists()"),
    "the twin of a test that expects an error": py(
      'shop.connect("a.test")',
      'def test_unknown_host():\n    with pytest.raises(OSError):\n        shop.connect("b.test")',
      "test_known_host()",
    ),
    "a resource that is only opened": {
      "src/test/java/CartTest.java":
        'class CartTest { @Test void allowsAGap() { try (Cart cart = Cart.parse("a,,b")) {} } }',
    },
    "a name with an escaped apostrophe": { "a.test.js": "it('doesn\\'t throw', () => { total(); });" },
    "an awkward input to a command": js('await cart.refresh("lines");', "", "with null lines"),
    "a record whose validators run on saving": js("await cart.save();", "", "validates nested lines"),
    "a validator that one other test expects to throw": js(
      "await cart.validate();",
      'it("a", () => assert.rejects(() => none.validate()));',
      "supports nested lines",
    ),
    "an error that the test plants": py("def stop():\n    raise SystemExit\nshell.start(stop)", "", "test_exit()"),
    "a tripwire": py("cart.save = None  # Raises if called.\ncart.look()"),

    "a validator that can only raise": py(
      "validate_order(order)",
      "def validate_order(order):\n    order.lines[0]",
      "test_nested_order()",
    ),
    "an awkward input to a call with no result": py(
      "add(None)",
      "def add(item):\n    items.append(item)",
      "test_none_item()",
    ),
    "a name that asks only to cope": js(
      "shut();\nshut();",
      "function shut() { door.open = false; }",
      "closing is idempotent",
    ),

    "a test for the type checker": py("# Type checkers must take a subclass.\nShop(cart=Mine())"),
    "good input for what minitest expects to raise": minitest(
      "Job.push(1)",
      `def test_a\n${"# It raises.\nassert_raises A do\nJob.push(bad)\nend\n".repeat(3)}end`,
    ),
    "a name that says the input is valid": js("open({});", "", "valid options"),
    "a docstring that asks only that it loads": py('"""Each version may be loaded."""\nload(1)'),
    "good input for what the tests around it expect to throw": {
      ...js("price.parse(3);"),
      "test/price.test.ts": `it("refuses", () => {\n${"expect(() => price.parse(bad())).toThrow();\n".repeat(3)}});`,
    },
    "a name that says the input is OK": js("open({});", "", "is ok with no options"),
    "a name that asks only for no error": js("total([]);", "", "doesn't throw when empty"),
    "a comment that says so": py("total([])  # should not raise"),
    "a name that asks only to be accepted": js("validate(cart);", "", "accepts an empty cart"),
  },
  quiet: {
    "a base class's helper that calls a subclass's": {
      "tests/base.py":
        "class Base:\n    def assert_sent(self):\n        self.assert_format()\n    def assert_format(self):\n        pass",
      "tests/test_a.py":
        "from tests.base import Base\nclass TestCsv(Base):\n    def test_sends(self):\n        self.assert_sent()",
    },
    "RSpec's expect under another name": minitest(
      "mock_expect(till).to receive(:ring).with(1)\npay",
      "def mock_expect(it)\nHost.wrap(it)\nend",
    ),

    "an event that must come": js('line.send("bye");\nawait once(line, "close");'),
    "a promise that a listener resolves": js('await new Promise((resolve) => line.on("close", resolve));'),
    "a Rust helper that exists only for tests": {
      "Cargo.toml": '[package]\nname = "cart"',
      "src/lib.rs": "mod sum;\n#[cfg(test)]\nfn sums(a: u8) { assert_eq!(total(), a); }",
      "src/sum.rs": "use crate::sums;\n#[test]\nfn totals() { sums(1); }",
    },
    "a helper that fails a test context": java(
      "assertPaid(context);",
      "void assertPaid(Context c) { if (!paid) c.failNow(why); }",
    ),
    "code in a string that another process runs": py('worker.run("""\nimport cart\nassert cart.total() == 0\n""")'),
    "warnings that are made errors": py('warnings.simplefilter("error")\ntotal()'),
    "a hook that has a library verify": rspec("cart.pay", "after { stubs.verify_calls }"),
    "a type that is only declared": js("type Paid = Cart<'paid'>;"),
    "a reader that throws on what it did not expect": {
      ...js('const lexer = new Lexer("[]");\nlexer.open();\nlexer.close();', 'import { Lexer } from "../src/lexer";'),
      "src/lexer.ts": 'export class Lexer { close() { if (this.next() !== "]") throw new Error("Expected ]"); } }',
    },
    "a stub that refuses other requests": minitest('stub_request(:post, "https://pay.test").with(body: "3")\ncart.pay'),
    "typed code whose errors a helper drops": js(
      "await quietly(() => total({ lines: [] }));",
      "async function quietly(run) { try { await run(); } catch {} }",
    ),
    "a helper that hands on to super": minitest("denies 1", "def denies(a)\nsuper\nend"),
    "a stub that must never be called": minitest("cart.stubs(:save).never\ncart.pay"),
    "a test of types that only has to compile": js("interface Meta { a: 1 }\ninit.meta<Meta>();"),
    "a value that only has to be assignable": js("const _cart: Cart = published;"),
    "assert that is required in place": js('require("node:assert").equal(total([]), 0);'),
    "AssertJ's then": java("then(total()).isEqualTo(1);"),
    "a helper behind a re-export": {
      ...js("sums([1], 1);", 'import { sums } from "./support";'),
      "test/support/index.ts": 'export * from "./sums";',
      "test/support/sums.ts": "export const sums = (a, b) => expect(total(a)).toBe(b);",
    },
    "a helper among the sources": {
      ...js("sums(1);", 'import { sums } from "../src/kit";'),
      "src/kit.ts": "export function sums(a) { expect(total(a)).toBe(1); }",
    },
    "a required helper": {
      "test/a.js": 'const sums = require("./kit");\nit("totals", () => { sums(1); });',
      "test/kit.js": "module.exports = function (a) { assert.equal(total(a), 1); };",
    },
    "a page object": {
      ...js("await new Shop(page).shows(3);", 'import { Shop } from "./shop";'),
      "test/shop.ts": "export class Shop { async shows(n) { await expect(this.count).toHaveText(n); } }",
    },
    "what a factory made": js("sums(1);", "const make = () => (a) => expect(a).toBe(1);\nconst sums = make();"),
    "a function from a table": { "test/a.js": 'it.each(cases)("%s", (name, run) => { run(); });' },
    "a Testing Library query": js('render(cart);\nawait screen.findByText("Total");'),
    "a Cypress should": js('cy.get("p").should("have.text", "3");'),
    "a type test": js("expectTypeOf<number>(total([]));"),
    "an expected type error": js('// @ts-expect-error\ntotal("a");'),
    "done as a callback": { "test/a.js": 'it("saves", (done) => { save(cart, done); });' },
    "a to-do": { "test/a.js": 'it.todo("totals");\nit("pays");' },
    "a hook that asserts": js("pay();", "afterEach(() => expect(errors).toEqual([]));"),
    "node:test assertions": {
      "test/a.js":
        'import { equal } from "node:assert";\ntest("a", (t) => { t.assert.equal(f(), 1); });\ntest("b", () => { equal(f(), 1); });',
    },
    "a base class in another file": {
      "tests/test_a.py":
        "from .base import Base\nclass TestA(Base):\n    def test_total(self):\n        self.sums([1], 1)\n",
      "tests/base.py":
        "class Root(unittest.TestCase):\n    def sums(self, a, b):\n        self.assertEqual(total(a), b)\nclass Base(Root):\n    pass\n",
    },
    "a fixture that asserts": {
      ...py("sums([1], 1)", "", "test_total(sums)"),
      "tests/conftest.py":
        "@pytest.fixture\ndef sums():\n    def run(a, b):\n        assert total(a) == b\n    return run\n",
    },
    "a benchmark": py("@benchmark\ndef run():\n    total([])", "", "test_total(benchmark)"),
    "pytest.raises": py("with pytest.raises(ValueError):\n    total(None)"),
    "t handed to a helper": go("sums(t, 1)"),
    "a Java base class": {
      "src/test/java/CartTest.java": "class CartTest extends Base { @Test void totals() { sums(1); } }",
      "src/test/java/Base.java": "class Base { void sums(int a) { assertEquals(a, total()); } }",
    },
    "an overload that hands on to another class": {
      "src/test/java/CartTest.java":
        "import shop.Kit;\nclass CartTest { @Test void sums() { sums(1); } void sums(int a) { Kit.sums(a); } }",
      "src/test/java/shop/Kit.java":
        "package shop;\nclass Kit { static void sums(int a) { assertEquals(a, total()); } }",
    },
    "an expected exception": java("total(null);", "", "@Test(expected = IllegalStateException.class)"),
    "Truth's expect": java("expect.that(total()).isEqualTo(1);"),
    "an RSpec support module": {
      ...rspec("sums 1"),
      "spec/support/kit.rb": "module Kit\ndef sums(a)\nexpect(total).to eq a\nend\nend",
    },
    "a one-liner": { "spec/a_spec.rb": "describe Cart do\nit { is_expected.to be_empty }\nend" },
    "unwrap and the question mark": rust('parse("1").unwrap();'),
    "a Rust macro of the project's": rust(
      "sums!(1);",
      "macro_rules! sums { ($a:expr) => { assert_eq!(total(), $a); } }",
    ),
    "a Rust helper with an assertion builder": rust(
      'same(str![["a"]]);',
      "fn same(a: Data) { Assert::new().eq(total(), a); }",
    ),
  },
});

it("takes the configured names for assertions", async () => {
  const project = js("screens.cart(page);");
  expect(await findingsIn(project)).toMatchObject([{ rule: "no-assertion" }]);
  expect(await findingsIn(project, { "assertion-names": ["screens.*"] })).toEqual([]);
});
