import { describeRule, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

const load = (body: string) => ({ "src/load.ts": `export function load() { ${body} }` });
const imports = 'import { load } from "../src/load";';

describeRule("vacuous-assertion", {
  flags: {
    "a record that is found by its id": js(
      "const cart = findById(1);\nexpect(cart).toBeDefined();",
      "",
      "finds a cart by id",
    ),
    "a name that says which value it has": js("expect(cart.total).toBeDefined();", "", "a new cart has total zero"),
    "a check before the call that the test is named after": py(
      "cart = Cart()\nassert cart is not None\ncart.add(1)",
      "",
      "test_add()",
    ),

    "a value that is then handed on": py("cart = load()\nassert cart is not None\nshop.pay(cart)"),
    "the fields of what the file has loaded": js(
      "expect(cart.lines).toBeDefined();\nexpect(cart.total).toBeDefined();",
      "const cart = load();",
    ),

    "is_ok where the name promises a value": rust(
      "assert!(total().is_ok());",
      "fn total() -> Result<u8, Error> { Ok(1) }",
    ),
    "a value that is then only closed": py("cart = load()\nassert cart is not None\ncart.close()"),
    "a name that promises a value": js("expect(load().total).toBeDefined();", "", "sets the total from the lines"),
    "a type where the name promises more": js(
      "expect(load()).toBeInstanceOf(Array);",
      "",
      "returns an array of paid carts",
    ),
    "a property's presence": js('expect(load()).toHaveProperty("id");'),
    "no error and not nil": go("cart, err := Load()\nrequire.NoError(t, err)\nassert.NotNil(t, cart)"),
    "not null": js("expect(load()).not.toBeNull(); // <--"),
    typeof: js('expect(typeof load()).toBe("object");'),
    "Chai's exist and an": js('expect(load()).to.exist;\nexpect(load()).to.be.an("object");'),
    "truthy on an object": { ...js("expect(load()).toBeTruthy();", imports), ...load("return { lines: [] };") },
    "browser actions alone": js(
      'await page.goto("/");\nawait page.getByRole("button").click();',
      'import "@playwright/test";',
    ),
    "Cypress actions alone": js('cy.visit("/");\ncy.get("button").click();'),
    "is not None and isinstance": py("cart = load()\nassert cart is not None\nassert isinstance(cart, dict)"),
    "a nil guard": go('if Load() == nil { t.Fatal("nil") }'),
    AssertJ: java("assertThat(load()).isNotNull().isInstanceOf(Cart.class);"),
    "not_to be_nil": rspec("expect(load).not_to be_nil"),
    refute_nil: minitest("refute_nil load"),
    is_some: rust("assert!(load().is_some());"),
  },
  notes: {
    "a special method that a class must have": py('assert getattr(Cart, "__iter__", None) is not None'),
    "a type that the name gives in full": py("assert type(dump()) is str", "", "test_dump_returns_a_string()"),
    "a type that depends on the input": js(
      'expect(dump()).toBeTypeOf("string");',
      "",
      "returns a string when no file is given",
    ),
    "a name that only rules out a stray rejection": js(
      "expect(await stop()).toBeDefined();",
      "",
      "does not cause unhandled rejections",
    ),
    "a made-up value under a key": py('assert reply["user"]["id"] is not None', "", "test_returns_the_user_id()"),
    "a hash": py("assert isinstance(hash(Cart()), int)", "", "test_hash()"),
    "a promise from what is said to be async": js("expect(load()).toBeInstanceOf(Promise);", "", "async loading"),
    "a name that asks only for an end": js("expect(flatten(cart)).toBeDefined();", "", "causes no infinite loop"),
    "a name that asks only for access": py("assert hasattr(proxy, 'lines')", "", "test_proxy_can_access_lines()"),
    "a reading of the clock": js('expect(typeof pay().timings.total).toBe("number");', "", "handles a slow bank"),
    "a value that is unwrapped": js('expect(typeof load().total).toBe("number");', "", "unwraps a lazy total"),
    "the class of an event": js("expect(await once(cart)).toBeInstanceOf(Receipt);", "", "emits a receipt"),
    "what the name says that each has": js("expect(line.shortLabel).toBeDefined();", "", "all lines have a label"),
    "an id that the code makes up": py(
      "made = new_order_id()\nassert isinstance(made, str)",
      "",
      "test_new_order_id()",
    ),
    "a name that asks for an instance": js(
      "expect(load()).toBeInstanceOf(Cart);",
      "",
      "builds a Cart instance (gh-12)",
    ),
    "a name that asks for a conversion": js('expect(typeof load().id).toBe("string");', "", "converts ids to strings"),
    "a version": py("assert isinstance(shop.__version__, str)"),

    "a name that asks only for members": js('expect(load()).toHaveProperty("lines");', "", "has the usual keys"),
    "a callback that is only set": go("assert.NotNil(t, Load().DialFunc)"),

    "a list of what a module offers": js("expect(shop.pay).toBeDefined();\nexpect(shop.refund).toBeDefined();"),
    "a comment that asks only for no error": py("assert load() is not None  # must not raise"),
    "input on which the code might never end": js("expect(load(a)).toBeDefined();", "", "loads a circular bundle"),
    "a name that asks only that it is there": js("expect(shop.VERSION).toBeDefined();", "", "has a version number"),
    "a name that asks no more": js("expect(load).toBeDefined();", "", "is exported"),
    "a name that asks for the type": js("expect(load()).toBeInstanceOf(Promise);", "", "returns a Promise"),
    "a cast": py("assert isinstance(ask(), int)", "", "test_casts_the_answer()"),
    "a record that must survive": js("expect(load()).toBeDefined();", "", "does not delete the cart"),
    "a value that the code makes up": js("expect(load().token).toBeDefined();", "", "hands out a token"),
    "functions, which have no value to compare": js('expect(typeof load().save).toBe("function");'),
    "input from a fuzzer": {
      "src/test/java/FuzzTest.java": 'class FuzzTest { @Test void nested() { assertNotNull(parse("<<")); } }',
    },
  },
  quiet: {
    "a project's own query of the screen": js('expect(screen.getByTestHook("total")).toBeDefined();'),
    "a file that must be written": minitest('assert_exist "out/bill.txt"'),
    "the same in AssertJ": java("assertThat(bill).exists();"),
    "a search by a predicate": js("expect(load().find((line) => line.id === 3)).toBeDefined();"),
    "a class that the code installs": py("capture()\nassert isinstance(sys.stdout, Tee)", "import sys"),
    "several of the project's classes": py("assert isinstance(load(), Cart)\nassert isinstance(load().view, CartView)"),

    "null in a test of equality": {
      "CartTest.java": "class CartTest { @Test void equality() { assertThat(cart).isNotEqualTo(null); } }",
    },
    "a class that the file declares": py("assert isinstance(load(Mine), Mine)", "class Mine(Cart):\n    pass"),

    "a matcher with a type in its name": java('assertThat(load()).hasToString("3 lines");'),
    "what only a callback sets": js(
      "let seen;\nbus.on((event) => { seen = event; });\npay();\nexpect(seen).toBeDefined();",
    ),
    "a reference that a callback fills": java(
      "var seen = new AtomicReference<>();\npay(seen::set);\nassertNotNull(seen.get());",
    ),
    "a look-up by type": rust("assert!(load().extensions().get::<Paid>().is_some());"),
    "a setting with a default": {
      ...js("expect(load()).toBeTruthy();", imports),
      ...load('return settings.get("a", false);'),
    },
    "an Ok with nothing in it": rust("assert!(total().is_ok());", "fn total() -> Result<(), Error> { Ok(()) }"),
    "a header's presence": py('assert load().headers.get("ETag") is not None'),
    "two types that must agree": js("expect(typeof copy[key]).toBe(typeof cart[key]);"),
    "a class that the test makes": py("class Mine(Cart):\n    pass\nassert isinstance(load(Mine), Mine)"),
    "another type from the same function": minitest(
      "assert_instance_of String, label(:plain)",
      "def test_html\nassert_instance_of Markup, label(:html)\nend",
    ),
    "what only a handler sets": py(
      "text = None\ntry:\n    load()\nexcept KeyError as e:\n    text = str(e)\nassert text is not None",
    ),
    "a query for a record": minitest("refute_nil Order.where(paid: true).first"),
    "a value that is then used": go("form := Load()\nassert.NotNil(t, form)\nrequire.NoError(t, Save(form))"),
    "a value check that follows": py("cart = load()\nassert cart is not None\nassert cart.total == 1"),
    "a value check in a helper": js(
      "const cart = load();\nexpect(cart).toBeDefined();\nsums(cart);",
      "const sums = (c) => expect(c.total).toBe(1);",
    ),
    "truthy on a boolean": { ...js("expect(load()).toBeTruthy();", imports), ...load("return a > b;") },
    "null as the value": js("expect(load()).toBeNull();"),
    "a throwing query": js('expect(screen.getByText("3")).toBeDefined();'),
    "a look-up by path": js('expect(files["out/a.html"]).toBeDefined();'),
    "a choice between classes": js(
      "expect(pick(1)).toBeInstanceOf(Card);",
      'it("a", () => { expect(pick(2)).toBeInstanceOf(Cash); });',
    ),
    "a value that is absent elsewhere": py(
      "assert cart.coupon is not None",
      "def test_none():\n    assert cart.coupon is None",
    ),
    "a caught panic": go('got := catchPanic(f)\nif got == nil { t.Fatal("no panic") }'),
  },
});
