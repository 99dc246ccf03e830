import type { Line } from "../../log/output.ts";
import {
  fieldsIn,
  firstText,
  indentOf,
  linesOf,
  type Reader,
  sections,
  type Sighting,
  testName,
  toNumber,
} from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";
import { crashedFile, isFileName, nodeTestRerun } from "./node-test.ts";

const FAILED = /^\s*not ok \d+ (?:- )?(?<name>.+?)(?: # time=\S+| in \d+ms)?$/;
const END = /^\s*(?:ok \d|\d+\.\.\d|# Subtest|\.\.\.$|# tests \d)|^[^\s#]/;
const SUBTEST = /^\s*# Subtest: (?<name>.+)/;

/** TAP, as node:test, tape, node-tap and Bats write it. */
export const tap: Reader = {
  cue: /not ok \d/,
  read(lines) {
    const suites = suitesOf(lines);
    return sections(lines, FAILED, END).flatMap((section): Sighting[] => {
      const name = (section.fields.name ?? "").replaceAll("\\#", "#");
      const { body, head } = section;
      const { type } = fieldsIn(body, /^\s+failureType: '(?<type>\w+)'/);
      if (/ # (?:TODO|SKIP)/i.test(name) || type === "subtestsFailed") return [];
      if (type && isFileName(name)) return [crashedFile(name, head, lines)];
      const { file, line } = fieldsIn(
        body,
        /(?:^\s+location: '|in test file )(?<file>.+?)(?::|, line )(?<line>\d+)[:)]/,
      );
      const isBats = file?.endsWith(".bats") === true;
      const rerun = isBats ? shellWords("bats", file, "--filter", literal(name)) : type && nodeTestRerun(file, name);
      return [
        {
          kind: "test",
          tool: type ? "node:test" : isBats ? "bats" : "tap",
          test: testName([...(suites.get(head) ?? []), name]),
          testFile: file,
          line: toNumber(line),
          message: isBats ? body[1]?.text.replace(/^#/, "") : (errorIn(body) ?? name),
          lines: linesOf(section).filter(({ text }) => !/^\s+(?:duration_ms|failureType|type):/.test(text)),
          rerun,
        },
      ];
    });
  },
};

function errorIn(body: Line[]): string | undefined {
  const [error] = sections(body, /^\s+(?:error|message): (?<value>.+)/, /^\s+(?:code|name|stack|severity):/);
  if (!error) return undefined;
  const { value = "" } = error.fields;
  if (!/^[|>]-?$/.test(value)) return value.replace(/^(['"])(.*)\1$/, "$2");
  const texts = error.body.filter(({ text }) => text);
  const first = firstText(texts);
  return first?.endsWith(":") ? `${first} ${firstText(texts.slice(1)) ?? ""}` : first;
}

function suitesOf(lines: readonly Line[]): Map<Line, string[]> {
  const suites = new Map<Line, string[]>();
  let open: { indent: number; name: string }[] = [];
  for (const line of lines) {
    const name = SUBTEST.exec(line.text)?.groups?.name;
    if (name === undefined && !FAILED.test(line.text)) continue;
    open = open.filter(({ indent }) => indent < indentOf(line));
    const names = open.map((suite) => suite.name).filter((suite) => !/\.[cm]?[jt]s$/.test(suite));
    if (name === undefined) suites.set(line, names);
    else open.push({ indent: indentOf(line), name });
  }
  return suites;
}
