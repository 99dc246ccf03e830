import { describeRule, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

const load = (body: string) => ({ "src/load.ts": `export function load() { ${body} }` });
const imports = 'import { load } from "../src/load";';

describeRule("vacuous-assertion", {
  flags: {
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
  notes: { "a name that asks no more": js("expect(load).toBeDefined();", "", "is exported") },
  quiet: {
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
