import { normalizePath } from "../../paths.ts";
import { STATES_ERROR } from "../../detail/excerpt.ts";
import type { Line } from "../../log/output.ts";
import { indentOf, linesOf, type Reader, sections, type Sighting, testName, toNumber } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const FAILED = /^\s*✖ (?<name>.+) \([\d.]+ms\)$/;
const END = /^\s*(?:[✔▶ℹ﹣] |✖ failing|test at )|^\S/;
const MAX_CRASH_LINES = 60;
const PLACE = /^test at (?<file>.+):(?<line>\d+):\d+$/;
const ONLY_ECHOES = /^\s*'(?:\d+ subtests? failed|test did not finish before its parent)/;

export function nodeTestRerun(file: string | undefined, name: string | undefined): string {
  const filter = name === undefined ? undefined : `--test-name-pattern=${literal(name)}`;
  return shellWords("node", "--test", filter, file && normalizePath(file));
}

export const isFileName = (name: string) => /^\S+\.[cm]?[jt]s$/.test(name);

/** A file that dies on load is listed as a test of its own name. Its error is among the lines just before. */
export function crashedFile(file: string, heading: Line, lines: readonly Line[]): Sighting {
  const at = lines.indexOf(heading);
  const before = lines.slice(Math.max(at - MAX_CRASH_LINES, 0), at).filter(({ text }) => !text.startsWith("# Subtest"));
  const printed = before
    .slice(before.findLastIndex(({ text }) => /^(?:[✔✖▶] |(?:not )?ok \d|TAP version| {2}\.\.\.$)/.test(text)) + 1)
    .map((line) => ({ ...line, text: line.text.replace(/^# ?/, "") }));
  const error = printed.findLast(({ text }) => STATES_ERROR.test(text));
  return {
    kind: "test",
    tool: "node:test",
    testFile: file,
    message: error?.text ?? "The test file failed outside any test",
    lines: [heading, ...printed],
    key: error && [error],
    rerun: nodeTestRerun(file, undefined),
  };
}

/** The `spec` reporter of node:test. Its `tap` reporter is read as TAP. */
export const nodeTest: Reader = {
  cue: /✖ .*ms\)$/m,
  read(lines) {
    const summary = lines.findIndex(({ text }) => text === "✖ failing tests:");
    const suites = suitesOf(lines);
    const places = new Map(sections(lines, PLACE, /^/).map(({ head, fields }) => [head.index + 1, fields]));
    const failed = sections(lines.slice(summary + 1), FAILED, END).filter(
      ({ head, body }) => !ONLY_ECHOES.test(body[0]?.text ?? "") && (summary < 0 || indentOf(head) === 0),
    );
    const explained = failed.filter(({ body }) => body.some(({ text }) => text));
    return (explained.length > 0 ? explained : failed).map((section): Sighting => {
      const { name = "" } = section.fields;
      if (isFileName(name)) {
        return crashedFile(name, lines.find(({ text }) => text === section.head.text) ?? section.head, lines);
      }
      const { file, line } = places.get(section.head.index) ?? {};
      return {
        kind: "test",
        tool: "node:test",
        test: testName([...(suites.get(section.head.text.trim()) ?? []), name]),
        testFile: file,
        line: toNumber(line),
        lines: linesOf(section),
        rerun: nodeTestRerun(file, name),
      };
    });
  },
};

/** The suites around each failed test, by its line, which the summary repeats without them. */
function suitesOf(lines: readonly Line[]): Map<string, string[]> {
  const suites = new Map<string, string[]>();
  let open: Line[] = [];
  for (const line of lines) {
    const text = line.text.trim();
    if (!/^[▶✖✔] /.test(text)) continue;
    open = open.filter((suite) => indentOf(suite) < indentOf(line));
    if (text.startsWith("▶") && !text.endsWith("ms)")) open.push(line);
    if (text.startsWith("✖") && !suites.has(text)) {
      suites.set(
        text,
        open.map((suite) => suite.text.trim().slice(2)),
      );
    }
  }
  return suites;
}
