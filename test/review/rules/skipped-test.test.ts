import { describeRule, go, java, minitest, py, rust } from "../harness.ts";

const body = "() => { expect(total()).toBe(1); }";
const file = (text: string) => ({ "a.test.js": text });
const runs = file(`describe("cart", () => {\nit("totals", ${body});\nit("pays", run);\n});`);
const edited = (from: string, to: string) => [runs, file(runs["a.test.js"].replace(from, to))];
const check = "assert total() == 1";
const table = (rows: string) => py(check, `@pytest.mark.parametrize("n", [${rows}])`, "test_totals(n)");

describeRule("skipped-test", {
  flags: {
    "one row of a table": [table("1, 2"), table("1, pytest.param(2, marks=pytest.mark.xfail)")],

    xit: edited('it("totals",', '/* <-- */ xit("totals",'),
    "a suite, once": edited("describe", "describe.skip"),
    "an expected failure": edited('it("totals"', 'it.failing("totals"'),
    "a constant condition": edited('it("totals"', 'it.skipIf(true)("totals"'),
    "node:test's option": edited('"totals",', '"totals", { skip: true },'),
    "a to-do in its place": edited(`it("totals", ${body})`, 'it.todo("totals")'),
    "a test in a comment": edited('it("totals"', '// it("totals"'),
    xfail: [py(check), py(check, "@pytest.mark.xfail")],
    "a module mark": [py(check), py(check, 'pytestmark = pytest.mark.skip("slow")')],
    "a name that is not collected": [py(check), py(check, "", "_test_totals_the_cart()")],
    "t.Skip": [go("sums(t)"), go('t.Skip("flaky")\nsums(t)')],
    "a lost annotation": [java("assertEquals(1, f());"), java("assertEquals(1, f());", "", "// @Test")],
    "skip in the body": [minitest("assert_equal 1, f"), minitest("skip\nassert_equal 1, f")],
    ignore: [rust("assert_eq!(f(), 1);"), rust("assert_eq!(f(), 1);", "#[ignore]")],
  },
  notes: {
    "a skip that links an issue": [py(check), py(check, '@pytest.mark.skip("see #12")')],
    "a new test that is skipped": edited('it("pays"', 'it.skip("ships", () => { ship(); });\nit("pays"'),
  },
  quiet: {
    "a choice between running and skipping": ["it", "(isUnix ? it : xit)"].map((declare) => ({
      "a.test.js": `${declare}("totals it", () => { expect(total()).toBe(1); });`,
    })),
    "a new row that is expected to fail": [table("1"), table("1, pytest.param(2, marks=pytest.mark.xfail)")],

    "a platform condition": edited('it("totals"', 'it.skipIf(process.platform === "win32")("totals"'),
    "a skip in a branch": [go("sums(t)"), go('if testing.Short() { t.Skip("slow") }\nsums(t)')],
    "a JUnit condition": [
      java("assertEquals(1, f());"),
      java("assertEquals(1, f());", "", "@DisabledOnOs(OS.WINDOWS) @Test"),
    ],
  },
});
