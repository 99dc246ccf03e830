import { describe, expect, it } from "vitest";
import { failuresIn, failuresOf, fixture, job, read, step } from "./logs.ts";

const COMPARED = { kind: "test", expected: "90", actual: "100" };

describe("the output of real test runners", () => {
  // prettier-ignore
  it.each([
    ["vitest", 4, "cart › applies the discount", "vt/cart.test.mjs:8", 'npx vitest run vt/cart.test.mjs -t "applies the discount"'],
    ["jest", 4, "cart › applies the discount", "jt/cart.test.js:7", 'npx jest jt/cart.test.js -t "cart applies the discount"'],
    ["mocha", 3, "cart › applies the discount", "mt/cart.test.js:8", 'npx mocha mt/cart.test.js --fgrep "cart applies the discount"'],
    ["node-test-spec", 3, "cart › applies the discount", "nt/cart.test.js:8", 'node --test "--test-name-pattern=applies the discount" nt/cart.test.js'],
    ["node-test-tap", 3, "cart › applies the discount", "nt/cart.test.js:8", 'node --test "--test-name-pattern=applies the discount" nt/cart.test.js'],
    ["playwright", 1, "cart › applies the discount", "pw/cart.spec.js:4", "npx playwright test pw/cart.spec.js:3"],
    ["bun", 3, "cart › applies the discount", "bt/cart.test.js:8", 'bun test bt/cart.test.js -t "applies the discount"'],
    ["ava", 1, "applies the discount", "av/cart.test.mjs:3", 'npx ava --match "applies the discount"'],
    ["jasmine", 3, "cart applies the discount", "jas/cart.spec.js:7", 'npx jasmine "--filter=cart applies the discount"'],
    ["pytest", 4, "tests/test_cart.py::TestCart::test_applies_the_discount", "tests/test_cart.py:8", "pytest tests/test_cart.py::TestCart::test_applies_the_discount"],
    ["pytest-short", 4, "tests/test_cart.py::TestCart::test_applies_the_discount", "tests/test_cart.py:8", "pytest tests/test_cart.py::TestCart::test_applies_the_discount"],
    ["unittest", 2, "tests.unit_cart.CartTest.test_applies_the_discount", "tests/unit_cart.py:7", "python -m unittest tests.unit_cart.CartTest.test_applies_the_discount"],
    ["go-test", 2, "TestTotal/applies_the_discount", "cart_test.go:10", "go test example.com/shop/cart -run '^TestTotal$/^applies_the_discount$'"],
    ["go-test-verbose", 1, "TestTotal/applies_the_discount", "cart_test.go:10", "go test example.com/shop/cart -run '^TestTotal$/^applies_the_discount$'"],
    ["cargo-test", 1, "tests::applies_the_discount", "src/lib.rs:6", "cargo test tests::applies_the_discount -- --exact"],
    ["rspec", 2, "Cart applies the discount", "spec/cart_spec.rb:3", "bundle exec rspec ./spec/cart_spec.rb:2"],
    ["minitest", 2, "CartTest#test_applies_the_discount", "test/cart_test.rb:4", "bundle exec rake test TESTOPTS=--name=test_applies_the_discount"],
  ])("%s gives the test, its line, the values and a rerun", async (name, count, test, place, rerun) => {
    const failures = await failuresOf(fixture(`${name}.log`));
    const [path, line] = place.split(":");
    expect(failures).toHaveLength(count);
    expect(failures.find((failure) => failure.test === test)).toMatchObject({ ...COMPARED, path, line: Number(line), rerun });
    for (const { excerpt } of failures) {
      expect(excerpt.split("\n").length).toBeLessThanOrEqual(15);
      expect(excerpt).not.toMatch(/ECONNREFUSED|connection refused|node_modules|node:internal/);
    }
  });

  it.each([
    ["deno", { test: "applies the discount", path: "dn/cart_test.ts", line: 2 }],
    ["ctest", { test: "discount", message: "total is 100, not 90" }],
    ["go-test-timeout", { kind: "timeout", test: "TestWaits", path: "slow/slow_test.go", line: 8 }],
    ["pytest-collection", { kind: "dependency", test: undefined, path: "tests/broken_tax.py", line: 1 }],
    ["jest", { kind: "dependency", test: undefined, path: "jt/tax.test.js" }],
    ["vitest", { test: undefined, path: "vt/tax.test.mjs" }],
  ])("%s starts with its root cause", async (name, first) => {
    expect((await failuresOf(fixture(`${name}.log`)))[0]).toMatchObject(first);
  });

  it.each(["vitest", "jest", "mocha", "bun", "pytest", "unittest"])(
    "%s gives a trace innermost first",
    async (name) => {
      const { frames } = (await failuresOf(fixture(`${name}.log`))).find(({ test }) => /owner/.test(test));
      expect(frames.map(({ path }) => path)).toEqual([
        expect.stringMatching(/^(src\/cart\.js|shop\.py)$/),
        expect.stringMatching(/test/),
      ]);
    },
  );

  it.each(["vitest", "jest", "bun"])("%s gives the differing lines of a diff", async (name) => {
    expect((await failuresOf(fixture(`${name}.log`))).at(-1)).toMatchObject({ expected: '"b",', actual: '"a",' });
  });

  it("reads go test -json as it reads the plain output", async () => {
    const plain = fixture("go-test-verbose.log");
    const events = plain.split("\n").map((line) => JSON.stringify({ Time: "", Action: "output", Output: `${line}\n` }));
    expect(await failuresOf(events.join("\n"))).toMatchObject([
      { ...COMPARED, test: "TestTotal/applies_the_discount" },
    ]);
  });
});

