import { linesOf, matching, type Reader, sections, type Sighting } from "../reader.ts";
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
