import { normalizePath } from "../../paths.ts";
import type { Line } from "../../log/output.ts";
import { indentOf, linesOf, type Reader, sections, type Sighting, testName, toNumber } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const FAILED = /^\s*✖ (?<name>.+) \([\d.]+ms\)$/;
const END = /^\s*(?:[✔▶ℹ﹣] |✖ failing|test at )|^\S/;
const PLACE = /^test at (?<file>.+):(?<line>\d+):\d+$/;
const ONLY_ECHOES = /^\s*'(?:\d+ subtests? failed|test did not finish before its parent)/;

export function nodeTestRerun(file: string | undefined, name: string | undefined): string {
  const filter = name === undefined ? undefined : `--test-name-pattern=${literal(name)}`;
  return shellWords("node", "--test", filter, file && normalizePath(file));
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
      const { file, line } = places.get(section.head.index) ?? {};
      return {
        kind: "test",
        tool: "node:test",
        test: testName([...(suites.get(section.head.text.trim()) ?? []), name]),
        testFile: file,
        line: toNumber(line),
        lines: linesOf(section),
        rerun: nodeTestRerun(file, /\.[cm]?[jt]s$/.test(name) ? undefined : name),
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
