import type { Kind } from "../../types.ts";
import { type Fields, linesOf, type Reader, sections, toNumber } from "../reader.ts";

export const PATH = String.raw`(?<path>(?:[A-Za-z]:)?[^\s:(][^\s:]{0,300}`;
const CONTEXT_LINES = 6;

interface Format {
  tool: string;
  kind: Kind;
  /** A diagnostic's first line. Its groups `path`, `line`, `message` and `rule` are used. */
  pattern: RegExp;
  /** The lines after it that belong to it. */
  continues?: RegExp;
  /** Something else that the output must hold, where the pattern alone could be another tool's. */
  cue?: RegExp;
  rerun?: (fields: Fields) => string;
}

/** The reader of a tool that starts each diagnostic with one line. */
export function diagnostics({ tool, kind, pattern, continues, cue, rerun }: Format): Reader {
  const end = continues ? new RegExp(`^(?!${continues.source})`) : /^/;
  return {
    cue: cue ?? new RegExp(pattern, "m"),
    read: (lines) =>
      sections(lines, pattern, end).map((section) => {
        const { path, line, message = section.head.text, rule } = section.fields;
        const place = { path, line: toNumber(line) };
        return {
          kind,
          tool,
          ...place,
          message,
          rule,
          lines: linesOf(section).slice(0, CONTEXT_LINES),
          rerun: rerun?.(section.fields),
        };
      }),
  };
}

/** A pattern for a line that starts with the path of a file of one of these types. */
export function at(extensions: string, rest: RegExp, before = /\s*/): RegExp {
  return new RegExp(String.raw`^${before.source}${PATH}\.(?:${extensions}))${rest.source}`);
}
