import { describeRule, js } from "../harness.ts";

const file = (...lines: string[]) => ({ "test/cart.test.js": lines.join("\n") });
const within = (top: string, head: string) => (body: string) => file(top, `${head} {`, body, "});");
const ava = within('import test from "ava";', 'test("totals the cart", async (t) =>');
const tape = within('const tape = require("tape");', 'tape("totals the cart", (t) =>');
const tap = within('import tap from "tap";', 'tap.test("totals the cart", async (t) =>');
const qunit = within("", 'QUnit.test("totals the cart", (assert) =>');
const mocha = within('const { assert, expect } = require("chai");', 'it("totals the cart", function ()');
const withDone = within("", 'it("totals the cart", (done) =>');
const bun = within('import { expect, mock, test } from "bun:test";', 'test("totals the cart", async () =>');
const deno = within(
  'import { assert, assertEquals, assertExists, assertRejects } from "jsr:@std/assert@1";',
  'Deno.test("totals the cart", async () =>',
);
const node = within(
  'import assert from "node:assert/strict";\nimport test, { mock } from "node:test";',
  'test("totals the cart", async (t) =>',
);
const uvu = within(
  'import { suite } from "uvu";\nimport * as assert from "uvu/assert";\nconst Cart = suite("cart");',
  'Cart("totals the cart", () =>',
);
const playwright = within(
  'import { expect, test } from "@playwright/test";',
  'test("totals the cart", async ({ page }) =>',
);
const check = "\nexpect(total()).toBe(1);";

describeRule("no-assertion", {
  flags: {
    tape: tape("total([]);\nt.end();"),
    tap: tap("total([]);"),
    QUnit: qunit("total([]);"),
    uvu: uvu("total([]);"),
    Bun: bun("const sum = total([]);"),
    Deno: deno("console.log(total([]));"),
    "Deno's object form": file('Deno.test({ name: "totals", fn() { total([]); } });'),
    "a node:test subtest": node('await t.test("one line", () => { total([1]); });'),
    "a table": file('test.each([1, 2])("totals %d", (n) => { total([n]); });'),
    "a render and a click": js('render(cart);\nfireEvent.click(document.querySelector("button"));'),
    "a query that does not throw": js('render(cart);\nscreen.queryByText("3");'),
    "a request with no expectation": js('await request(app).get("/cart");'),
    "a Sinon stub alone": mocha('sinon.stub(tax, "rate").returns(1);\ntotal([]);'),
    "an expected value that is never used": js("const expected = 3;\nconst actual = total([]);"),
    "console.assert's cousin": js('if (total([]) !== 0) console.error("wrong");'),
  },
  quiet: {
    tape: tape("t.deepLooseEqual(total([]), 0);\nt.end();"),
    tap: tap("t.strictSame(total([]), 0);"),
    "tap's hasStrict": tap("t.hasStrict(load(), { total: 0 });"),
    AVA: ava("t.like(load(), { total: 0 });"),
    "AVA's context under another name": file('import test from "ava";\ntest("a", (is) => { is.true(ok()); });'),
    "an AVA macro": file('import test from "ava";\ntest("a", macro, 1, 2);'),
    uvu: uvu("assert.is(total([]), 0);"),
    Deno: deno("assertEquals(total([]), 0);"),
    "should as a function": mocha("should.not.exist(load());"),
    "should as a property": mocha("total([]).should.equal(0);"),
    "Sinon's assert": mocha("sinon.assert.calledWith(send, 1);"),
    "a Sinon mock": mocha('const tax = sinon.mock(api);\ntax.expects("rate").once();\ntotal([]);\ntax.verify();'),
    Jasmine: js("await expectAsync(load()).toBeResolved();"),
    supertest: withDone('request(app).get("/").expect("Content-Type", /json/).end(done);'),
    "a nock scope": js('const api = nock("https://pay.test").get("/").reply(200);\nawait pay();\napi.done();'),
    "Playwright's poll": playwright("await expect.poll(total).toBe(1);"),
    "a query from within": js('within(row).getByRole("cell");'),
    "a property test": js("fc.assert(fc.property(fc.nat(), (n) => total([n]) === n));"),
    "a thrown error": js('if (total([]) !== 0) throw new Error("wrong");'),
    "a marble test": js('scheduler.run(({ expectObservable }) => { expectObservable(totals).toBe("-a"); });'),
    "ESLint's rule tester": js('ruleTester.run("a", rule, { valid: [], invalid: [] });'),
  },
});

