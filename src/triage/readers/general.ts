import { uniqueBy } from "../../support/collections.ts";
import { STACK_LINE } from "../detail/excerpt.ts";
import { frameIn, isForeignPath } from "../detail/frames.ts";
import { EXIT, type Line, type Output } from "../log/output.ts";
import type { Kind } from "../types.ts";
import { alarm, BOILERPLATE, HARMLESS, PROGRESS } from "./alarm.ts";
import { checkRunBy, workDoneBy } from "./purpose.ts";
import { matching, type Sighting } from "./reader.ts";
import { SIGNS } from "./signs.ts";
import { EXHAUSTION } from "./signs/machine.ts";
import type { Sign } from "./signs/sign.ts";
import { TALLY } from "./test-runs.ts";

/** How many lines from a step's end are searched, and how many count as its last. */
const WINDOW = { farthest: 1200, far: 300, near: 30, weak: 12 };
const EXCERPT_LINES = { usual: 14, most: 24 };
const WORTH_BY_ALARM = [0, 42, 52, 60, 70];

const ONLY_RELAYS = /did not complete successfully|exit(?:ed with)? (?:code|status)|(?:Command|Action) failed|--debug/i;
const ONLY_A_CODE = /^npm (?:ERR!|error) (?:code|errno) /;
const THROWN_BY_BUG = /\b(?:Type|Reference|Attribute|Name|Index)Error\b|SQLSTATE/;
/** How a runner with no reader of its own tends to sum up. */
const SAYS_TESTS_FAILED =
  /\b(?:tests?|specs?|scenarios?|suites?)(?:\(s\))? (?:have |has )?failed|failed tests?\b|(?:are|were) (?:failing tests|test failures)|[1-9]\d* (?:tests?|scenarios?|assertions?)\b.{0,40}\b[1-9]\d* fail/i;