describe("the formats of other test runners", () => {
  // prettier-ignore
  it.each([
    ["maven", "[ERROR] Tests run: 2, Failures: 1, Errors: 0, Skipped: 0, Time elapsed: 0.1 s <<< FAILURE! -- in shop.CartTest\n[ERROR] shop.CartTest.discount -- Time elapsed: 0.01 s <<< FAILURE!\norg.opentest4j.AssertionFailedError: expected: <90> but was: <100>\n\tat org.junit.jupiter.api.Assertions.assertEquals(Assertions.java:531)\n\tat shop.CartTest.discount(CartTest.java:12)\n\n[INFO] Results:",
      { ...COMPARED, test: "shop.CartTest.discount", path: "shop/CartTest.java", line: 12, rerun: 'mvn test "-Dtest=CartTest#discount"' }],
    ["maven", "discount(shop.CartTest)  Time elapsed: 0.01 sec  <<< FAILURE!\njava.lang.AssertionError: expected:<90> but was:<100>", { ...COMPARED, test: "shop.CartTest.discount" }],
    ["maven", "[ERROR] Failures: \n[ERROR]   CartTest.discount:12 expected: <90> but was: <100>\n[ERROR] Tests run: 2, Failures: 1, Errors: 0, Skipped: 0", { test: "CartTest.discount" }],
    ["gradle", "> Task :cart:test\n\nCartTest > discount() FAILED\n    org.opentest4j.AssertionFailedError: expected: <90> but was: <100>\n        at app//shop.CartTest.discount(CartTest.java:12)\n\n2 tests completed, 1 failed",
      { ...COMPARED, test: "CartTest › discount()", line: 12, rerun: "./gradlew :cart:test --tests CartTest.discount" }],
    ["dotnet test", "  Failed Shop.CartTests.Discount [12 ms]\n  Error Message:\n   Assert.Equal() Failure: Values differ\nExpected: 90\nActual:   100\n  Stack Trace:\n     at Shop.CartTests.Discount() in D:\\a\\shop\\shop\\tests\\CartTests.cs:line 12\n\nFailed!  - Failed:     1, Passed:     1",
      { ...COMPARED, test: "Shop.CartTests.Discount", path: "tests/CartTests.cs", line: 12, message: "Assert.Equal() Failure: Values differ" }],
    ["phpunit", "There was 1 failure:\n\n1) Shop\\CartTest::testDiscount\nFailed asserting that 100 is identical to 90.\n\n/home/runner/work/shop/shop/tests/CartTest.php:12\n\nFAILURES!",
      { ...COMPARED, test: "Shop\\CartTest::testDiscount", path: "tests/CartTest.php", line: 12, rerun: "vendor/bin/phpunit --filter CartTest::testDiscount" }],
    ["pest", "   FAILED  Tests\\Unit\\CartTest > it discounts\n  Failed asserting that 100 is identical to 90.\n\n  at tests/Unit/CartTest.php:12", { ...COMPARED, line: 12 }],
    ["xctest", '/Users/runner/work/shop/shop/Tests/CartTests.swift:12: error: -[ShopTests.CartTests testDiscount] : XCTAssertEqual failed: ("100") is not equal to ("90")\nTest Case \'-[ShopTests.CartTests testDiscount]\' failed (0.01 seconds).',
      { ...COMPARED, test: "ShopTests.CartTests.testDiscount", path: "Tests/CartTests.swift", line: 12 }],
    ["swift-testing", "✘ Test discount() recorded an issue at CartTests.swift:12:5: Expectation failed: (total → 100) == 90", { test: "discount()", line: 12 }],
    ["cypress", "  Running:  cart.cy.js     (1 of 1)\n\n  0 passing (4s)\n  1 failing\n\n  1) cart\n       discounts:\n     AssertionError: expected 100 to equal 90\n      at Context.eval (webpack://shop/./cypress/e2e/cart.cy.js:12:7)\n\n  (Results)",
      { ...COMPARED, test: "cart › discounts", line: 12 }],
    ["mocha", "[chrome 130 linux #0-0] 1 failing (2s)\n[chrome 130 linux #0-0] 1) cart discounts\n[chrome 130 linux #0-0] Error: no such element", { test: "cart discounts" }],
    ["karma", "Chrome Headless 130.0 (Linux x86_64) Cart discounts FAILED\n\tExpected 100 to be 90.\nChrome Headless 130.0 (Linux x86_64): Executed 2 of 2 (1 FAILED)", { ...COMPARED, test: "Cart discounts" }],
    ["bats", "1..1\nnot ok 1 discounts\n# (in test file test/cart.bats, line 2)\n#   `[ 100 -eq 90 ]' failed", { test: "discounts", path: "test/cart.bats", line: 2 }],
    ["cargo nextest", "        FAIL [   0.004s] shop tests::discount\n    thread 'tests::discount' panicked at src/lib.rs:6:9:\n    assertion failed\n      left: 100\n     right: 90\n     Summary [   0.005s] 1 test run: 0 passed, 1 failed", { ...COMPARED, test: "tests::discount" }],
    ["go test", "=== Failed\n=== FAIL: cart TestTotal (0.00s)\n    cart_test.go:10: got 100, want 90\n\nDONE 2 tests, 1 failure in 0.3s", { ...COMPARED, test: "TestTotal" }],
    ["ginkgo", "• [FAILED] [0.001 seconds]\nCart [It] discounts\n/src/cart_test.go:10\n\n  [FAILED] Expected 100 to equal 90\n  In [It] at: /src/cart_test.go:12 @ 01/05/26", { test: "Cart discounts", line: 12 }],
    ["googletest", "[ RUN      ] Cart.Discount\ncart_test.cc:12: Failure\nExpected equality of these values:\n  total\n[  FAILED  ] Cart.Discount (0 ms)\n[  FAILED  ] Cart.Discount", { test: "Cart.Discount", line: 12 }],
    ["exunit", "  1) test discounts (Shop.CartTest)\n     test/cart_test.exs:11\n     Assertion with == failed\n     left:  100\n     right: 90\n\n1 test, 1 failure", { ...COMPARED, rerun: "mix test test/cart_test.exs:11" }],
    ["sbt", "[info] - should discount *** FAILED ***\n[info]   100 did not equal 90 (CartSpec.scala:12)", { ...COMPARED, test: "should discount" }],
    ["sbt", "==> X shop.CartSuite.discount  0.01s munit.ComparisonFailException: values differ", { test: "shop.CartSuite.discount" }],
    ["dart test", "00:01 +1 -1: test/cart_test.dart: discounts [E]\n  Expected: <90>\n    Actual: <100>\n00:01 +1 -1: Some tests failed.", { test: "discounts", expected: "<90>" }],
    ["dart test", "##[group]❌ test/cart_test.dart: discounts (failed)\nExpected: <90>\n  Actual: <100>\n##[endgroup]", { test: "discounts", actual: "<100>" }],
    ["dart test", "00:01 +0 -1: discounts [E]\n══╡ EXCEPTION CAUGHT ╞══\nThe cart overflowed", { message: "The cart overflowed" }],
    ["cucumber", "Failures:\n\n1) Scenario: discounts # features/cart.feature:3\n   ✖ Then it costs 90\n       AssertionError: expected 100 to equal 90\n\n1 scenario (1 failed)", { ...COMPARED, test: "discounts", rerun: "npx cucumber-js features/cart.feature:3" }],
    ["behave", "Failing scenarios:\n  features/cart.feature:3  discounts\n\n0 features passed, 1 failed", { test: "discounts", line: 3 }],
    ["robot", `Discounts     | FAIL |\n100 != 90\n${"-".repeat(78)}\nCart     | FAIL |\n1 test, 0 passed, 1 failed`, { test: "Discounts", message: "100 != 90" }],
    ["forge", "[FAIL: assertion failed: 100 != 90] testDiscount() (gas: 91)\nSuite result: FAILED. 0 passed; 1 failed", { test: "testDiscount", message: "assertion failed: 100 != 90" }],
    ["pester", "  [-] Cart.discounts 12ms (10ms|2ms)\n   Expected 90, but got 100.\nTests completed in 1s\nTests Passed: 0, Failed: 1", { test: "Cart.discounts", message: "Expected 90, but got 100." }],
    ["testthat", "── Failure ('test-cart.R:4:3'): discounts ─────\ntotal not equal to 90.\n\n[ FAIL 1 | WARN 0 | SKIP 0 | PASS 1 ]", { test: "discounts", path: "test-cart.R", line: 4 }],
    ["clojure.test", "FAIL in (discounts) (cart_test.clj:4)\nexpected: (= 90 total)\n  actual: (not (= 90 100))", { test: "discounts", line: 4 }],
    ["bazel", "//cart:cart_test      FAILED in 0.1s\n  /logs/test.log\n\nExecuted 1 out of 1 test: 1 fails locally.", { test: "//cart:cart_test", rerun: "bazel test //cart:cart_test" }],
    ["doctest", "TEST CASE:  discounts\n\ncart.cpp:4: ERROR: CHECK( total == 90 ) is NOT correct!\n======================\n[doctest] Status: FAILURE!", { test: "discounts", line: 4 }],
    ["catch2", `${"-".repeat(79)}\ndiscounts\n${"-".repeat(79)}\ncart.cpp:3\n....\n\ncart.cpp:4: FAILED:\n  REQUIRE( total == 90 )`, { test: "discounts", line: 4, message: "REQUIRE( total == 90 )" }],
    ["pytest", 'tests/test_cart.py .Fatal Python error: Segmentation fault\n\nCurrent thread 0x01 (most recent call first):\n  File "/app/tests/test_cart.py", line 9 in test_total', { test: "test_total", line: 9 }],
  ])("%s (%#)", async (tool, output, failure) => {
    expect(await failuresOf(output)).toMatchObject([{ tool, ...failure }]);
  });

  it("gives each of several Vitest headings the error that they share", async () => {
    const failures = await failuresOf(" FAIL  a.test.ts > one\n FAIL  a.test.ts > two\nError: no database\n⎯⎯⎯⎯[1/2]⎯");
    expect(failures.map(({ test, message }) => `${test} ${message}`)).toEqual([
      "one Error: no database",
      "two Error: no database",
    ]);
    expect(failures[0].group).toBe(failures[1].group);
  });

  it.each([
    "Error: Cannot find module 'left-pad'\n\nNode.js v20.20.2\n✖ a.test.js (30ms)\n  'test failed'",
    "# Error: Cannot find module 'left-pad'\n# Subtest: a.test.js\nnot ok 1 - a.test.js\n  ---\n  failureType: 'testCodeFailure'",
  ])("gives the error of a node:test file that cannot load (%#)", async (output) => {
    expect(await failuresOf(output)).toMatchObject([{ kind: "dependency", test: undefined, testFile: "a.test.js" }]);
  });

  it("lists a failure once where Jest sums it up again", async () => {
    expect(
      await failuresOf(`${fixture("jest.log")}\nSummary of all failing tests\n${fixture("jest.log")}`),
    ).toHaveLength(4);
  });

  it("names the tests that an unknown runner lists", async () => {
    const failures = await failuresOf("  ✓ adds\n  ✗ discounts\n    100 is not 90\n1 of 2 tests failed");
    expect(failures).toMatchObject([{ kind: "test" }, { test: "discounts", message: "100 is not 90" }]);
  });

  it.each(["Fail\t||\tdiscounts", "❌ discounts", "2/2 discounts     FAIL", "discounts: FAILED"])(
    "names a test that is listed as %s",
    async (line) => {
      expect(await failuresOf(`${line}\nSome tests failed`)).toMatchObject([{ kind: "test" }, { test: "discounts" }]);
    },
  );

  it("names the scenario under which a Gherkin runner prints an error", async () => {
    const output =
      "  Scenario: adds\n    Then it has 1\n  Scenario: discounts\n    Then it costs 90\n      KeyError: 0\n2 scenarios (1 passed, 1 failed)";
    expect(await failuresOf(output)).toMatchObject([{ kind: "test" }, { test: "discounts", message: "KeyError: 0" }]);
  });

  it("reads marks that a double-byte code page has lost", async () => {
    for (const [name, lost] of [
      ["playwright", "??"],
      ["jest", "鈥?"],
    ]) {
      const garbled = fixture(`${name}.log`).replaceAll("› ", lost).replaceAll("● ", "鈼?");
      expect(await failuresOf(garbled)).toEqual(await failuresOf(fixture(`${name}.log`)));
    }
  });

  it("does not blame the source for a module that the runner cannot load", async () => {
    const output =
      "FAIL a.test.js\n  ● Test suite failed to run\n\n    SyntaxError: Cannot use import statement outside a module";
    expect(await failuresOf(output)).toMatchObject([{ kind: "test", testFile: "a.test.js" }]);
  });

  it("quotes a test's name so that a shell runs none of it", async () => {
    const [{ rerun }] = await failuresOf("FAILED tests/test_a.py::test_a[$(id) 'x'] - assert 0");
    expect(rerun).toBe(String.raw`pytest 'tests/test_a.py::test_a[$(id) '\''x'\'']'`);
  });
});