describeRule("tautology", {
  flags: {
    AVA: ava("total([]);\nt.true(true);"),
    tape: tape("const sum = total([]);\nt.equal(sum, sum);"),
    uvu: uvu("assert.is(1, 1);"),
    Deno: deno("const sum = total([]);\nassertEquals(sum, sum);"),
    "a bare assert": node("assert(true);"),
    "Chai's property": mocha("expect(true).to.be.true;"),
    "Chai's deep": mocha("const cart = load();\nexpect(cart).to.deep.equal(cart);"),
    "Chai's assert": mocha("assert.isTrue(true);"),
    should: mocha("const sum = total([]);\nsum.should.equal(sum);"),
    Jasmine: js("expect(true).toBeTrue();"),
    "a property against itself": js("const cart = load();\nexpect(cart.total).toEqual(cart.total);"),
    "a bound on a literal": js("total([]);\nexpect(2).toBeGreaterThan(1);"),
    "an or with true": js("expect(isPaid() || true).toBe(true);"),
    "a comparison with itself": node("const sum = total([]);\nassert.ok(sum === sum);"),
    "a Sinon stub's answer": mocha("const rate = sinon.stub().returns(5);\nexpect(rate()).to.equal(5);"),
    "a Jasmine spy's answer": js('spyOn(tax, "rate").and.returnValue(5);\nexpect(tax.rate()).toBe(5);'),
    "a created spy's answer": js('const rate = jasmine.createSpy("rate").and.returnValue(5);\nexpect(rate()).toBe(5);'),
    "a resolved answer": js(
      "api.load.mockResolvedValue({ a: 1 });\nconst got = await api.load();\nexpect(got).toEqual({ a: 1 });",
    ),
    "a Bun mock's answer": bun("const rate = mock(() => 5);\nexpect(rate()).toBe(5);"),
    "a node:test mock's answer": node('t.mock.method(tax, "rate", () => 5);\nassert.equal(tax.rate(), 5);'),
    "Cypress's wrap": js('cy.wrap(true).should("be.true");'),
  },
  quiet: {
    "a failure marker": ava("try { total(); t.true(false); } catch (e) { t.is(e.code, 1); }"),
    "a stub behind the code": js("tax.rate.mockReturnValue(5);\nexpect(total()).toBe(5);"),
    "a flag that a callback sets": js(
      "let isPaid = false;\npay(() => { isPaid = true; });\nexpect(isPaid).toBe(true);",
    ),
    "a copy from before": js("const before = cart.total;\ncart.view();\nexpect(cart.total).toBe(before);"),
    "two instances": js("expect(shared()).toBe(shared());"),
  },
});

