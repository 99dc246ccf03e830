import { expect, it } from "vitest";
import { describeRule, findingsIn, go, java, js, py, rspec, rust } from "../harness.ts";

const playwright = 'import { test } from "@playwright/test";';

describeRule("dead-assertion", {
  flags: {
    "a condition that is always false": js("if (false) { expect(total()).toBe(1); }"),
    "a function that nothing calls": py("def check():\n    assert total() == 1 # <--\ntotal()"),
    "a constant function that nothing calls": js("const check = () => expect(total()).toBe(1);"),
    "no matcher": js("expect(total() === 1); // <--"),
    "a matcher that is not called": js("expect(total()).toBeDefined;"),
    "a Chai method as a property": js("expect(() => total()).to.throw;"),
    "resolves without await": js("expect(load()).resolves.toBe(1);"),
    "assert.rejects without await": js("assert.rejects(load());"),
    "a promise in an unused variable": js("const p = expect(load()).rejects.toThrow();"),
    "Playwright without await": js('expect(page.locator("p")).toBeVisible();', playwright),
    "a floating then": js("load().then((cart) => { // <--\nexpect(cart.a).toBe(1);\nexpect(cart.b).toBe(1);\n});"),
    "a floating waitFor": js("waitFor(() => expect(total()).toBe(1));"),
    "a floating supertest request": js('request(app).get("/").expect(200);'),
    "an async forEach": js("ids.forEach(async (id) => { expect(await load(id)).toBe(1); });"),
    "a timer that fires too late": js("setTimeout(() => { expect(total()).toBe(1); }, 0);"),
    "assertions after a return": js("return;\nexpect(a()).toBe(1); // <--\nexpect(b()).toBe(1);"),
    "a bare comparison": py("total([]) == 0"),
    "a mock assertion that is not called": py("send.assert_called_once"),
    "a made-up mock assertion": py("assert send.called_once_with(1)"),
    "pytest.raises alone": py("pytest.raises(ValueError)\ntotal(None)"),
    "DeepEqual alone": go("reflect.DeepEqual(Total(), 1)"),
    "assertThat alone": java('assertThat(total()).as("total");'),
    "verify alone": java("verify(mailer);"),
    "soft assertions that nothing collects": java(
      "SoftAssertions soft = new SoftAssertions();\nsoft.assertThat(total()).isEqualTo(1);",
    ),
    "expect alone": rspec("expect(total)"),
    "a bare Ruby comparison": rspec("total == 1"),
    "matches! alone": rust("matches!(total(), Ok(_));"),
  },
  quiet: {
    "a type test in a floating promise": js("load().then((cart) => { expectTypeOf(cart).toBeObject(); });"),
    "a type test after a return": js("return;\nexpectTypeOf(total()).toBeNumber();"),
    "a comparison in a benchmark": { "bench/test_speed.py": "def test_equal_carts():\n    Cart() == Cart()\n" },
    "a function that is handed on": py("def check(cart):\n    assert cart.total == 1\nload(check)"),
    "a function that a decorator registers": py('@app.get("/")\ndef index():\n    assert total() == 1\nget("/")'),
    "a function that is only compiled": js("function types() { expectTypeOf(total()).toBeNumber(); }"),
    "a method that a Ruby test overrides": rspec("def cart.total\nexpect(super).to eq 1\nend\npay(cart)"),
    "a tutorial's line": js("total([]) === 0; // true\nexpect(total([])).toBe(0);"),

    "a matcher that is named like a connective": js("expect(total([])).to.be(0);"),
    "promises awaited together": js("const all = [expect(a()).resolves.toBe(1)];\nawait Promise.all(all);"),
    "a promise awaited later": js("const p = expect(a()).rejects.toThrow();\ntick();\nawait p;"),
    "jest-dom's matchers": js('expect(screen.getByRole("p")).toBeVisible();'),
    "a then that calls done": {
      "test/a.js": 'it("loads", (done) => { load().then((a) => { expect(a).toBe(1); done(); }); });',
    },
    "a Cypress then": js('cy.get("p").then((p) => { expect(p).to.have.length(1); });'),
    "a type test alone": js("expectTypeOf<number>(total());"),
    "a conditional return": py("if windows:\n    return\nassert total() == 1"),
    "a comparison that should raise": py("with pytest.raises(TypeError):\n    a < b"),
    "Hamcrest's assertThat": java("assertThat(total(), is(1));"),
    "RSpec's should": rspec("total.should == 1"),
  },
});

it("suggests the missing await, and is the only finding", async () => {
  expect(await findingsIn(js("  expect(load()).resolves.toBe(1);"))).toMatchObject([
    { rule: "dead-assertion", suggestion: "  await expect(load()).resolves.toBe(1);" },
  ]);
});
