import { describe, expect, test } from "vitest";
import { createChange } from "../support/repo.ts";
import { hasTool } from "../support/toolchains.ts";
import { changeWithPackages, findingsOf, linesOf, manifest, prove, stepOf } from "./support.ts";

// In each project the change gives free shipping from 100 (line 2) and adds a case that no test reaches (line 4).
const jsSource = (middle) => `exports.fee = (total) => {\n${middle}  return 5;\n};\n`;
const jsChange = { "fee.js": jsSource("  if (total >= 100) return 0;\n  if (total < 10)\n    return 9;\n") };
const jsTests = (head, cases) =>
  `${head}\nconst assert = require("node:assert");\nconst { fee } = require("../fee.js");\n${cases}`;
const LOW = 'it("low", () => assert.equal(fee(10), 5));\n';
const HIGH = 'it("high", () => assert.equal(fee(200), 0));\n';

function javascript(command, head = "") {
  const before = { "package.json": manifest(command), "fee.js": jsSource(""), "test/fee.test.js": jsTests(head, LOW) };
  return changeWithPackages(before, { ...jsChange, "test/fee.test.js": jsTests(head, LOW + HIGH) });
}

function python() {
  const tests = "from fee import fee\n\ndef test_low():\n    assert fee(10) == 5\n";
  return createChange(
    {
      "pyproject.toml": "[tool.pytest.ini_options]\n",
      "fee.py": "def fee(total):\n    return 5\n",
      "test_fee.py": tests,
    },
    {
      "fee.py":
        "def fee(total):\r\n    if total >= 100: return 0\r\n    if total < 10:\r\n        return 9\r\n    return 5\r\n",
      "test_fee.py": `${tests}\ndef test_high():\n    assert fee(200) == 0\n`,
    },
  );
}

function go() {
  const source = (middle) => `package fee; func Fee(total int) int {\n${middle}\treturn 5\n}\n`;
  const check = (name, total, fee) => `func Test${name}(t *testing.T) { if Fee(${total}) != ${fee} { t.Fail() } }\n`;
  const tests = `package fee\nimport "testing"\n${check("Low", 10, 5)}`;
  return createChange(
    { "go.mod": "module example.com/fee\ngo 1.19\n", "fee.go": source(""), "fee_test.go": tests },
    {
      "fee.go": source("\tif total >= 100 { return 0 }\n\tif total < 10 {\n\t\treturn 9\n\t}\n"),
      "fee_test.go": tests + check("High", 200, 0),
    },
  );
}

function ruby() {
  const spec = (more) =>
    `require_relative "../lib/fee"\nRSpec.describe "fee" do\n  it("low") { expect(fee(10)).to eq(5) }\n${more}end\n`;
  return createChange(
    { ".rspec": "", "lib/fee.rb": "def fee(total)\n  5\nend\n", "spec/fee_spec.rb": spec("") },
    {
      "lib/fee.rb": "def fee(total)\n  return 0 if total >= 100\n  if total < 10\n    return 9\n  end\n  5\nend\n",
      "spec/fee_spec.rb": spec('  it("high") { expect(fee(200)).to eq(0) }\n'),
    },
  );
}

function rust() {
  const source = (middle, more) =>
    `pub fn fee(total: i32) -> i32 {\n${middle}    5\n}\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn low() { assert_eq!(super::fee(10), 5); }\n${more}}\n`;
  const middle = "    if total >= 100 { return 0; }\n    if total < 10 {\n        return 9;\n    }\n";
  return createChange(
    {
      "Cargo.toml": '[package]\nname = "fee"\nversion = "0.1.0"\nedition = "2021"\n[lib]\ndoctest = false\n',
      "src/lib.rs": source("", ""),
    },
    { "src/lib.rs": source(middle, "    #[test]\n    fn high() { assert_eq!(super::fee(200), 0); }\n") },
  );
}

describe.each([
  ["Jest", true, () => javascript("jest"), "ran"],
  ["Mocha", true, () => javascript("mocha"), "skipped"],
  ["node:test", true, () => javascript("node --test", 'const { it } = require("node:test");'), "ran"],
  ["pytest", hasTool("python3", "-m", "pytest", "--version"), python, undefined],
  ["go test", hasTool("go", "version"), go, "ran"],
  ["RSpec", hasTool("rspec", "--version"), ruby, "ran"],
  ["cargo test", hasTool("cargo", "--version"), rust, undefined],
])("with %s", (_, isInstalled, create, coverage) => {
  test.skipIf(!isInstalled)(
    "the untested boundary and the unreached line are found",
    async () => {
      const repo = create();
      const report = await prove(repo);

      const [survivor] = findingsOf(report, "surviving-mutant");
      expect(survivor).toMatchObject({ line: 2, severity: "medium", confidence: "proven" });
      expect(survivor.message).toContain("With `>=` changed to `>`, all 2 tests still pass");
      expect(survivor.evidence).toMatch(/^- .*total >= 100.*\n\+ .*total > 100.*$/);
      expect(linesOf(report, "surviving-mutant")).toEqual([2, 3]);
      expect(findingsOf(report, "uncovered-change").filter(({ severity }) => severity === "medium")).toMatchObject([
        { line: 4 },
      ]);
      expect(stepOf(report, "red-green").reason).toMatch(/without the change, 1 test fails: .*high/i);
      if (coverage) expect(stepOf(report, "coverage").status).toBe(coverage);
      expect(report.proof.mutation.counts.killed).toBeGreaterThan(0);
      expect(repo.git("status", "--porcelain")).toBe("");
    },
    300_000,
  );
});

test.skipIf(!hasTool("javac", "-version"))(
  "in Java, with a command that only has an exit code",
  async () => {
    const main = (checks) => `class FeeTest { public static void main(String[] a) { if (${checks}) System.exit(1); } }`;
    const source = (middle) => `class Fee { static int fee(int total) {\n${middle}  return 5;\n} }\n`;
    const config =
      "tests:\n  commands:\n    - run: javac -J-XX:TieredStopAtLevel=1 -d out src/*.java test/*.java && java -cp out FeeTest\n";
    const repo = createChange(
      { ".github/qa.yml": config, "src/Fee.java": source(""), "test/FeeTest.java": main("Fee.fee(10) != 5") },
      {
        "src/Fee.java": source("  if (total >= 100) return -1;\n"),
        "test/FeeTest.java": main("Fee.fee(10) != 5 || Fee.fee(200) != -1"),
      },
    );
    expect(findingsOf(await prove(repo), "surviving-mutant")).toMatchObject([
      { line: 2, message: expect.stringContaining("`>=` changed to `>`") },
    ]);
  },
  300_000,
);

test.skipIf(!hasTool("go", "version"))(
  "a mutant that does not compile is no result, and a constant can survive",
  async () => {
    const tests =
      'package a\nimport "testing"\nfunc TestJoin(t *testing.T) { if Join("a", "b") != "ab" { t.Fail() } }\n';
    const repo = createChange(
      { "go.mod": "module example.com/a\ngo 1.19\n" },
      { "a.go": "package a\nconst Limit = 10\nfunc Join(a, b string) string { return a + b }\n", "a_test.go": tests },
    );
    const report = await prove(repo);
    expect(report.proof.mutation.counts).toEqual({ invalid: 1, killed: 1, survived: 1 });
    expect(linesOf(report, "surviving-mutant")).toEqual([2]);
    expect(stepOf(report, "red-green").reason).toContain("do not compile or load");
  },
  300_000,
);