describeRule("focused-test", {
  flags: {
    "AVA's serial": file('import test from "ava";\ntest.serial.only("a", (t) => { t.is(f(), 1); });'),
    tape: file('const tape = require("tape");\ntape.only("a", (t) => { t.ok(f()); });'),
    Deno: file('Deno.test.only("a", () => { assert(f()); });'),
    "Deno's option": file('Deno.test({ name: "a", only: true, fn: () => { assert(f()); } });'),
    "node:test's option": file('test("a", { only: true }, () => { assert(f()); });'),
    "a Playwright suite": file(`test.describe.only("a", () => { test("b", () => { ${check} }); });`),
    "a Mocha context": file(`context.only("a", () => { specify("b", () => { ${check} }); });`),
    "a table": file(`it.only.each([1])("a %d", () => { ${check} });`),
    "a tagged table": file(`describe.only.each\`a\n\${1}\`("a", () => { it("b", () => { ${check} }); });`),
    "a computed member": file(`it["only"]("a", () => { ${check} });`),
    "a concurrent test": file(`test.concurrent.only("a", async () => { ${check} });`),
  },
  quiet: {
    "an option of the code": js(`load({ only: true });${check}`),
    "a model's fit": js(`model.fit("a", () => 1);${check}`),
  },
});

describeRule("dead-assertion", {
  flags: {
    "AVA's throwsAsync": ava("t.throwsAsync(() => load());"),
    "node:test's rejects": node("assert.rejects(load());"),
    "Deno's assertRejects": deno("assertRejects(() => load());"),
    "Chai's eventually": mocha("expect(load()).to.eventually.equal(1);"),
    "should's rejectedWith": mocha("load().should.be.rejectedWith(Error);"),
    "Chai's isRejected": mocha("assert.isRejected(load());"),
    "Chai's throw, not called": mocha("expect(load).to.throw;"),
    "a comparison inside expect": mocha("expect(total() === 1);"),
    "Jasmine's expectAsync": js("expectAsync(load()).toBeRejected();"),
    Playwright: playwright('expect(page.getByText("3")).toBeVisible();'),
    "Playwright's soft": playwright('expect.soft(page).toHaveURL("/");'),
    waitFor: js("waitFor(() => expect(total()).toBe(1));"),
    supertest: js('request(app).get("/").expect(200);'),
    "a then": mocha("load().then((cart) => { assert.equal(cart.total, 1); });"),
    "an async map": js("carts.map(async (cart) => { expect(await total(cart)).toBe(1); });"),
    "a constant return": js(`if (true) return;${check}`),
    "a strict comparison": js("total() === 1;"),
    "an assert that is only named": node("total();\nassert.ok;"),
  },
  quiet: {
    "a returned chain": mocha("return load().should.eventually.equal(1);"),
    "Chai's notify": withDone("expect(load()).to.be.fulfilled.and.notify(done);"),
    "Sinon-Chai's property": mocha("expect(send).to.have.been.calledOnce;"),
    "promises in a list": js("const all = [expect(a()).resolves.toBe(1)];\nawait Promise.all(all);"),
    "a map that is awaited": js("await Promise.all(carts.map(async (c) => { expect(await total(c)).toBe(1); }));"),
    "a plan": tape("t.plan(1);\nload().then((cart) => t.equal(cart.total, 1));"),
    "a Playwright value": playwright("expect(await page.title()).toBe('Cart');"),
    "a conditional return": js(`if (isWindows) return;${check}`),
    "a promise awaited after the clock moves": js(
      "const failed = expect(load()).rejects.toThrow();\nvi.runAllTimers();\nawait failed;",
    ),
  },
});

describeRule("swallowed-error", {
  flags: {
    "an optional binding": node("try { assert.equal(total(), 1); } catch {}"),
    "a warning": mocha("try { total().should.equal(1); } catch (e) { console.warn(`flaky: ${e.message}`); }"),
    "a note that nobody reads": js("try { expect(total()).toBe(1); } catch (e) { const why = e.message; }"),
    "a diagnostic": node("try { assert.equal(total(), 1); } catch (e) { t.diagnostic(e.message); }"),
    "a catch that ends the test": withDone("load().then((c) => { expect(c).toBe(1); done(); }).catch(() => done());"),
    "a Playwright catch": playwright('await expect(page).toHaveTitle("Cart").catch(() => {});'),
    "a catch by the console": js("await load().then((c) => expect(c).toBe(1)).catch(console.error);"),
    "a return in finally": js("try { expect(total()).toBe(1); } finally { return; }"),
  },
  quiet: {
    "done with the error": withDone("try { expect(total()).toBe(1); done(); } catch (e) { done(e); }"),
    "a screenshot and a rethrow": playwright(
      "try { await expect(page).toHaveURL('/'); } catch (e) { await page.screenshot(); throw e; }",
    ),
    "an error that is kept": js(
      "let error;\ntry { expect(total()).toBe(1); } catch (e) { error = e; }\nexpect(error).toBeUndefined();",
    ),
    "AVA, which records a failure": ava("try { t.is(total(), 1); } catch {}"),
  },
});

