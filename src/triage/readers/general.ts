import { STACK_LINE, STATES_ERROR } from "../detail/excerpt.ts";
import { frameIn, isForeignPath } from "../detail/frames.ts";
import type { Line, Output } from "../log/output.ts";
import type { Kind } from "../types.ts";
import type { Sighting } from "./reader.ts";
import { COMMAND_KINDS, type Sign, SIGNS } from "./signs.ts";

/** How many lines from a step's end are searched, and how many count as its last. */
const WINDOW = { far: 300, near: 30, weak: 12 };
const EXCERPT_LINES = 15;

const EXIT = /^(?:Process completed with exit code|\S+ exited with code) '?(-?\d+)/;
/** What wrappers say when the program inside them fails. */
const BOILERPLATE =
  /^\s*(?:npm (?:ERR!|error)(?:$| (?:A complete log|Lifecycle script|code (?:\d|ELIFE)|path |workspace |location |command (?:failed|sh)|errno \d|Failed at|This is probably| +\/))|ELIFECYCLE|ERR_PNPM_RECURSIVE_RUN_FIRST|Exit status \d|error Command failed with exit|info Visit https|error: script ".*" exited|g?make(?:\[\d+\])?: (?:\*\*\* \[|Leaving)|Node\.js v\d|\[ERROR\](?:$| (?:-> \[Help|To see the full|Re-run Maven|For more information|\[Help|After correcting))|\[INFO\] (?:-|Total time|Finished at|BUILD)|> (?:Run with|Get more help)|\* (?:Try|Get more help)|FAILURE: Build |BUILD FAILED|\d+ actionable tasks|The process '.*' failed with exit code|ERROR +run failed|ninja: build stopped)/;
const HARMLESS =
  /^\W{0,6}(?:npm )?(?:warn(?:ing)?|notice|deprecat\w+|debug|hint|note)\b|Warning: |\bretrying\b|will retry|^\s*(?:[✓✔✅+]|ok |PASS|\(pass\)|Compiling |Downloading |Collecting |echo |\d+ \|)|^#\d+ \[/i;
const ALARMS =
  /\b(?:error|fatal|panic|failed|failure|exception)\b\]?[:!]|^\W{0,4}(?:error|fatal|fail|failed|E:)(?:\s|$)|[❌✗✘✖⨯]|\bERR!|\bERR_[A-Z]|\bFAIL(?:ED)?\b/i;
const COMPLAINS =
  /\b(?:errors?|fail(?:s|ed|ure)?|cannot|can't|couldn't|could not|unable to|not found|no such|invalid|missing|denied|refused|unexpected|must|exceeds?|mismatch|not (?:allowed|supported|exist)|does not|aborted|segmentation fault)\b/i;
const COUNTS_NONE = /\b(?:0|no) (?:errors?|fail)|\b(?:errors?|fail\w*)"?[:=] ?0\b/i;
/** A job that only sums up others: its script is left holding their results. */
const GATE = /["']failure["']|alls-green|(?:jobs?|checks?) (?:have |has )?(?:failed|did not (?:pass|succeed))/i;

/** The sign that best explains how some lines end. */
export function findSign(
  lines: readonly Line[],
  signs: readonly Sign[] = SIGNS,
): { sign: Sign; line: Line } | undefined {
  const suspects = lines
    .slice(-WINDOW.far)
    .filter(({ text }) => text && !HARMLESS.test(text) && !BOILERPLATE.test(text));
  const strong = signs.filter(({ isWeak }) => !isWeak);
  const rounds = [
    [strong, WINDOW.near],
    [signs.filter(({ isWeak }) => isWeak), WINDOW.weak],
    [strong, WINDOW.far],
  ] as const;
  const told = suspects.filter(({ text }) => !STACK_LINE.test(text));
  for (const [candidates, count] of rounds) {
    const last = told.slice(-count);
    for (const sign of candidates) {
      const line = last.find(({ text }) => sign.pattern.test(text));
      if (line) return { sign, line };
    }
  }
  return undefined;
}

/** Whether a line says that something failed, in a log that has no runner to say so. */
export const isAlarm = ({ text }: Line) =>
  (STATES_ERROR.test(text) || ALARMS.test(text) || BOILERPLATE.test(text)) &&
  !HARMLESS.test(text) &&
  !COUNTS_NONE.test(text) &&
  !/^\[INFO/.test(text);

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
    kind: found?.sign.kind ?? kindOfExit(code) ?? kindOfCommand(command, step, lines),
    tool: found?.sign.tool ?? /^([\w.-]+\/[\w./-]+)@/.exec(command)?.[1],
    message: anchor?.text ?? "The step failed and printed nothing",
    lines: [
      ...new Set([...shown, ...around.filter(({ text }) => STACK_LINE.test(text) || /^\s*File "/.test(text))]),
    ].sort((a, b) => a.index - b.index),
    key: shown,
    isWhole: true,
    isConsequence: !found && lines.length < 30 && GATE.test(`${command}\n${anchor?.text ?? ""}`) ? true : undefined,
  };
}

/** How strongly a line speaks of the failure. */
function alarm(line: Line): number {
  const { text, isError } = line;
  if (BOILERPLATE.test(text)) return 0;
  if (isError) return 4;
  if (HARMLESS.test(text) || COUNTS_NONE.test(text) || STACK_LINE.test(text)) return 0;
  if (STATES_ERROR.test(text)) return 3;
  return ALARMS.test(text) ? 2 : Number(COMPLAINS.test(text));
}

function likeliest(lines: readonly Line[]): Line | undefined {
  const recent = lines.slice(-WINDOW.far);
  const score = (line: Line, at: number) => {
    const isWrapper = /did not complete successfully|exit (?:code|status)|Command failed/i.test(line.text);
    return (isWrapper ? Math.min(alarm(line), 1.5) : alarm(line)) - (at < recent.length - WINDOW.near ? 1.2 : 0);
  };
  const scores = recent.map(score);
  const best = Math.max(...scores);
  // Of chained Python exceptions the last one ended the program.
  const at = recent.some(({ text }) => text.includes("Traceback (most"))
    ? scores.lastIndexOf(best)
    : scores.indexOf(best);
  return best > 0 ? recent[at] : lines.findLast(({ text }) => !BOILERPLATE.test(text));
}

function excerptAround(all: readonly Line[], anchor: Line | undefined): Line[] {
  const isNoise = (line: Line) => {
    const frame = STACK_LINE.test(line.text) && (frameIn(line.text) ?? { path: "<" });
    return line !== anchor && (BOILERPLATE.test(line.text) || (frame && isForeignPath(frame.path)));
  };
  const lines = all.slice(-4 * WINDOW.far).filter((line) => !isNoise(line));
  const center = anchor ? lines.indexOf(anchor) : -1;
  const alarms = lines.map(alarm);
  const seen = new Set<string>();
  const worth = (line: Line, at: number) => {
    const fromEnd = lines.length - 1 - at;
    const offset = at - center;
    const essence = line.text.replace(/^[\d.]+ /, "").trim();
    if (offset === 0) return 100;
    if (seen.has(essence)) return 0;
    if (fromEnd < WINDOW.near * 2 || Math.abs(offset) < 8) seen.add(essence);
    const nearAnchor = offset > 0 ? 62 - 4 * offset : 62 + 7 * offset;
    const explains = Math.max(alarms[at - 1] ?? 0, alarms[at - 2] ?? 0) >= 2 ? 32 : 0;
    const own = Math.max([0, 38, 52, 60, 70][alarms[at] ?? 0] ?? 0, explains) - Math.min(fromEnd / 8, 22);
    return Math.max(nearAnchor, own, 56 - 5 * fromEnd, 1 / (fromEnd + 2));
  };
  return lines
    .map((line, at) => ({ line, worth: worth(line, at) }))
    .filter((entry) => entry.worth > 0)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, EXCERPT_LINES)
    .map(({ line }) => line)
    .sort((a, b) => a.index - b.index);
}

/** The shell's codes for a process that was killed, that `timeout` stopped, and that does not exist. */
function kindOfExit(code = ""): Kind | undefined {
  return ({ 137: "resource", 124: "timeout", 127: "dependency" } as Record<string, Kind>)[code];
}

function kindOfCommand(command: string, step: string, lines: readonly Line[]): Kind {
  const script = lines.findLast(({ text }) => /^[>$] (?!\S+@\S* |Task )\w/.test(text))?.text;
  const hints = [
    script,
    command.split("\n").length <= 3 ? command : undefined,
    command.startsWith(step) ? undefined : step,
  ];
  const kinds = hints.map((hint) => hint && COMMAND_KINDS.find(([, pattern]) => pattern.test(hint))?.[0]);
  const saysTestsFailed = lines
    .slice(-WINDOW.near)
    .some(({ text }) => /\btests?(?:\(s\))? failed|failed tests?\b/i.test(text) && !COUNTS_NONE.test(text));
  return kinds.find((kind): kind is Kind => Boolean(kind)) ?? (saysTestsFailed ? "test" : "other");
}
