import { headedTests, linesOf, matching, type Reader, sections, type Sighting } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const GTEST_END = /^(?:\d+: )?\[ {2}FAILED {2}\] (?<test>[\w/]+\.[\w/]+).* \(\d+ ms\)$/;
const CTEST_RESULT = /^\s*\d+\/\d+ Test +#\d+: (?<name>.+?) \.*\*{3}(?!Skipped|Not Run \(Disabled)/;

/** GoogleTest, and CTest for the tests that GoogleTest does not explain. */
export const native: Reader = {
  cue: /\[ {2}FAILED {2}\]|The following tests FAILED|\*\*\*(?:Failed|Exception|Timeout)/,
  read(lines) {
    const gtests = sections(lines, /^(?:\d+: )?\[ RUN {6}\] /, /^(?:\d+: )?\[(?: {7}OK |-{10}|={10})\]/).flatMap(
      ({ body }): Sighting[] => {
        const end = body.findIndex(({ text }) => GTEST_END.test(text));
        const last = body[end];
        const test = last && GTEST_END.exec(last.text)?.groups?.test;
        if (!test) return [];
        const from = body.findIndex(({ text }) => /: (?:Failure$|error: )/.test(text));
        const own = body.slice(Math.max(from, 0), end + 1);
        return [{ kind: "test", tool: "googletest", test, lines: own, key: [last], rerun: ctestRerun(test) }];
      },
    );
    const explained = new Set(gtests.flatMap((sighting) => sighting.lines));
    const detailed = sections(lines, CTEST_RESULT, /^\s*(?:Start +\d+: |\d+\/\d+ Test |\d+% tests passed)/);
    const listed = sections(lines, /^The following tests FAILED:/, /^\S/).flatMap(({ body }) =>
      sections(body, /^\s+\d+ - (?<name>.+?) \([\w ]+\)/),
    );
    const ctests = (detailed.length > 0 ? detailed : listed)
      .filter(({ body }) => !body.some((line) => explained.has(line)))
      .map((section): Sighting => {
        const { name = "" } = section.fields;
        const message = (matching(section.body, /error|fail|assert/i)[0] ?? section.body.findLast(({ text }) => text))
          ?.text;
        const entry = listed.filter((other) => other !== section && other.fields.name === name).map(({ head }) => head);
        return {
          kind: "test",
          tool: "ctest",
          test: name,
          message,
          lines: [...linesOf(section), ...entry],
          key: entry,
          rerun: ctestRerun(name),
        };
      });
    return [...gtests, ...ctests];
  },
};

const ctestRerun = (name: string) => shellWords("ctest", "--output-on-failure", "-R", literal(name));

export const doctest = headedTests({
  tool: "doctest",
  cue: /^\[doctest\] Status: FAILURE/m,
  start: /^TEST CASE: +(?<test>.+)/,
  end: /^={20}/,
});

/** Catch2 puts a test's name between two rules, and its place under them. */
export const catch2: Reader = {
  cue: /: FAILED:$/m,
  read: (lines) =>
    lines.flatMap((head, at): Sighting[] => {
      if (!/^-{70,}$/.test(lines[at - 1]?.text ?? "") || !/^\w/.test(head.text) || /:\d+$/.test(head.text)) return [];
      const [failure] = sections(lines.slice(at, at + 20), /^(?<path>\S+):(?<line>\d+): FAILED:$/, /^$/);
      if (!failure) return [];
      const { path, line } = failure.fields;
      return [
        {
          kind: "test",
          tool: "catch2",
          test: head.text,
          path,
          line: Number(line),
          message: failure.body[0]?.text.trim(),
          lines: [head, ...linesOf(failure)],
        },
      ];
    }),
};