describeRule("unguarded-catch", {
  flags: {
    AVA: ava('try { await load(); } catch (e) { t.is(e.message, "gone"); }'),
    "a promise": mocha('return load().catch((e) => { expect(e.message).to.equal("gone"); });'),
    "a second handler of then": mocha("return load().then(() => {}, (e) => { assert.equal(e.code, 1); });"),
    "an absorbed assert.fail": node("try { load(); assert.fail(); } catch (e) { assert.ok(e instanceof Error); }"),
    "an absorbed throw": js(
      'try { load(); throw new Error("should have thrown"); } catch (e) { expect(e).toBeDefined(); }',
    ),
  },
  quiet: {
    "a plan": ava("t.plan(1);\ntry { await load(); } catch (e) { t.is(e.code, 1); }"),
    "QUnit's expect": qunit("assert.expect(1);\ntry { load(); } catch (e) { assert.equal(e.code, 1); }"),
    "a fail that the handler would notice": node(
      'try { load(); assert.fail(); } catch (e) { assert.equal(e.code, "GONE"); }',
    ),
    "a fail after a return": mocha("try { load(); } catch (e) { expect(e.code).to.equal(1); return; }\nexpect.fail();"),
    "AVA's fail, which no handler absorbs": ava("try { load(); t.fail(); } catch (e) { t.truthy(e); }"),
  },
});

describeRule("vacuous-assertion", {
  flags: {
    "AVA's not": ava("t.not(load(), undefined);"),
    "node:test's notStrictEqual": node("assert.notStrictEqual(load(), null);"),
    "Chai's isDefined": mocha("assert.isDefined(load());\nassert.isObject(load());"),
    "Chai's not undefined": mocha("expect(load()).to.not.be.undefined;"),
    "should.exist": mocha("should.exist(load());"),
    "should's an": mocha('load().should.be.an("object");'),
    uvu: uvu('assert.type(load(), "object");'),
    Deno: deno("assertExists(load());"),
    "Jasmine's any": js("expect(load()).toEqual(jasmine.any(Object));"),
    isArray: js("expect(Array.isArray(load())).toBe(true);"),
    "a body": js('const res = await request(app).get("/");\nexpect(res.body).toBeDefined();'),
    anything: js("expect(load()).toEqual(expect.anything());"),
    "a resolved value": js("await expect(load()).resolves.toBeDefined();"),
  },
  quiet: {
    "a visible element": playwright('await expect(page.getByText("3")).toBeVisible();'),
    "an element in the document": js('expect(screen.queryByText("3")).toBeInTheDocument();'),
    "an element that Cypress finds": js('cy.get(".total").should("exist");'),
    absence: mocha("expect(load()).to.not.exist;"),
    "a status": js('const res = await request(app).get("/").expect(200);\nexpect(res.body).toBeDefined();'),
  },
});

