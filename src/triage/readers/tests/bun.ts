import { STATES_ERROR } from "../../detail/excerpt.ts";
import type { Line } from "../../log/output.ts";
import { normalizePath } from "../../paths.ts";
import { above, linesOf, matching, type Reader, sections, type Sighting, testName } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const FILE = /^(?<file>\S+\.[cm]?[jt]sx?):$/;
const RESULT = /\((?:pass|fail|skip|todo)\) |^[✓✗»] /;
const FAILED = /(?:\(fail\)|^✗) (?<name>.+?)(?: \[[\d.]+m?s\])?$/;
const MAX_LINES_BEFORE = 120;

/** Bun prints a test's error first and its name after. */
export const bun: Reader = {
  cue: /\(fail\) |^bun test v/m,
  read(lines) {
    const fileAt = above(lines, FILE);
    const found: Sighting[] = [];
    let printed: Line[] = [];
    let isSummary = false;
    for (const [at, line] of lines.entries()) {
      isSummary = /^\d+ tests? failed:$/.test(line.text) || (isSummary && !FILE.test(line.text));
      const parts = isSummary ? undefined : FAILED.exec(line.text)?.groups?.name?.split(" > ");
      if (parts) {
        const { file } = fileAt(line);
        const timeout = matching(lines.slice(at + 1, at + 2), /^\s+\^ /);
        const error = timeout[0] ?? printed.findLast(({ text }) => STATES_ERROR.test(text) && !/^\s/.test(text));
        const from = error ? Math.max(printed.indexOf(error) - 2, 0) : 0;
        found.push({
          kind: "test",
          tool: "bun test",
          test: testName(parts),
          testFile: file,
          message: error?.text,
          lines: [...printed.slice(from).slice(-MAX_LINES_BEFORE), line, ...timeout],
          key: error ? [error, line] : [line],
          rerun: shellWords("bun", "test", file && normalizePath(file), "-t", literal(parts.at(-1) ?? "")),
        });
      }
      if (RESULT.test(line.text) || FILE.test(line.text)) printed = [];
      else printed.push(line);
    }
    const unhandled = sections(lines, /^# Unhandled error between tests/, /^$|\((?:pass|fail)\)/).map(
      (section): Sighting => {
        const details = [section.head, ...lines.slice(section.head.index + 1, section.head.index + 16)];
        const message = matching(details, STATES_ERROR)[0]?.text;
        return {
          kind: "test",
          tool: "bun test",
          testFile: fileAt(section.head).file,
          message,
          lines: message ? details : linesOf(section),
        };
      },
    );
    return [...unhandled, ...found];
  },
};
