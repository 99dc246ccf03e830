import { fieldsIn, headedTests, linesOf, type Reader, sections, toNumber } from "../reader.ts";
import { shellWords } from "../rerun.ts";

/** VSTest, and the Microsoft Testing Platform, which writes `failed`. */
export const dotnet = headedTests({
  tool: "dotnet test",
  cue: /^\s*(?:[Ff]ailed|X) \S.* [[(][< \d.]+m?s?.{0,10}[\])]$/m,
  start:
    /^\s*(?:(?:Failed|X)(?= .*\]$)|failed(?= .*\)$)) (?<test>[^\s(]+(?:\(.*\))?|[A-Z].*?) [[(](?:< )?\d[\d ms]{1,14}[\])]$/,
  end: /^\s*(?:Passed|Skipped|Failed!|Test Run|Test run|Total tests|Results File|Standard Output|\[xUnit)/,
  rerun: ({ test = "" }) => shellWords("dotnet", "test", "--filter", `FullyQualifiedName~${test.replace(/\(.*/, "")}`),
});

export const exunit: Reader = {
  cue: /^\s+\d+\) (?:test|doctest|property) /m,
  read: (lines) =>
    sections(lines, /^\s+\d+\) (?:test|doctest|property) (?<test>.+ \([A-Z][\w.]+\))$/, /^\S/).map((section) => {
      const { file, line } = fieldsIn(section.body, /^\s+(?<file>\S+\.exs):(?<line>\d+)$/);
      const rerun = file && shellWords("mix", "test", `${file}:${line ?? ""}`);
      return {
        kind: "test",
        tool: "exunit",
        test: section.fields.test,
        testFile: file,
        line: toNumber(line),
        lines: linesOf(section),
        rerun,
      };
    }),
};

const dartRerun = ({ file, test }: { file?: string; test?: string }) =>
  shellWords("dart", "test", file, "--plain-name", test);

export const dart = headedTests({
  tool: "dart test",
  cue: / \[E\]$/m,
  start: /^[\d:]+ \+\d+(?: ~\d+)? -\d+: (?:(?<file>\S+\.dart): )?(?<test>.+) \[E\]$/,
  end: /^[\d:]+ \+\d|^To run this test again/,
  rerun: dartRerun,
});

/** The reporter that Dart and Flutter switch to on GitHub. */
export const dartOnGitHub = headedTests({
  tool: "dart test",
  cue: /^❌ .* \(failed\)$/m,
  start: /^❌ (?:(?<file>\S+\.dart): )?(?<test>.+) \(failed\)$/,
  end: /^(?:✅|❎|⏭️|\d+ tests? passed)/,
  rerun: dartRerun,
});

export const foundry = headedTests({
  tool: "forge",
  cue: /^Suite result: FAILED|^Failing tests:/m,
  start: /^\[FAIL(?:(?:\. Reason)?: (?<message>.+))?\] (?<test>\w+)\(/,
  end: /^(?!\s|Logs:)/,
  rerun: ({ test }) => shellWords("forge", "test", "--match-test", test),
});

export const pester = headedTests({
  tool: "pester",
  cue: /^Tests Passed: \d+, Failed: [1-9]/m,
  start: /^\s*\[-\] (?<test>.+) [\d.]+m?s \(\S+\)$/,
  end: /^\s*\[[+!]\]|^(?:Describing|Running tests|Tests completed)/,
});

export const testthat = headedTests({
  tool: "testthat",
  cue: /\[ FAIL [1-9]/,
  start: /^\s*(?:──|--) (?:Failure|Error) \('?(?<file>[^:]+):(?<line>\d+)(?::\d+)?'?\): (?<test>.+?) [─-]+$/,
  end: /^$|\[ FAIL/,
});

export const clojure = headedTests({
  tool: "clojure.test",
  cue: /^(?:FAIL|ERROR) in \(/m,
  start: /^(?:FAIL|ERROR) in \((?<test>[^)]+)\) \((?<file>[^:]+):(?<line>\d+)\)/,
  end: /^$/,
});

export const bazel = headedTests({
  tool: "bazel",
  cue: /^Executed \d+ out of \d+ tests?/m,
  start: /^(?<test>@{0,2}[\w.-]*\/\/\S+) +(?<message>(?:FAILED|TIMEOUT) in .+)/,
  end: /^\S/,
  rerun: ({ test }) => shellWords("bazel", "test", test),
});