/** A job that only sums up others: its script is left holding their results. */
const GATE = /["']failure["']|alls-green|(?:jobs?|checks?) (?:have |has )?(?:failed|did not (?:pass|succeed))/i;

/** A step's last lines, and from further back those that plainly state an error. */
function searched(lines: readonly Line[]): Line[] {
  return [
    ...lines.slice(-WINDOW.farthest, -WINDOW.far).filter((line) => alarm(line) >= 2),
    ...lines.slice(-WINDOW.far),
  ];
}

/** The sign that best explains how some lines end. */
export function findSign(
  lines: readonly Line[],
  signs: readonly Sign[] = SIGNS,
): { sign: Sign; line: Line } | undefined {
  const suspects = searched(lines).filter(({ text }) => text && !HARMLESS.test(text) && !BOILERPLATE.test(text));
  const told = suspects.filter(({ text }) => !STACK_LINE.test(text));
  // Far from the end, a line that raises no alarm was more likely let pass.
  const earlier = told.slice(0, -WINDOW.near).filter((line) => alarm(line) > 0);
  return (
    firstSign(told.slice(-WINDOW.near), signs, "strong") ??
    firstSign(told.slice(-WINDOW.weak), signs, "weak") ??
    firstSign(earlier, signs, "strong")
  );
}

function firstSign(lines: readonly Line[], signs: readonly Sign[], strength: Sign["strength"]) {
  for (const sign of signs.filter((candidate) => candidate.strength === strength)) {
    const telling = matching(lines, sign.pattern);
    const line = telling.find(({ text }) => !ONLY_A_CODE.test(text)) ?? telling[0];
    if (line) return { sign, line };
  }
  return undefined;
}

/** The lines that matter in the output of a tool that has no reader. */
export function readGeneral({ command, lines: all }: Output, step = ""): Sighting {
  const exit = all.findLast(({ text }) => EXIT.test(text));
  const lines = all.filter((line) => line !== exit && /[\p{L}\d]/u.test(line.text));
  const found = findSign(lines);
  const anchor = found?.line ?? likeliest(lines) ?? exit;
  const key = excerptAround(lines, anchor);
  const code = EXIT.exec(exit?.text ?? "")?.[1];
  const around = anchor ? lines.filter(({ index }) => Math.abs(index - anchor.index) <= 40) : [];
  const shown = key.length < 3 && exit ? [...key, exit] : key;
  return {
    kind:
      sumsUpFailedTests(lines) && found?.sign !== EXHAUSTION
        ? "test"
        : (found?.sign.kind ?? kindOfExit(code) ?? kindOfStep(command, step, lines, anchor)),
    tool: found?.sign.tool ?? /^([\w.-]+\/[\w./-]+)@/.exec(command)?.[1],
    message: anchor?.text ?? "The step failed and printed nothing",
    lines: around.filter((line) => line === anchor || STACK_LINE.test(line.text) || /^\s*File "/.test(line.text)),
    key: shown,
    isWhole: true,
    isConsequence: !found && lines.length < 30 && GATE.test(`${command}\n${anchor?.text ?? ""}`) ? true : undefined,
  };
}

function likeliest(lines: readonly Line[]): Line | undefined {
  const recent = searched(lines);
  const gradle = recent.findIndex(({ text }) => text.trim() === "* What went wrong:");
  if (gradle >= 0) return recent.slice(gradle + 1).find(({ text }) => !text.startsWith("> Task"));
  const scores = recent.map((line, at) => {
    const fromEnd = recent.length - 1 - at;
    // Unix tools complain as `name: what is wrong`, with no word for it.
    const own = Math.max(alarm(line), fromEnd === 0 && /^[a-z][\w./-]*: \S/.test(line.text) ? 1.5 : 0);
    return (ONLY_RELAYS.test(line.text) ? Math.min(own, 1.2) : own) - (fromEnd >= WINDOW.near ? 1.2 : 0);
  });
  const best = Math.max(...scores);
  // Of chained Python exceptions the last one ended the program.
  const at = recent.some(({ text }) => text.includes("Traceback (most"))
    ? scores.lastIndexOf(best)
    : scores.indexOf(best);
  return best > 0 ? recent[at] : lines.findLast(({ text }) => !BOILERPLATE.test(text));
}

/** The lines next to the anchor, those that raise an alarm with what follows them, and the last ones. */
function excerptAround(all: readonly Line[], anchor: Line | undefined): Line[] {
  const lines = all.slice(-WINDOW.farthest).filter((line) => line === anchor || !isNoise(line));
  const center = anchor ? lines.indexOf(anchor) : -1;
  const alarms = lines.map(alarm);
  const worth = (at: number) => {
    const fromEnd = lines.length - 1 - at;
    const offset = at - center;
    if (offset === 0) return 100;
    const nearAnchor = offset > 0 ? 66 - 4 * offset : 62 + 7 * offset;
    const introduces = (back: number) => (alarms[at - back] ?? 0) >= (lines[at - back]?.text.endsWith(":") ? 1 : 2);
    const explains = introduces(1) ? 44 : introduces(2) ? 36 : 0;
    const own = Math.max(WORTH_BY_ALARM[alarms[at] ?? 0] ?? 0, explains);
    return Math.max(nearAnchor, own - Math.min(fromEnd / 8, Math.abs(offset) / 4, 22), 56 - 5 * fromEnd);
  };
  const ranked = lines
    .map((line, at) => ({ line, worth: worth(at) }))
    .sort((a, b) => b.worth - a.worth || a.line.index - b.line.index);
  const isShort = lines.length <= EXCERPT_LINES.usual;
  const fresh = uniqueBy(ranked, ({ line }) => line.text.replace(/^[\d.]+ |^\S{0,12}\d\d:\d\d:\d\d\S*/, "").trim());
  return fresh
    .filter(({ worth }, rank) => isShort || (rank < EXCERPT_LINES.usual ? worth > 10 : worth >= 40))
    .slice(0, EXCERPT_LINES.most)
    .map(({ line }) => line)
    .sort((a, b) => a.index - b.index);
}

function isNoise({ text, isError }: Line): boolean {
  const frame = STACK_LINE.test(text) && (frameIn(text) ?? { path: /\/.*:\d+:\d+:$/.test(text) ? text : "<" });
  return BOILERPLATE.test(text) || (!isError && PROGRESS.test(text)) || (frame && isForeignPath(frame.path));
}

/** The shell's codes for a process that was killed, ran out of time, may not run, does not exist, or was told to end. */
function kindOfExit(code = ""): Kind | undefined {
  return (
    { 137: "resource", 124: "timeout", 126: "configuration", 127: "dependency", 143: "infrastructure" } as Record<
      string,
      Kind
    >
  )[code];
}

function sumsUpFailedTests(lines: readonly Line[]): boolean {
  return lines.slice(-WINDOW.weak).some(({ text }) => TALLY.test(text) && /[1-9]\d* fail|Failures: [1-9]/.test(text));
}

function kindOfStep(command: string, title: string, lines: readonly Line[], anchor: Line | undefined): Kind {
  const check = checkRunBy(command, title, lines);
  if (check) return check;
  const last = lines.slice(-WINDOW.near);
  if (last.some((line) => SAYS_TESTS_FAILED.test(line.text) && alarm(line) > 0)) return "test";
  const stated = anchor ? [anchor] : [];
  // The line that states the error may lie far above the ones in which a weak sign counts.
  const sign =
    firstSign(stated, SIGNS, "weak") ??
    firstSign(
      stated.filter(({ text }) => !THROWN_BY_BUG.test(text)),
      SIGNS,
      "vague",
    );
  return sign?.sign.kind ?? workDoneBy(command, title) ?? "other";
}
