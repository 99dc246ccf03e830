import { describe, expect, it } from "vitest";
import { failuresOf, fixture } from "./logs.ts";

const brief = ({ kind, tool, path, line }) => `${kind} ${tool} ${path}${line ? `:${line}` : ""}`;

describe("compilers, linters and formatters", () => {
  it.each([
    ["tsc", "typecheck tsc src/tax.ts:1"],
    ["mypy", "typecheck mypy shop.py:3"],
    ["eslint", "lint eslint src/lint.js:2"],
    ["biome", "lint biome src/lint.js:2"],
    ["ruff", "lint ruff shop.py:1"],
    ["flake8", "lint flake8 shop.py:1"],
    ["pylint", "lint pylint shop.py:1"],
    ["clippy", "lint clippy src/lib.rs:1"],
    ["prettier", "format prettier src/lint.js"],
    ["biome-format", "format biome src/lint.js"],
    ["ruff-format", "format ruff shop.py:2"],
    ["black", "format black shop.py"],
    ["rustfmt", "format rustfmt rs/src/lib.rs:1"],
    ["gcc", "compile cc c/cart.c:2"],
    ["javac", "compile javac c/Cart.java:2"],
    ["go-build", "compile go tax/tax.go:3"],
  ])("reads what %s really prints", async (name, first) => {
    expect(brief((await failuresOf(fixture(`${name}.log`)))[0])).toBe(first);
  });

  // prettier-ignore
  it.each([
    ["compile rustc src/a.rs:4", "error[E0308]: mismatched types\n --> src/a.rs:4:5\n  |\n4 |     1\n\nerror: could not compile `shop`"],
    ["compile maven src/A.java:4", "[ERROR] /home/runner/work/shop/shop/src/A.java:[4,1] illegal start of type\n[ERROR] /home/runner/work/shop/shop/src/A.java:[4,1] illegal start of type"],
    ["compile kotlinc src/A.kt:4", "e: file:///home/runner/work/shop/shop/src/A.kt:4:9 Unresolved reference 'rate'."],
    ["compile msbuild /app/A.cs:4", "#9 3.10 /app/A.cs(4,9): error CS0103: The name 'rate' does not exist [/app/Shop.csproj]\n3.10 /app/A.cs(4,9): error CS0103: The name 'rate' does not exist [/app/Shop.csproj]"],
    ["compile swiftc A.swift:4", "A.swift:4:9: error: cannot find 'rate' in scope"],
    ["compile scalac src/A.scala:4", "[error] src/A.scala:4:9: not found: value rate"],
    ["compile dart lib/a.dart:4", "lib/a.dart:4:9: Error: Undefined name 'rate'."],
    ["typecheck tsc src/a.ts:4", "src/a.ts:4:9 - error TS2304: Cannot find name 'rate'.\n\n4 rate\n  ~~~~"],
    ["typecheck next src/a.tsx:4", "Failed to compile.\n\n./src/a.tsx:4:9\nType error: Cannot find name 'rate'."],
    ["typecheck svelte-check src/a.svelte:4", "> svelte-check\nsrc/a.svelte:4:9\nError: Cannot find name 'rate'."],
    ["typecheck pyright a.py:4", '  a.py:4:9 - error: "rate" is not defined (reportUndefinedVariable)'],
    ["typecheck phpstan src/A.php:4", "  Line   src/A.php\n ------ -----\n  4      Undefined variable: $rate"],
    ["typecheck mypy a.py:4", "ruff.....Passed\nmypy.....Failed\n- hook id: mypy\n- exit code: 1\n\na.py:4: error: Name \"rate\" is not defined\nblack.....Passed"],
    ["format pre-commit undefined", "fix end of files.....Failed\n- hook id: end-of-file-fixer\n- files were modified by this hook\n\nFixing a.md"],
    ["lint golangci-lint a.go:4", "##[error]a.go:4:9: Error return value is not checked (errcheck)"],
    ["compile go a.go:4", "    # shop\n    ./a.go:4:9: unknown field Rate in struct literal"],
    ["lint go a.go:4", "a.go:4:9: missing cases in switch"],
    ["lint rubocop a.rb:4", "a.rb:4:9: C: [Correctable] Style/StringLiterals: Prefer single quotes."],
    ["lint shellcheck a.sh:4", "In a.sh line 4:\nrm $1\n   ^-- SC2086 (info): Double quote to prevent globbing."],
    ["lint stylelint a.css:4", "a.css\n  4:9  ✖  Unexpected empty block  block-no-empty"],
    ["lint eslint a.js:4", "a.js\n  4:9  warning  Unexpected console statement  no-console\n\nESLint found too many warnings (maximum: 0)."],
    ["lint oxlint a.js:4", "  x eslint(no-debugger): not allowed\n   ,-[a.js:4:1]"],
    ["lint bandit a.py:4", ">> Issue: [B602:shell] A shell is used.\n   Location: a.py:4:0"],
    ["lint markdownlint a.md:4", "a.md:4:81 MD013/line-length Line length"],
    ["lint checkstyle A.java:4", "[ERROR] A.java:4:9: Missing a Javadoc comment. [JavadocMethod]"],
    ["lint flutter analyze lib/a.dart:4", "   info • Use const • lib/a.dart:2:1 • prefer_const\n  error • Undefined name • lib/a.dart:4:9 • undefined_identifier"],
    ["lint hadolint Dockerfile:4", "Dockerfile:4 DL3008 warning: Pin versions"],
    ["format ruff a.py", "Would reformat: a.py\n1 file would be reformatted"],
    ["format gofmt a.go", "diff a.go.orig a.go\n--- a.go.orig\n+++ a.go"],
    ["format clang-format a.c:4", "a.c:4:9: error: code should be clang-formatted [-Wclang-format-violations]"],
    ["format dotnet format A.cs:4", "A.cs(4,9): error WHITESPACE: Fix whitespace formatting."],
    ["format isort a.py", "ERROR: a.py Imports are incorrectly sorted and/or formatted."],
    ["format pint app/A.php", "  FAIL ....... 9 files, 1 style issue\n  ⨯ app/A.php      single_quote"],
    ["format deno fmt a.ts", "from a.ts:\n1 | -let a=1\n1 | +let a = 1;\n\nerror: Found 1 not formatted file in 2 files"],
    ["format dart format lib/a.dart", "Changed lib/a.dart\nFormatted 9 files (1 changed) in 0.1 seconds."],
    ["format eslint a.js:4", "a.js\n  4:9  error  Insert `;`  prettier/prettier"],
    ["typecheck ty a.py:4", "error[unresolved-reference]: Name `rate` used when not defined\n --> a.py:4:9"],
    ["typecheck tsc undefined", "error TS2688: Cannot find type definition file for 'node'."],
    ["typecheck tsc src/a.ts:4", "✘ [ERROR] TS2304: Cannot find name 'rate'. [plugin angular-compiler]\n\n    src/a.ts:4:9:"],
    ["lint yamllint a.yml:4", "a.yml\n  4:9       error    trailing spaces  (trailing-spaces)"],
    ["lint android lint A.kt:4", "A.kt:4: Error: Call requires API level 26 [NewApi]"],
    ["lint ktlint A.kt:4", "A.kt:4:9: Unused import (standard:no-unused-imports)"],
    ["lint swiftlint A.swift:4", "A.swift:4:9: error: Force Cast Violation: Avoid force casts (force_cast)"],
    ["lint actionlint ci.yml:4", 'ci.yml:4:9: property "rate" is not defined [expression]\n  |\n4 | a: b'],
    ["lint dart analyze lib/a.dart:4", "  error - lib/a.dart:4:9 - Undefined name 'rate'. - undefined_identifier"],
    ["lint codespell a.md:4", "a.md:4: discout ==> discount"],
    ["lint cspell a.md:4", "a.md:4:9 - Unknown word (discout)"],
    ["lint typos a.rs:4", "error: `discout` should be `discount`\n  --> a.rs:4:9\n  |"],
    ["lint clang-tidy a.cc:4", "a.cc:4:9: error: use nullptr [modernize-use-nullptr,-warnings-as-errors]"],
    ["configuration terraform a.tf:4", '╷\n│ Error: Invalid reference\n│ \n│   on a.tf line 4, in locals:\n│    4:   a = rate\n╵'],
  ])("%s", async (expected, output) => {
    expect((await failuresOf(output)).map(brief)).toEqual([expected]);
  });

  it.each([
    ["Diff in src/a.rs:4:\n let a = 1;\n \n-let b=2;\n+let b = 2;", "+let b = 2;"],
    [
      "a.js format ━━━━━━\n\n  × Formatter would have printed:\n\n    1 1 │   a;\n    2   │ - b\n      2 │ + b;",
      "│ + b;",
    ],
  ])("shows what a formatter would change (%#)", async (output, change) => {
    expect((await failuresOf(output))[0].excerpt).toContain(change);
  });

  it("finds the errors among warnings, with several packages printing at once", async () => {
    const lines = [
      "packages/ui lint: src/a.ts",
      "packages/api lint: src/b.ts",
      "packages/ui lint:   4:9  error  No  no-undef",
      "packages/api lint:   1:1  warning  Maybe  no-console",
    ];
    expect(await failuresOf(lines.join("\n"))).toMatchObject([{ path: "src/a.ts", folder: "packages/ui" }]);
  });

  it("puts type errors before the tests, and lint after them", async () => {
    const failures = await failuresOf(["eslint", "tsc", "mocha"].map((name) => fixture(`${name}.log`)).join("\n"));
    expect([...new Set(failures.map(({ kind }) => kind))]).toEqual(["typecheck", "test", "lint"]);
  });

  it("takes no diagnostic from what a test printed", async () => {
    const output = fixture("cargo-test.log").replace("failures:", `${fixture("gcc.log")}\nfailures:`);
    expect((await failuresOf(output)).map(({ kind }) => kind)).toEqual(["test"]);
  });
});