describe("tests that passed on retry", () => {
  // prettier-ignore
  it.each([
    ["cart › loads in time", fixture("playwright.log")],
    ["tests/test_a.py::test_a", "tests/test_a.py::test_a RERUN\ntests/test_a.py::test_a PASSED\n=== 1 passed, 1 rerun in 0.1s ==="],
    ["cart › loads", " ✓ cart.test.ts > cart > loads 3ms (retry x1)"],
    ["tests::loads", "   TRY 1 FAIL [   0.004s] shop tests::loads\n   FLAKY 2/3 [   0.004s] shop tests::loads\n     Summary [   0.01s] 1 test run: 1 passed (1 flaky)"],
    ["shop.CartTest.loads", "[ERROR] shop.CartTest.loads -- Time elapsed: 0.01 s <<< FAILURE!\n[WARNING] Flakes: \n[WARNING] shop.CartTest.loads\n[WARNING] Tests run: 1, Failures: 0, Errors: 0, Skipped: 0, Flakes: 1"],
  ])("are noted, also in a step that passed: %s", async (test, output) => {
    const log = job(step("./ci", output, 0));
    expect(await read(log)).toMatchObject([{ state: "passed", passedOnRetry: [{ test }] }]);
    expect((await failuresIn(output)).map((failure) => failure.test)).not.toContain(test);
  });
});
