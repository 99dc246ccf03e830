import { expect, it } from "vitest";
import { describeRule, findingsOfChange, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

const edit = (language, before: string, after: string) => [language(before), language(after)];
const fields = "const cart = load();\nexpect(cart.total).toBe(5);\nexpect(cart.count).toBe(2);";
const total = "const cart = load();\nexpect(cart.total).toBe(5);";
const helper = (body: string) => js("sums(1);", `function sums(n) { ${body} }`);

describeRule("weakened-assertion", {
  flags: {
    "a check that the code leaves its input alone": edit(
      js,
      "const url = { port: 1 };\nexpect(f(url)).toBe(80);\nexpect(url.port).toBe(1);",
      "const url = { port: 1 };\nexpect(f(url)).toBe(80);",
    ),
    "an exact value that became a wide range": edit(py, "assert f() == 1.5", "assert f() == approx(1.5, abs=1)"),
    "a status that became one of several": edit(js, "expect(f()).toBe(200);", "expect([200, 500]).toContain(f());"),
    "an object that became one of its fields": edit(
      js,
      "expect(f()).toEqual({ id: 1, sum: 2 });",
      "expect(f().id).toBe(1);",
    ),
    "a text that became a loose pattern": edit(
      js,
      'expect(code()).toBe("AB12");',
      "expect(code()).toMatch(/^[A-Z0-9]+$/);",
    ),
    "an exact value that became NotZero": [go("assert.Equal(t, 3, Total())"), go("assert.NotZero(t, Total())")],

    "an expected value that is now computed": edit(js, "assert.equal(f(1), 150);", "assert.equal(f(1), f(1));"),
    "contents to not empty": edit(js, "expect(ids).toEqual([1, 2]);", "expect(ids.length).toBeGreaterThan(0);"),
    "a dropped field": edit(js, "expect(cart).toMatchObject({ a: 1, b: 2 });", "expect(cart).toMatchObject({ a: 1 });"),
    "text to visible": edit(js, 'await expect(sum).toHaveText("3");', "await expect(sum).toBeVisible();"),
    "eq to a comparison": edit(rspec, "expect(f).to eq 5", "expect(f).to be > 0"),
    "exact to truthy": edit(js, "expect(total()).toBe(5);", "expect(total()).toBeTruthy(); // <--"),
    "exact to a bound": edit(js, "expect(total()).toBe(5);", "expect(total()).toBeGreaterThan(0);"),
    "contents to a length": edit(js, "expect(ids()).toEqual([1, 2]);", "expect(ids()).toHaveLength(2);"),
    "arguments to a bare call": edit(js, "expect(send).toHaveBeenCalledWith(1);", "expect(send).toHaveBeenCalled();"),
    "a value to a wildcard": edit(
      js,
      "expect(load()).toEqual({ id: 1 });",
      "expect(load()).toEqual({ id: expect.any(Number) });",
    ),
    "a dropped message": edit(js, 'expect(f).toThrow("empty");', "expect(f).toThrow();"),
    "fewer digits": edit(js, "expect(rate()).toBeCloseTo(1.5, 4);", "expect(rate()).toBeCloseTo(1.5, 1);"),
    "a dropped assertion": edit(js, fields, total),
    "a dropped supertest body": edit(
      js,
      'await request(app).get("/").expect(200).expect({ a: 1 });',
      'await request(app).get("/").expect(200);',
    ),
    "a weakened helper": [helper("expect(total()).toBe(n);"), helper("expect(total()).toBeDefined();")],
    "a wider error type": edit(py, "with pytest.raises(KeyError):\n    f()", "with pytest.raises(Exception):\n    f()"),
    "a wider approx": edit(py, "assert f() == pytest.approx(1.5)", "assert f() == pytest.approx(1.5, rel=0.1)"),
    "a bare assert": edit(py, "assert f() == 5", "assert f()"),
    "a dropped Go check": edit(
      go,
      'c := Load()\nif c.A != 1 { t.Error("a") }\nif c.B != 2 { t.Error("b") }',
      'c := Load()\nif c.A != 1 { t.Error("a") }',
    ),
    "ErrorIs to Error": edit(go, "require.ErrorIs(t, Load(), ErrGone)", "require.Error(t, Load())"),
    "a wider delta": edit(java, "assertEquals(1.5, f(), 0.001);", "assertEquals(1.5, f(), 0.5);"),
    "raise_error without its class": edit(
      rspec,
      "expect { f }.to raise_error(KeyError)",
      "expect { f }.to raise_error",
    ),
    "assert_eq to is_ok": edit(rust, 'assert_eq!(parse("1"), Ok(1));', 'assert!(parse("1").is_ok());'),
  },
  quiet: {
    "a check of the input, which is now written out": edit(
      js,
      'const url = read("/");\nexpect(url.port).toBe(null);\nexpect(f(url)).toBe(80);',
      "const url = { port: null };\nexpect(f(url)).toBe(80);",
    ),
    "an allowance for rounding": edit(js, "expect(f()).toBe(0.03);", "expect(f()).toBeCloseTo(0.03);"),
    "another library's default tolerance": edit(py, "self.assertAlmostEqual(f(), 1.5)", "assert f() == approx(1.5)"),
    "a check for None that a field implies": edit(py, "assert a is not None\nassert a.id == 1", "assert a.id == 1"),
    "a key that its entry implies": edit(py, 'assert "id" in a\nassert a["id"] == 1', 'assert a["id"] == 1'),
    "a property that its value implies": edit(
      js,
      'expect(a).toHaveProperty("id");\nexpect(a.id).toBe(1);',
      "expect(a.id).toBe(1);",
    ),
    "a count merged into the call's check": edit(
      py,
      "assert m.call_count == 1\nm.assert_called_with(1)",
      "m.assert_called_once_with(1)",
    ),
    "checks merged into an unknown matcher": edit(
      java,
      "assertEquals(2, a.size());\nassertTrue(a.contains(1));",
      "assertThat(a).containsExactlyInAnyOrder(1, 2);",
    ),
    "an Optional that is no longer opened": edit(
      java,
      "assertTrue(a.isPresent());\nassertEquals(1, a.get());",
      "assertThat(a).contains(1);",
    ),
    "an Optional that is no longer built": edit(java, "assertEquals(Optional.of(1), a);", "assertThat(a).contains(1);"),
    "an empty Ok that became is_ok": edit(rust, "assert_eq!(f(), Ok(()));", "assert!(f().is_ok());"),
    "a nil error that became NoError": edit(go, "assert.Nil(t, Pay())", "assert.NoError(t, Pay())"),
    "null that became not in the document": edit(js, "expect(row).toBeNull();", "expect(row).not.toBeInTheDocument();"),
    "a variable that takes the name of its source": edit(
      rust,
      "let cart = cart.lines();\nassert_eq!(cart, 1);",
      "let cart = cart.lines();\nassert_eq!(cart, 2);",
    ),
    "two variables that are set from each other": edit(
      js,
      "const head = tail.next;\nconst tail = head.last;\nexpect(tail).toBe(1);",
      "const head = tail.next;\nconst tail = head.last;\nexpect(tail).toBe(2);",
    ),
    "an error's message that is now checked apart": edit(
      minitest,
      "proc { pay(0) }.must_raise(RangeError, /empty/)",
      "error = proc { pay(0) }.must_raise(RangeError)\nassert_match(/empty/, error.message)",
    ),
    "a pattern that spells the text out": edit(
      js,
      'expect(note()).toBe("Paid");',
      "expect(note()).toMatch(/^Paid on port \\d+$/);",
    ),
    "no error, in place of not this error": edit(
      js,
      'pay((error) => { if (error.message === "late") assert.fail(); });',
      'let lateError;\npay((error) => { if (error.message === "late") lateError = error.message; });\nassert.equal(lateError, undefined);',
    ),
    "a set-up helper that loses its guard": ['if (n < 0) throw new Error("negative");', ""].map((guard) =>
      js(
        "open(1);\nexpect(total()).toBe(5);",
        `function open(n) { ${guard} if (!shop.open(n)) throw new Error("shut"); }`,
      ),
    ),
    "a flipped expectation": edit(py, "assert not cart.is_open()", "assert cart.is_open()"),
    "another spelling": edit(py, "self.assertEqual(f(), 5)", "assert f() == 5"),
    "another library": edit(java, "assertEquals(5, f());", "assertThat(f()).isEqualTo(5);"),
    "Go's if to testify": edit(go, 'if F() != 5 { t.Error("f") }', "assert.Equal(t, 5, F())"),
    "a stronger form": edit(js, "expect(f()).toBeDefined();", "expect(f()).toBe(1);"),
    "true to truthy": edit(py, "assert f() is True", "assert f()"),
    "a renamed variable": edit(js, fields, fields.replaceAll("cart", "basket")),
    "a rewrite onto a spy": edit(js, fields, "expect(spy.callCount()).toBe(1);\nexpect(spy.calls).toEqual([[5]]);"),
    "a merge": edit(js, fields, "expect(load()).toMatchObject({ total: 5, count: 2 });"),
    "a split": edit(js, "const cart = load();\nexpect(cart).toEqual({ total: 5, count: 2 });", fields),
    "a redundant existence check": edit(js, `${total}\nexpect(cart).toBeDefined();`, total),
    "a tolerance twice as wide": edit(java, "assertEquals(1.5, f(), 0.1);", "assertEquals(1.5, f(), 0.2);"),
    "a move to a helper": [
      js(fields),
      js("holds(load(), 5, 2);", "function holds(c, a, b) { expect(c.total).toBe(a); expect(c.count).toBe(b); }"),
    ],
    "a move to a new test": [
      js(fields),
      js(total, 'it("counts", () => { const cart = load(); expect(cart.count).toBe(2); });'),
    ],
    "a check that goes with its code": [
      { ...js(fields), "src/cart.ts": "export const load = () => ({\ntotal: 5,\ncount: 2,\n});" },
      { ...js(total), "src/cart.ts": "export const load = () => ({\ntotal: 5,\n});" },
    ],
  },
});

it("shows before and after, follows a moved file, and is the only finding", async () => {
  const [[path, before]] = Object.entries(js("expect(total()).toBe(5);"));
  const moved = { [path]: null, "spec/cart.spec.ts": before.replace("toBe(5)", "toBeDefined()") };
  expect(await findingsOfChange({ [path]: before }, moved)).toMatchObject([
    {
      rule: "weakened-assertion",
      path: "spec/cart.spec.ts",
      evidence: "- expect(total()).toBe(5);\n+ expect(total()).toBeDefined();",
    },
  ]);
});
