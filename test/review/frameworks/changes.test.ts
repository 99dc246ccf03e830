import { describeRule, go, java, js, minitest, py, rspec, rust } from "../harness.ts";

type Project = Record<string, string>;
type Write = (body: string) => Project;
const edit = (write: Write, before: string, after: string) => [write(before), write(after)] as [Project, Project];
const file = (path: string) => (text: string) => ({ [path]: text });
const ava: Write = (body) => ({ "test/a.js": `import test from "ava";\ntest("totals", async (t) => {\n${body}\n});` });
const ginkgo = (keyword: string) => ({
  "a_test.go": `package a\nimport . "github.com/onsi/ginkgo/v2"\nvar _ = ${keyword}("a", func() { Expect(F()).To(Equal(1)) })`,
});
const sums = "expect(total()).toBe(1);";
const rename = (project: Project, from: string, to: string) =>
  [project, Object.fromEntries(Object.entries(project).map(([path, text]) => [path, text.replace(from, to)]))] as [
    Project,
    Project,
  ];

describeRule("weakened-assertion", {
  flags: {
    "AVA's deepEqual to truthy": edit(ava, "t.deepEqual(load(), { a: 1 });", "t.truthy(load());"),
    "AVA's dropped message": edit(ava, 't.throws(load, { message: "gone" });', "t.throws(load);"),
    "Chai's eql to a type": edit(js, "expect(load()).to.eql([1]);", 'expect(load()).to.be.an("array");'),
    "Chai's dropped message": edit(
      js,
      'expect(load).to.throw(TypeError, "gone");',
      "expect(load).to.throw(TypeError);",
    ),
    "Chai's closeTo": edit(js, "assert.closeTo(total(), 1, 0.001);", "assert.closeTo(total(), 1, 0.5);"),
    "Sinon's arguments": edit(js, "sinon.assert.calledWith(send, 1);", "sinon.assert.called(send);"),
    "node:test's dropped pattern": edit(js, "await assert.rejects(load(), /gone/);", "await assert.rejects(load());"),
    "Playwright's text": edit(js, 'await expect(sum).toHaveText("3");', "await expect(sum).toBeVisible();"),
    "Cypress's text": edit(js, 'cy.get("p").should("have.text", "3");', 'cy.get("p").should("exist");'),
    "supertest's body": edit(
      js,
      'await request(app).get("/").expect(200).expect({ a: 1 });',
      'await request(app).get("/").expect(200);',
    ),
    "a rejection's message": edit(
      js,
      'await expect(load()).rejects.toThrow("gone");',
      "await expect(load()).rejects.toThrow();",
    ),
    "an assertion in a comment": edit(js, `${sums}\nexpect(tax()).toBe(2);`, `${sums}\n// expect(tax()).toBe(2);`),
    "unittest's places": edit(
      py,
      "self.assertAlmostEqual(total(), 1, places=5)",
      "self.assertAlmostEqual(total(), 1, places=1)",
    ),
    "unittest's pattern": edit(
      py,
      'with self.assertRaisesRegex(KeyError, "a"):\n    load()',
      "with self.assertRaises(KeyError):\n    load()",
    ),
    "pytest's type": edit(
      py,
      "with pytest.raises(KeyError):\n    load()",
      "with pytest.raises(Exception):\n    load()",
    ),
    "pytest's status in a set": edit(py, "assert res.status == 201", "assert res.status in (200, 201, 500)"),
    "math.isclose": edit(
      py,
      "assert math.isclose(total(), 1, rel_tol=1e-9)",
      "assert math.isclose(total(), 1, rel_tol=1e-2)",
    ),
    "testify's EqualError": edit(go, 'assert.EqualError(t, err, "gone")', "assert.Error(t, err)"),
    "testify's ErrorIs": edit(go, "require.ErrorIs(t, err, ErrGone)", "require.Error(t, err)"),
    "testify's NotEmpty": edit(go, 'assert.Equal(t, "a", Name())', "assert.NotEmpty(t, Name())"),
    "testify's InDelta": edit(go, "assert.InDelta(t, 1, Total(), 0.001)", "assert.InDelta(t, 1, Total(), 0.5)"),
    "Go's errors.Is": edit(go, 'if !errors.Is(err, ErrGone) { t.Fatal("a") }', 'if err == nil { t.Fatal("a") }'),
    "a Go failure that is now logged": edit(
      go,
      'check(t)\nif Tax() != 2 { t.Errorf("a") }',
      'check(t)\nif Tax() != 2 { t.Logf("a") }',
    ),
    "JUnit's delta": edit(java, "assertEquals(1.0, total(), 0.001);", "assertEquals(1.0, total(), 0.5);"),
    "JUnit's type": edit(
      java,
      "assertThrows(Gone.class, () -> load());",
      "assertThrows(RuntimeException.class, () -> load());",
    ),
    "AssertJ's message": edit(
      java,
      'assertThatThrownBy(() -> load()).isInstanceOf(Gone.class).hasMessage("a");',
      "assertThatThrownBy(() -> load()).isInstanceOf(Gone.class);",
    ),
    "AssertJ's list": edit(java, "assertThat(load()).containsExactly(1, 2);", "assertThat(load()).isNotEmpty();"),
    "Mockito's any": edit(java, 'verify(mailer).send("a");', "verify(mailer).send(any());"),
    "RSpec's error": edit(rspec, "expect { load }.to raise_error(KeyError, /a/)", "expect { load }.to raise_error"),
    "RSpec's within": edit(rspec, "expect(total).to be_within(0.01).of(1)", "expect(total).to be_within(1).of(1)"),
    "minitest's assert": edit(minitest, "assert_equal 1, total", "assert total"),
    "Rust's is_ok": edit(rust, "assert_eq!(load(), Ok(1));", "assert!(load().is_ok());"),
    "Rust's is_err": edit(rust, "assert_eq!(load(), Err(Gone));", "assert!(load().is_err());"),
    "Rust's unwrap": edit(rust, "assert_eq!(load().unwrap(), 1);", "assert!(load().is_some());"),
    "Rust's panic message": rename(rust("load();", '#[should_panic(expected = "a")]'), '(expected = "a")', ""),
  },
  quiet: {
    "Chai to Jest": edit(js, "expect(load()).to.deep.equal([1]);", "expect(load()).toEqual([1]);"),
    "unittest to pytest": edit(
      py,
      'with self.assertRaisesRegex(KeyError, "a"):\n    load()',
      'with pytest.raises(KeyError, match="a"):\n    load()',
    ),
    "a Go guard to testify": edit(go, 'if got := Total(); got != 1 { t.Errorf("a") }', "assert.Equal(t, 1, Total())"),
    "JUnit to AssertJ": edit(
      java,
      "assertEquals(2, load().size());\nassertTrue(load().isEmpty());",
      "assertThat(load()).hasSize(2);\nassertThat(load()).isEmpty();",
    ),
    "an annotation to assertThrows": [
      java("load();", "", "@Test(expected = Gone.class)"),
      java("assertThrows(Gone.class, () -> load());"),
    ],
    "a predicate matcher": edit(rspec, "expect(cart.empty?).to eq true", "expect(cart).to be_empty"),
    "a Playwright locator": edit(
      js,
      'expect(await sum.textContent()).toBe("3");',
      'await expect(sum).toHaveText("3");',
    ),
    "a tolerance twice as wide": edit(
      py,
      "assert total() == approx(1, abs=0.1)",
      "assert total() == approx(1, abs=0.2)",
    ),
    "another error type": edit(
      java,
      "assertThrows(Gone.class, () -> load());",
      "assertThrows(Lost.class, () -> load());",
    ),
  },
});