describeRule("mock-only", {
  flags: {
    "Sinon's assert": mocha("sinon.assert.calledOnce(mailer.send);"),
    "Sinon-Chai": mocha("expect(mailer.send).to.have.been.called;"),
    "a Sinon stub in AVA": ava('const send = sinon.stub(mailer, "send");\npay();\nt.true(send.calledOnce);'),
    "Sinon's any": mocha("sinon.assert.calledWith(mailer.send, sinon.match.any);"),
    "node:test's count": node(
      'const send = t.mock.method(mailer, "send");\npay();\nassert.equal(send.mock.callCount(), 1);',
    ),
    "a list of calls": js("expect(mailer.send.mock.calls).toHaveLength(1);"),
    "a bound on the count": js("expect(mailer.send.mock.calls.length).toBeGreaterThan(0);"),
    "Jasmine's count": js("expect(mailer.send.calls.count()).toBe(1);"),
    "Jasmine's any": js("expect(mailer.send).toHaveBeenCalledWith(jasmine.any(String));"),
    "a collaborator's method": js(
      "const send = vi.fn();\nconst mailer = { send };\npay(mailer);\nexpect(mailer.send).toBeCalled();",
    ),
  },
  quiet: {
    "Sinon's calledWith": mocha('expect(mailer.send.calledWith("a")).to.be.true;'),
    "Sinon's notCalled": mocha("sinon.assert.notCalled(mailer.send);"),
    "an argument from the list": js(
      'expect(mailer.send).toHaveBeenCalled();\nexpect(mailer.send.mock.calls[0][0]).toBe("a");',
    ),
    "an empty list of calls": js("expect(mailer.send.mock.calls).toHaveLength(0);"),
    "a Sinon spy as the listener": mocha(
      'const spy = sinon.spy();\nbus.on("a", spy);\nexpect(spy.calledOnce).to.be.true;',
    ),
  },
});

describeRule("fixed-sleep", {
  flags: {
    Bun: bun(`await Bun.sleep(500);${check}`),
    "Bun's sleepSync": bun(`Bun.sleepSync(500);${check}`),
    "timers/promises": js(`await pass(500);${check}`, 'import { setTimeout as pass } from "node:timers/promises";'),
    "a default import": js(`await sleep(500);${check}`, 'import sleep from "./support/sleep";'),
    "a helper of any name": js(`await nap(500);${check}`, "const nap = (ms) => new Promise((r) => setTimeout(r, ms));"),
    "a wait in act": js(
      'await act(async () => { await new Promise((r) => setTimeout(r, 300)); });\nscreen.getByText("3");',
    ),
    "a wait that act is given": js(`await act(() => new Promise((r) => setTimeout(r, 300)));${check}`),
    "a chained wait": js('cy.get("button").click().wait(500);\ncy.contains("3");'),
    WebdriverIO: js(`await browser.pause(500);${check}`),
  },
  quiet: {
    "Sinon's clock": mocha(
      `const clock = sinon.useFakeTimers();\nsetTimeout(() => pay(), 500);\nclock.tick(500);${check}`,
    ),
    "Jasmine's clock": js(`jasmine.clock().install();\nsetTimeout(() => pay(), 500);${check}`),
    "a timer that plays an event": js(`setTimeout(() => bus.emit("paid"), 50);\nawait once(bus, "paid");${check}`),
    "a race with a deadline": js(`await Promise.race([load(), new Promise((r) => setTimeout(r, 500))]);${check}`),
    "a slow route": playwright(`await page.route("/a", async (route) => { await sleep(500); });${check}`),
    "a test's time limit": mocha(`this.timeout(5000);${check}`),
  },
});

