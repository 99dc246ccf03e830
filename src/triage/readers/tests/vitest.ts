import { normalizePath } from "../../paths.ts";
import type { Line } from "../../log/output.ts";
import { above, firstText, linesOf, type Reader, sections, type Sighting, testName } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const FILE = String.raw`(?<file>\S+\.(?:[cm]?[jt]sx?|vue|svelte))`;
const FAILED = new RegExp(
  String.raw`^\s*FAIL {1,3}(?:\|[^|]{1,60}\| | ?[^\s>]{1,60}(?: \(\w+\))? {1,2})?${FILE}(?::\d+){0,2}(?: > (?<name>.+)| \[ .+ \])$`,
);
const UNHANDLED = /^⎯+ (?:Unhandled (?:Rejection|Error)|Uncaught Exception|Startup Error) ⎯/;
const END = /^\s*⎯{3}|^\s*Test Files /;
const LISTED_FILE = new RegExp(String.raw`^\s*[❯✓] (?:\|[^|]{1,60}\| )?${FILE} +\(\d+ test`);
const LISTED_FAILURE = /^\s+× (?<name>.+?)(?: \d+ms)?$/;
const RETRIED = /^\s*✓ (?<name>.+?)(?: \d+ms)? \(retry x\d+\)/;

export const vitest: Reader = {
  cue: /⎯⎯|FAIL .* > | RUN {1,2}v\d|\(retry x\d/,
  read(lines) {
    const failed = detailed(lines);
    const unhandled = sections(lines, UNHANDLED, END).map((section): Sighting => ({
      kind: "test",
      tool: "vitest",
      lines: linesOf(section),
      message: firstText(section.body),
    }));
    const retried = listed(lines, RETRIED).map((sighting) => ({ ...sighting, passedOnRetry: true }));
    return [...(failed.length > 0 ? failed : listed(lines, LISTED_FAILURE)), ...unhandled, ...retried];
  },
};

function detailed(lines: Line[]): Sighting[] {
  let shared: Line[] = [];
  // Tests that fail with one error are listed together, above it.
  return sections(lines, FAILED, END)
    .reverse()
    .map(({ head, body, fields }) => {
      if (body.length > 0) shared = body;
      return sighting(fields.file, fields.name?.split(" > "), [head, ...shared]);
    })
    .reverse();
}

/** The list that Vitest prints as it goes, which is all there is when it never finishes. */
function listed(lines: Line[], pattern: RegExp): Sighting[] {
  const fileAt = above(lines, LISTED_FILE);
  return sections(lines, pattern, /^(?!\s+→)/).flatMap((section) => {
    const parts = (section.fields.name ?? "").split(" > ");
    const file = parts.length > 1 && /\.[cm]?[jt]sx?$/.test(parts[0] ?? "") ? parts.shift() : fileAt(section.head).file;
    return file ? sighting(file, parts, linesOf(section)) : [];
  });
}

function sighting(file: string | undefined, parts: string[] | undefined, lines: Line[]): Sighting {
  const filter = parts ? ["-t", literal(parts.at(-1) ?? "")] : [];
  const rerun = shellWords("npx", "vitest", "run", file && normalizePath(file), ...filter);
  return { kind: "test", tool: "vitest", test: parts && testName(parts), testFile: file, lines, rerun };
}
