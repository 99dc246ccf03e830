import { describeRule } from "../harness.ts";

type Project = Record<string, string>;
const edit = (path: string, text: string, from: string, to: string, others: Project = {}): [Project, Project] => [
  { ...others, [path]: text },
  { [path]: text.replace(from, to) },
];
const step = (run: string) => `jobs:\n  ci:\n    steps:\n      - run: ${run}\n`;
const workflow = (from: string, to: string) => edit(".github/workflows/ci.yml", step(from), from, to);
const slow = { "tests/test_slow.py": "def test_slow():\n    assert f() == 1\n" };
const cart = { "test/cart.test.js": 'it("totals", () => { expect(f()).toBe(1); });' };

describeRule("gate-lowered", {
  flags: {
    "nyc's lines": edit(".nycrc", '{ "lines": 90 }', "90", "70"),
    "c8's flag": edit("package.json", '{ "scripts": { "test": "c8 --lines 90 mocha" } }', "90", "70"),
    "tox's flag": edit("tox.ini", "[testenv]\ncommands = pytest --cov-fail-under=90\n", "90", "70"),
    "SimpleCov's minimum": edit("spec/spec_helper.rb", "SimpleCov.start do\n  minimum_coverage 90\nend\n", "90", "70"),
    "JaCoCo in Gradle": edit(
      "build.gradle.kts",
      'jacocoTestCoverageVerification { limit { minimum = "0.9".toBigDecimal() } }',
      "0.9",
      "0.5",
    ),
    "tarpaulin's flag": workflow("cargo tarpaulin --fail-under 90", "cargo tarpaulin --fail-under 50"),
    "Codecov's target": edit(
      "codecov.yml",
      "coverage:\n  status:\n    project:\n      default:\n        target: 90%\n",
      "90",
      "50",
    ),
    "an exit 0": workflow("go test ./...", "go test ./... || exit 0"),
    "an echo": workflow("bundle exec rspec", "bundle exec rspec || echo failed"),
    "GitLab's allow_failure": edit(
      ".gitlab-ci.yml",
      "test:\n  script:\n    - cargo test\n",
      "test:\n",
      "test:\n  allow_failure: true\n",
    ),
    "a Makefile's dash": edit("Makefile", "test:\n\tgo test ./...\n", "\tgo", "\t-go"),
    "Gradle's ignoreFailures": edit(
      "build.gradle",
      "test {\n  maxParallelForks = 2\n}\n",
      "{\n",
      "{\n  ignoreFailures = true\n",
    ),
    "Maven's skipTests": workflow("mvn verify", "mvn verify -DskipTests"),
    "pytest's --ignore": edit("pytest.ini", "[pytest]\naddopts = -q\n", "-q", "-q --ignore=tests/test_slow.py", slow),
    "conftest's collect_ignore": edit(
      "tests/conftest.py",
      "import os\n",
      "os\n",
      'os\ncollect_ignore = ["test_slow.py"]\n',
      slow,
    ),
    "Mocha's ignore": edit(".mocharc.json", '{ "ui": "bdd" }', '"bdd"', '"bdd", "ignore": ["test/cart.test.js"]', cart),
    "Playwright's testIgnore": edit(
      "playwright.config.ts",
      "export default defineConfig({ retries: 1 });",
      "1",
      '1, testIgnore: "**/cart.test.js"',
      cart,
    ),
  },
  quiet: {
    "a lint step": workflow("npx eslint .", "npx eslint . || true"),
    "clean-up before the tests": workflow("npm test", "(docker rm db || true) && npm test"),
    "a shorter time limit": edit("jest.config.js", "module.exports = { testTimeout: 90 };", "90", "50"),
    "build output": edit(
      "jest.config.js",
      "module.exports = { bail: 1 };",
      "1",
      '1, testPathIgnorePatterns: ["/dist/"]',
      cart,
    ),
  },
});

const rubyTest = {
  "spec/cart_spec.rb": 'require "cart"\ndescribe(Cart) { it("totals") { expect(f).to eq 1 } }',
  "lib/cart.rb": "class Cart; end",
};
const javaTest = {
  "src/test/java/shop/CartTest.java":
    "package shop;\nclass CartTest { @Test void totals() { assertEquals(1, new Cart().total()); } }",
};
const javaTax = {
  "src/main/java/shop/Tax.java": "package shop;\nclass Tax { int of(int n) { return n > 9 ? n / 10 : 0; } }",
};
const rubyTax = { "lib/tax.rb": "class Tax\n  def of(n)\n    n > 9 ? n / 10 : 0\n  end\nend" };
const javaCart = (body: string) => ({
  "src/main/java/shop/Cart.java": `package shop;\nclass Cart { int total() { return ${body}; } }`,
});

describeRule("untested-change", {
  flags: {
    "a Ruby class": [rubyTest, rubyTax],
    "a Java class beside a tested one": [{ ...javaTest, ...javaCart("1") }, javaTax],
    "a Rust module": [
      {
        "Cargo.toml": '[package]\nname = "shop"',
        "src/lib.rs": "pub mod cart;",
        "src/cart.rs": "pub fn f() {}\n#[test]\nfn a() { assert!(g()); }",
      },
      {
        "src/lib.rs": "pub mod cart;\npub mod tax;",
        "src/tax.rs": "pub fn of(n: u32) -> u32 { if n > 9 { n / 10 } else { 0 } }",
      },
    ],
  },
  quiet: {
    "a script at the root that only prints": [
      cart,
      { "sizes.mjs": "for (const path of paths) if (size(path) > 9) console.log(path);" },
    ],
    "a Java class behind a tested one": [
      { ...javaTest, ...javaCart("1") },
      { ...javaTax, ...javaCart("new Tax().of(1)") },
    ],
    "a Ruby class behind a tested one": [
      rubyTest,
      { ...rubyTax, "lib/cart.rb": 'require_relative "tax"\nclass Cart; end' },
    ],
  },
});