describeRule("nondeterministic", {
  flags: {
    "random items": js(
      "const lines = Array.from({ length: 9 }, () => Math.random());\nexpect(total(lines)).toBeLessThan(5);",
    ),
    "a random branch": js("const n = Math.floor(Math.random() * 9);\nexpect(isSmall(n)).toBe(true);"),
    "this year": mocha("expect(footer()).to.equal(new Date().getFullYear());"),
    "the hour": js('expect(greeting(new Date().getHours())).toBe("Good morning");'),
    "a fresh stamp": node("assert.equal(load().savedAt, Date.now());"),
    "a day that will come": js('expect(Date.now()).toBeLessThan(Date.parse("2031-01-01"));'),
    "a time limit": js(
      "const start = performance.now();\ntotal();\nexpect(performance.now() - start).toBeLessThan(5);",
    ),
    axios: js(
      'const { data } = await axios.get("https://rates.io/eur");\nexpect(data).toBe(1);',
      'import axios from "axios";',
    ),
    "a template": js("const res = await fetch(`https://rates.io/${id}`);\nexpect(res.ok).toBe(true);"),
    supertest: js('await request("https://rates.io").get("/").expect(200);', 'import request from "supertest";'),
  },
  quiet: {
    "a random file name": js("const path = `/tmp/${Math.random()}`;\nsave(path);\nexpect(read(path)).toBe(1);"),
    "a bracket around the clock": js(
      "const before = Date.now();\nconst { at } = save();\nexpect(at).toBeGreaterThanOrEqual(before);",
    ),
    "a time from now": js("expect(isExpired({ at: Date.now() - 1000 })).toBe(true);"),
    "a system time": js("expect(year()).toBe(new Date().getFullYear());", "beforeEach(() => vi.setSystemTime(0));"),
    msw: js('expect((await fetch("https://rates.io")).ok).toBe(true);', 'import { http } from "msw";'),
    "a replaced fetch": js('global.fetch = jest.fn();\nexpect(await fetch("https://rates.io")).toBe(1);'),
    "an app under supertest": js(
      'await request(app).get("/").set("Origin", "https://shop.io").expect(200);',
      'import request from "supertest";',
    ),
  },
});

describeRule("shared-state", {
  flags: {
    "a counter in a suite": file(
      'describe("cart", () => { let count = 0;',
      'it("adds", () => { count += 1; expect(count).toBe(1); }); // <--',
      'it("keeps", () => { expect(count).toBe(1); }); });',
    ),
    "an id that one test leaves": file(
      'import test from "ava";\nlet id;',
      'test("a", async (t) => { id = await save(); t.truthy(id); }); // <--',
      'test("b", async (t) => { t.is(await load(id), 1); });',
    ),
    "one instance": file(
      "const cart = new Cart();",
      'it("a", () => { cart.add(1); expect(cart.size).toBe(1); }); // <--',
      'it("b", () => { expect(cart.total()).toBe(1); });',
    ),
    "one instance and a method of its own": file(
      "const cart = new Cart();",
      'it("a", () => { cart.addItem(1); expect(cart.size).toBe(1); }); // <--',
      'it("b", () => { expect(cart.total()).toBe(1); });',
    ),
    "the environment by index": file(
      'it("a", () => { process.env["TAX"] = "1"; expect(rate()).toBe(1); }); // <--',
      'it("b", () => { expect(process.env.TAX).toBe("1"); });',
    ),
    "Deno's environment": file(
      'Deno.test("a", () => { Deno.env.set("TAX", "1"); assert(rate()); }); // <--',
      'Deno.test("b", () => { assert(Deno.env.get("TAX")); });',
    ),
  },
  quiet: {
    "AVA's hook": file(
      'import test from "ava";\nlet lines;\ntest.beforeEach(() => { lines = []; });',
      'test("a", (t) => { lines.push(1); t.is(total(lines), 1); });',
      'test("b", (t) => { t.is(total(lines), 0); });',
    ),
    "uvu's hook": file(
      'import { test } from "uvu";\nlet lines;\ntest.before.each(() => { lines = []; });',
      'test("a", () => { lines.push(1); assert.is(total(lines), 1); });',
      'test("b", () => { assert.is(total(lines), 0); });',
    ),
    "a hook that is given by name": file(
      "const cart = new Cart();\nafterEach(cart.clear);",
      'it("a", () => { cart.add(1); expect(cart.size).toBe(1); });',
      'it("b", () => { expect(cart.size).toBe(0); });',
    ),
  },
});
