import { redact } from "../../support/redact.ts";
import { truncate } from "../../support/text.ts";
import type { Line } from "../log/output.ts";
import { frameIn, isForeignPath, SOURCE_LINE } from "./frames.ts";

const MAX_SHOWN_LENGTH = 400;

/** A line that states an error, as opposed to one that mentions the word. */
export const STATES_ERROR =
  /^\s*(?:Caused by: |Uncaught |thrown: |[\w.$:\\]{0,200}(?:Error|Exception|Failure|Failed)(?: \[\w+\])?(?::|$)|(?:error|panic|fatal)(?:\[\w+\])?:|E {2,}\S)|: (?:fatal )?error: /;
const STATES_VALUE = /^\s*(?:E\s+)?(?:[+-] ?\s*\S|(?:expected|received|actual|got|want|left|right|but was)\b)/i;
const FAILING_SOURCE = /^\s*>\s+\S/;
export const STACK_LINE =
  /^\s*(?:at |❯ |# \S+:\d|from \S+:\d|\d+: \S+::|\.\.\. \d+ (?:more|lines))|^\s+\/\S+:\d+ \+0x|\(node:\S+\)$/;
const DECORATION = /^[\s\-=_~^*⎯─━┈│|╷╵┌┐└┘├┤┬┴┼]*$/;

/** The `limit` lines of a failure that say the most, in their order. */
export function condense(lines: readonly Line[], key: readonly Line[], limit: number): Line[] {
  const musts = new Set(key);
  const seen = new Set<string>();
  let ownFrames = 0;
  let sinceError = Infinity;
  let errors = 0;
  let sources = 0;
  const worth = (line: Line, at: number): number => {
    const { text } = line;
    sinceError++;
    if (musts.has(line)) return 100;
    if (at === 0) return 90;
    if (seen.has(text.trim()) && text.trim().length > 8) return 0;
    seen.add(text.trim());
    if (STATES_ERROR.test(text)) {
      if (errors++ >= 3) return 45;
      sinceError = 0;
      return 80;
    }
    if (SOURCE_LINE.test(text) && /^\s*[>\d]/.test(text))
      return isPointedAt(line, lines[at + 1]) && sources++ < 2 ? 60 : 0;
    if (/\.\.\. ?(?:FAILED|mismatch|error)$/.test(text)) return 75;
    const frame = frameIn(text);
    if (frame ? isForeignPath(frame.path) && !/\berror\b/i.test(text) : STACK_LINE.test(text)) return 0;
    if (frame) return ownFrames++ < 2 ? 65 : 25;
    if (at <= 2 || sinceError <= 2) return 70;
    if (FAILING_SOURCE.test(text)) return 60;
    if (STATES_VALUE.test(text)) return 55;
    return /error|fail|mismatch|timed? ?out|not found|refused|denied/i.test(text) ? 50 : 20;
  };
  return lines
    .filter((line) => musts.has(line) || !DECORATION.test(line.text))
    .map((line, at) => ({ line, at, worth: worth(line, at) }))
    .filter((entry) => entry.worth > 0)
    .sort((a, b) => b.worth - a.worth || a.at - b.at)
    .slice(0, limit)
    .sort((a, b) => a.at - b.at)
    .map(({ line }) => line);
}

/** Whether a code frame marks this line, with `>` before it or `^` under it. */
export function isPointedAt({ text }: Line, next: Line | undefined): boolean {
  return FAILING_SOURCE.test(text) || /^[\s|│]*[\^~]/.test(next?.text ?? "");
}

/** The lines as a person sees them: redacted, cut to a width, and without their shared margin. */
export function show(lines: readonly Line[]): string {
  const texts = redact(lines.map(({ prefix, text }) => prefix + text).join("\n")).split("\n");
  const margin = Math.min(...texts.map((text) => text.length - text.trimStart().length));
  return texts.map((text) => truncate(text.slice(margin), MAX_SHOWN_LENGTH)).join("\n");
}