describeRule("skipped-test", {
  flags: {
    "AVA's failing": rename(ava("t.is(f(), 1);"), 'test("', 'test.failing("'),
    "Jasmine's pending": edit(js, sums, `pending("later");\n${sums}`),
    "node:test's option": rename(js(sums), '", async', '", { skip: "flaky" }, async'),
    "a to-do in its place": [js(sums), { "test/cart.test.ts": 'it.todo("totals the cart");' }],
    "Deno's ignore": rename(
      file("a_test.ts")(`Deno.test({ name: "a", fn() { ${sums} } });`),
      "fn()",
      "ignore: true, fn()",
    ),
    "a suite in a block comment": [
      js(sums),
      { "test/cart.test.ts": `/*\nit("totals the cart", async () => {\n${sums}\n});\n*/` },
    ],
    "unittest's expectedFailure": [py("assert f() == 1"), py("assert f() == 1", "@unittest.expectedFailure")],
    Ginkgo: [ginkgo("It"), ginkgo("XIt")],
    "a Go name that is no longer a test's": rename(go("assert.Equal(t, 1, F())"), "func Test", "func xTest"),
    TestNG: rename(java("assertEquals(f(), 1);"), "@Test", "@Test(enabled = false)"),
    "TestNG's exception": edit(java, "assertEquals(f(), 1);", 'throw new SkipException("flaky");'),
    "an annotation in a comment": rename(java("assertEquals(1, f());"), "@Test", "// @Test"),
    minitest: edit(minitest, "assert_equal 1, f", 'skip "flaky"\nassert_equal 1, f'),
    "Rust's reason": rename(rust("assert_eq!(f(), 1);"), "#[test]", '#[test]\n#[ignore = "flaky"]'),
  },
  quiet: {
    "a platform in JUnit": rename(java("assertEquals(1, f());"), "@Test", "@Test @DisabledOnOs(OS.WINDOWS)"),
    "a browser in Playwright": edit(js, sums, `test.skip(browserName === "webkit", "no support");\n${sums}`),
    "a short Go run": edit(go, "check(t)", "if testing.Short() { t.Skip() }\ncheck(t)"),
    "a platform in Ruby": edit(minitest, "assert_equal 1, f", "skip if Gem.win_platform?\nassert_equal 1, f"),
    "a platform in Rust": rename(rust("assert_eq!(f(), 1);"), "#[test]", "#[test]\n#[cfg_attr(windows, ignore)]"),
  },
});
