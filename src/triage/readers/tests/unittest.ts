import { fieldsIn, linesOf, matching, type Reader, sections, type Sighting, toNumber } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const HEADING = /^(?:FAIL|ERROR): (?<name>[\w.]+) \((?<owner>[\w.]+)\)/;
const EXCEPTION = /^[\w.]+(?:Error|Exception|Exit|Exist|Failure)\b/;

export const unittest: Reader = {
  cue: /^(?:FAIL|ERROR): [\w.]+ \(/m,
  read: (lines) =>
    sections(lines, HEADING, /^={20}|^Ran \d+ test/).map((section) => {
      const { name = "", owner = "" } = section.fields;
      const isImport = owner.includes("_FailedTest");
      // Python 3.11 began to repeat the test's name after its class.
      const test = isImport ? undefined : owner.endsWith(`.${name}`) ? owner : `${owner}.${name}`;
      const key = matching(section.body, EXCEPTION).slice(-1);
      const rerun = shellWords("python", "-m", "unittest", test ?? name);
      return { kind: "test", tool: "unittest", test, message: key[0]?.text, key, lines: linesOf(section), rerun };
    }),
};

/** The interpreter died or was stopped inside a test, so no runner lists it as failed. Only the trace names it. */
export const pythonCrash: Reader = {
  cue: /Fatal Python error|Windows fatal exception|\+ Timeout \+/,
  read: (lines) =>
    sections(
      lines,
      /(?<message>(?:Fatal Python error|Windows fatal exception): .+|\+{5} Timeout \+{5})/,
      /^Extension modules|^={5}/,
    )
      .slice(0, 1)
      .flatMap((section): Sighting[] => {
        const inTest = /^\s*File "(?<file>[^"]+)", line (?<line>\d+),? in (?<name>test\w*)$/;
        const { file, line, name } = fieldsIn(section.body, inTest);
        if (!file || !name) return [];
        const message = section.fields.message?.replace(/^\+.*/, "The test ran out of time");
        const key = [
          ...matching(section.body, /^\s*File "/).slice(0, 2),
          ...matching(section.body, inTest).slice(0, 1),
        ];
        const rerun = shellWords("pytest", "-k", name);
        return [
          {
            kind: "test",
            tool: "pytest",
            test: name,
            testFile: file,
            line: toNumber(line),
            message,
            key,
            lines: linesOf(section),
            rerun,
          },
        ];
      }),
};
