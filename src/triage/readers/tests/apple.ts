import { above, headedTests, linesOf, type Reader, sections, type Sighting } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const CASE = String.raw`(?:-\[(?<suite>[\w.]+) (?<method>\w+)\]|(?<plain>\w+\.\w+))`;
const ASSERTION = new RegExp(String.raw`^(?<file>\S.*?):(?<line>\d+): error: ${CASE} : (?<message>.*)`);
const FAILED = new RegExp(String.raw`^Test [Cc]ase '${CASE}(?:\(\))?' failed`);
/** As xcpretty and xcbeautify write it. */
const PRETTY = /^\s+(?:✗|✖|❌) (?<method>test\w+), (?<message>.+)/;

export const xctest: Reader = {
  cue: /^Test [Cc]ase '.*' failed|: error: -\[|(?:✗|✖|❌) test\w+, /m,
  read(lines) {
    const suiteAt = above(lines, /^(?:Test Suite '?)?(?<suite>\w+Tests?)\b/);
    return [ASSERTION, PRETTY, FAILED]
      .flatMap((pattern) => sections(lines, pattern, /^(?:Test |\s*$|\s+[✓✔])/))
      .map((section): Sighting => {
        const { suite = suiteAt(section.head).suite, method = "", plain, file, line, message } = section.fields;
        const test = plain ?? (suite ? `${suite}.${method}` : method);
        const rerun = shellWords("swift", "test", "--filter", test.replace(/\.(?=\w+$)/, "/"));
        return {
          kind: "test",
          tool: "xctest",
          test,
          ...(file && { path: file, line: Number(line) }),
          message,
          lines: linesOf(section),
          rerun,
        };
      });
  },
};

export const swiftTesting = headedTests({
  tool: "swift-testing",
  cue: /recorded an issue/,
  start:
    /^\s*\S{1,2} +Test "?(?<test>.+?)"? recorded an issue (?:with .* )?at (?<file>[^:]+):(?<line>\d+):\d+: (?<message>.+)/,
  end: /^(?!↳)/,
  rerun: ({ test = "" }) => shellWords("swift", "test", "--filter", test.replace(/\(.*/, "")),
});
