import { headedTests, linesOf, type Reader, sections } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

export const phpunit: Reader = {
  cue: /^There (?:was|were) \d+ (?:failure|error)/m,
  read: (lines) =>
    sections(lines, /^There (?:was|were) \d+ (?:failure|error)s?:/, /^There (?:was|were) |^(?:FAILURES|ERRORS)!|^--$/)
      .flatMap(({ body }) => sections(body, /^\d+\) (?<test>(?:[\w\\]*\\)?(?<filter>\w+(?:::\w+)?).*)/))
      .map((section) => ({
        kind: "test",
        tool: "phpunit",
        test: section.fields.test,
        lines: linesOf(section),
        rerun: shellWords("vendor/bin/phpunit", "--filter", section.fields.filter),
      })),
};

/** Pest, and Laravel's `artisan test`. */
export const pest = headedTests({
  tool: "pest",
  cue: /FAILED {2}\S+ > /,
  start: /^\s+FAILED {2}(?<test>\S+ > (?<name>.+?))(?: {2,}\w+)?$/,
  end: /^\s*(?:─{10}|Tests: )/,
  rerun: ({ name = "" }) => shellWords("vendor/bin/pest", "--filter", literal(name.replace(/…$/, ""))),
});
