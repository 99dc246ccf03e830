import { normalizePath } from "../../paths.ts";
import { linesOf, type Reader, sections, toNumber } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const DIFF_LINES = 10;

interface Format {
  tool: string;
  /** A line that names a file which is not formatted, with the groups `path` and perhaps `line`. */
  pattern: RegExp;
  /** The line that sums up. Where there is one, the tool failed only if it printed it. */
  summary?: RegExp;
  /** The command that checks one file, less the file. */
  check: string[];
}

const FORMATS: Format[] = [
  {
    tool: "prettier",
    pattern: /^\[warn\] (?<path>(?!Code style|Ignored unknown).+\.\w+)$/,
    summary: /Code style issues (?:were )?found/,
    check: ["npx", "prettier", "--check"],
  },
  {
    tool: "ruff",
    pattern: /^Would reformat: (?<path>.+)/,
    summary: /would be reformatted/,
    check: ["ruff", "format", "--check"],
  },
  {
    tool: "black",
    pattern: /^would reformat (?<path>.+)/,
    summary: /would be reformatted/,
    check: ["black", "--check"],
  },
  { tool: "isort", pattern: /^ERROR: (?<path>.+) Imports are incorrectly sorted/, check: ["isort", "--check"] },
  { tool: "rustfmt", pattern: /^Diff in (?<path>.+?)(?::| at line )(?<line>\d+):$/, check: ["rustfmt", "--check"] },
  { tool: "gofmt", pattern: /^diff (?:-u )?\S+\.go\.orig (?<path>\S+\.go)$/, check: ["gofmt", "-d"] },
  {
    tool: "clang-format",
    pattern: /^(?<path>\S+):(?<line>\d+):\d+: \w+: code should be clang-formatted/,
    check: ["clang-format", "--dry-run"],
  },
  {
    tool: "dotnet format",
    pattern:
      /^\s*(?<path>[^\s(][^(\n]{0,300})\((?<line>\d+),\d+\): error (?:WHITESPACE|IMPORTS|FINALNEWLINE|ENDOFLINE|CHARSET):/,
    check: ["dotnet", "format", "--verify-no-changes", "--include"],
  },
  {
    tool: "pint",
    pattern: /^\s*⨯ (?<path>\S+\.php)/,
    summary: /FAIL .* style issues?/,
    check: ["vendor/bin/pint", "--test"],
  },
  {
    tool: "deno fmt",
    pattern: /^from (?<path>.+):$/,
    summary: /Found \d+ not formatted files?/,
    check: ["deno", "fmt", "--check"],
  },
  {
    tool: "dart format",
    pattern: /^(?:Changed|Formatted) (?<path>\S+\.dart)$/,
    summary: /^Formatted \d+ files? \([1-9]\d* changed/,
    check: ["dart", "format", "--output=none", "--set-exit-if-changed"],
  },
];

export const FORMATTERS = FORMATS.map(({ tool, pattern, summary, check }): Reader => ({
  cue: new RegExp(summary ?? pattern, "m"),
  read(lines) {
    const tally = summary && lines.findLast(({ text }) => summary.test(text));
    return sections(lines, pattern, /^(?![ \t+@-]|$)/).map((section) => {
      const path = normalizePath(section.fields.path ?? "");
      return {
        kind: "format",
        tool,
        path,
        line: toNumber(section.fields.line),
        message: `${path} is not formatted`,
        rule: "format",
        lines: linesOf(section)
          .filter(({ text }) => text)
          .slice(0, DIFF_LINES),
        tally,
        rerun: shellWords(...check, path),
      };
    });
  },
}));
