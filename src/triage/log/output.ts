import { groupBy } from "../../support/collections.ts";
import { atStart } from "../patterns.ts";
import { cleanLine } from "./clean.ts";

export interface Line {
  /** Its place in the step's output. */
  index: number;
  /** What the tool printed. */
  text: string;
  /** What a wrapper such as Docker or a workspace runner put before that. */
  prefix: string;
  /** The runner marked it with `##[error]`. */
  isError: boolean;
}

/** What a step printed, without the runner's echo of its script and settings. */
export interface Output {
  /** The step's script, or the action that it used. */
  command: string;
  lines: Line[];
}

export const EXIT = /^(?:Process completed with exit code|\S+ exited with code) '?(-?\d+)/;

/** A step is bounded in bytes already. This bounds one of very short lines. */
const LINES_AT_EACH_END = 30_000;

const WRAPPERS = [
  /#\d{1,4} \d{1,5}\.\d{1,3}(?: |$)/, // docker build
  /(?:\.|[\w.@-]{1,60}(?:\/[\w.@-]{1,60}){1,6}|\.\.\.\S{1,60}) [a-z][\w:-]{1,40}:(?: |$)/, // pnpm -r
  /[\w-]{1,40} (?:test|lint|build|typecheck)[\w:-]{0,30}:(?: |$)/, // pnpm -r, in a top folder
  /[@a-z/][\w./@-]{0,80}:(?:test|lint|build|type|check|format|e2e|ci)[\w:-]{0,30}:(?: |$)/, // turbo
  /@[\w.-]{1,40}\/[\w.-]{1,60}:(?: |$)/, // lerna, nx
  /[a-z][\w.-]{1,60}[-_]\d{1,2} {1,30}\|(?: |$)/, // docker compose
  /\[\d\](?: |$)/, // concurrently
  /\[[\w .()-]{1,80} #\d+-\d+\](?: |$)/, // webdriverio
  /(?:➤ YN0000: )?\[@[\w./-]{1,80}\]:(?: |$)/, // yarn workspaces
];
const WRAPPER = atStart(...WRAPPERS);
const RUNNER_MARK = /^(?:##\[(\w+)\]|::(error|warning|notice|group|endgroup)(?: [^:]{0,500})?::)/;
const QUIET_MARKS = new Set(["endgroup", "debug", "section"]);

export function outputOf(text: string, columns = ""): Output {
  const all = text.split("\n");
  const kept =
    all.length > 2 * LINES_AT_EACH_END ? [...all.slice(0, LINES_AT_EACH_END), ...all.slice(-LINES_AT_EACH_END)] : all;
  const cleaned = kept.map((line) => cleanLine(line, columns));
  const { command, length } = headerOf(cleaned);
  const lines: Line[] = [];
  for (const whole of withoutKeys(cleaned.slice(length))) {
    const [marked = "", runnerMark, commandMark] = RUNNER_MARK.exec(whole) ?? [];
    const mark = runnerMark ?? commandMark ?? "";
    if (QUIET_MARKS.has(mark)) continue;
    const rest = whole.slice(marked.length);
    const prefix = WRAPPER.exec(rest)?.[0] ?? "";
    const label = mark === "warning" && !/warn/i.test(rest) ? "Warning: " : "";
    lines.push({ index: 0, text: label + rest.slice(prefix.length), prefix, isError: mark === "error" });
  }
  const ordered = untangle(lines);
  ordered.forEach((line, index) => (line.index = index));
  return { command, lines: ordered };
}

/** An excerpt may skip the line that opens a private key, after which nothing would show the rest to be one. */
function withoutKeys(lines: string[]): string[] {
  let isInKey = false;
  return lines.filter((line) => {
    const isSecret = isInKey && /(?:^|\s)(?:[A-Za-z\d+/]{16,80}={0,2}|[A-Za-z\d+/]{2,16}={1,2})$/.test(line);
    isInKey = isSecret || /PRIVATE KEY(?: BLOCK)?-----$/.test(line) || (isInKey && /^(?:[\w-]+: |$)/.test(line));
    return !isSecret;
  });
}

function headerOf(lines: string[]): { command: string; length: number } {
  const title = /^##\[group\]Run (.*)/.exec(lines[0] ?? "")?.[1];
  if (title === undefined) return { command: "", length: 0 };
  const end = lines.indexOf("##[endgroup]");
  const echo = lines.slice(1, Math.max(end, 1));
  const settings = echo.findIndex((line) => /^(?:shell: |with:$|env:$)/.test(line));
  if (settings < 0) return { command: title, length: end === 2 && echo[0] === title ? 3 : 1 };
  return { command: echo.slice(0, settings).join("\n") || title, length: end + 1 };
}

/** Parallel tasks print between each other's lines. This puts each task's lines together, in order of their ends. */
function untangle(lines: Line[]): Line[] {
  const taskOf = ({ prefix }: Line) => (prefix.startsWith("#") ? prefix.split(" ", 1)[0] : prefix.trimEnd());
  const ordered: Line[][] = [];
  let run: Line[] = [];
  const flush = () => {
    ordered.push(...[...groupBy(run.reverse(), taskOf).values()].reverse().map((task) => task.reverse()));
    run = [];
  };
  for (const line of lines) {
    if (line.prefix) {
      run.push(line);
    } else {
      if (run.length > 0) flush();
      ordered.push([line]);
    }
  }
  flush();
  return ordered.flat();
}
