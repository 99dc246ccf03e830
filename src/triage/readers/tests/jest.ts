import { normalizePath } from "../../paths.ts";
import { above, linesOf, matching, type Reader, type Section, sections, type Sighting } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const FILE = /^\s*(?<status>PASS|FAIL) +(?:\S(?:.{0,58}?\S)?? +)?(?<file>\S+\.[cm]?[jt]sx?)(?: \(.{1,40}\))?$/;
const HEADING = /^\s*● (?<name>.+)/;
const END =
  /^\s*(?:(?:PASS|FAIL) +\S|Test Suites: |Summary of all failing|› \d+ snapshots? )|^-{5,}\||^\s{0,2}console\.\w+$/;
const NO_TEST =
  /^\s*(?:Console$|Validation |Deprecation |Multiple configs|Cannot log after|process\.exit called|Unrecognized CLI)/;
const SUITE_FAILED = "Test suite failed to run";

export const jest: Reader = {
  cue: /^\s*(?:FAIL +\S|Tests: .*failed|● .* › )|RETRY ERRORS/m,
  read(lines) {
    const fileAt = above(lines, FILE);
    const sighting = (section: Section): Sighting => {
      const { name = "" } = section.fields;
      const { file } = fileAt(section.head);
      const test = name === SUITE_FAILED ? undefined : name;
      const filter = test ? ["-t", literal(test.replaceAll(" › ", " "))] : [];
      const rerun = shellWords("npx", "jest", file && normalizePath(file), ...filter);
      const message = test ? undefined : loadError(section);
      return { kind: "test", tool: "jest", test, testFile: file, lines: linesOf(section), message, rerun };
    };
    const detailed = sections(lines, HEADING, END).filter(
      ({ head, fields }) => !NO_TEST.test(fields.name ?? "") && fileAt(head).status !== "PASS",
    );
    const listed = () => sections(lines, /^\s+✕ (?<name>.+?)(?: \(\d+ m?s\))?$/, /^/);
    const failed = (detailed.length > 0 ? detailed : listed()).map(sighting);
    const stillFailing = new Set(failed.map(({ test }) => test?.replaceAll(" › ", " ")));
    const retried = sections(lines, /^\s*LOGGING RETRY ERRORS +(?<name>.+)/, /^/)
      .filter(({ fields }) => !stillFailing.has(fields.name))
      .map((section) => ({ ...sighting(section), passedOnRetry: true }));
    return [...failed, ...retried];
  },
};

/** Jest puts a page of advice before a syntax error. */
function loadError({ body }: Section): string | undefined {
  return matching(body, /^\s*SyntaxError: /)[0]?.text;
}
