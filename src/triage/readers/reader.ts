import type { Line } from "../log/output.ts";
import type { Kind } from "../types.ts";

/** A failure as a reader found it. What it leaves out is worked out from `lines`. */
export interface Sighting {
  kind: Kind;
  tool?: string;
  /** All that the tool printed about it, its heading first. */
  lines: Line[];
  /** How many of them the heading takes, where that is more than one. */
  headingLength?: number;
  /** Those of them that the excerpt must show. */
  key?: Line[];
  /** The excerpt is the key lines and no others. */
  isWhole?: boolean;
  /** It gives way to what another reader finds in its lines. */
  wrapsAnother?: boolean;
  /** The count of failures that ends the run. */
  tally?: Line;
  test?: string;
  testFile?: string;
  path?: string;
  line?: number;
  folder?: string;
  message?: string;
  /** Failures of one rule are grouped, whatever their messages. */
  rule?: string;
  expected?: string;
  actual?: string;
  rerun?: string;
  passedOnRetry?: boolean;
  isConsequence?: boolean;
}

export interface Reader {
  /** The reader runs only on output in which this is found. */
  cue: RegExp;
  read: (lines: Line[]) => Sighting[];
}

export type Fields = Partial<Record<string, string>>;

export interface Section {
  head: Line;
  body: Line[];
  /** The named groups of the heading's pattern. */
  fields: Fields;
}

const MAX_SECTION_LINES = 2000;

/** Each line that matches `start`, with what follows it up to the next such line or one that matches `end`. */
export function sections(lines: readonly Line[], start: RegExp, end?: RegExp): Section[] {
  const found: Section[] = [];
  let open: Section | undefined;
  for (const line of lines) {
    const match = start.exec(line.text);
    if (match) found.push((open = { head: line, body: [], fields: match.groups ?? {} }));
    else if (open && (open.body.length >= MAX_SECTION_LINES || end?.test(line.text))) open = undefined;
    else open?.body.push(line);
  }
  return found;
}

export const linesOf = ({ head, body }: Section): Line[] => [head, ...body];

export const matching = (lines: readonly Line[], pattern: RegExp) => lines.filter(({ text }) => pattern.test(text));

/** The named groups of the first line that matches. */
export function fieldsIn(lines: readonly Line[], pattern: RegExp): Fields {
  for (const { text } of lines) {
    const groups = pattern.exec(text)?.groups;
    if (groups) return groups;
  }
  return {};
}

/** Looks up the named groups of the nearest match above a line, such as the file that a failure is listed under. */
export function above(lines: readonly Line[], pattern: RegExp): (line: Line) => Fields {
  const inForce = new Map<Line, Fields>();
  let fields: Fields = {};
  for (const line of lines) inForce.set(line, (fields = pattern.exec(line.text)?.groups ?? fields));
  return (line) => inForce.get(line) ?? {};
}

export const indentOf = ({ text }: Line) => text.length - text.trimStart().length;

export const firstText = (lines: readonly Line[]) => lines.find(({ text }) => text)?.text.trim();

export const toNumber = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits));

/** How Assay writes a test inside its suites. */
export const testName = (parts: readonly string[]) => parts.join(" › ");

interface Format {
  tool: string;
  cue: RegExp;
  /** A failure's heading. Its groups `test`, `file`, `line` and `message` are used. */
  start: RegExp;
  end: RegExp;
  /** For a runner that heads its suites as it does its tests. */
  isTest?: (section: Section) => boolean;
  rerun?: (fields: Fields) => string | undefined;
}

/** The reader of a test runner that prints a heading for each failed test, with the details under it. */
export function headedTests({ tool, cue, start, end, isTest = () => true, rerun }: Format): Reader {
  return {
    cue,
    read: (lines) =>
      sections(lines, start, end)
        .filter(isTest)
        .map((section) => {
          const { test, file, line, message } = section.fields;
          const place = { testFile: file, line: toNumber(line) };
          return {
            kind: "test",
            tool,
            test,
            ...place,
            message,
            lines: linesOf(section),
            rerun: rerun?.(section.fields),
          };
        }),
  };
}
