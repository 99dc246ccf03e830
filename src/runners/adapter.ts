import type { Language } from "../code/languages.ts";
import type { ProcessOptions } from "./process.ts";
import type { Place, Results, Selection, TestCommand } from "./types.ts";

/** One run, as an adapter sees it. */
export interface Job extends Omit<Selection, "files" | "args"> {
  command: TestCommand;
  place: Place;
  options: ProcessOptions;
  /** The command's folder, absolute. */
  cwd: string;
  /** The files that were asked for, from `cwd`. */
  files?: string[];
  args: readonly string[];
  /** An empty folder for reports. */
  scratch: string;
}

export interface Launch {
  argv: string[];
  env?: Record<string, string>;
  onLine?: ProcessOptions["onLine"];
  /** What the runner reported, or nothing if it left no report. Paths are absolute or from `cwd`. */
  read: () => Results | undefined;
  /** A run that leaves no report is judged by its exit code. */
  reportIsOptional?: boolean;
}

/** How a runner's command line is written, so that one found in a script can be taken apart. */
export interface Syntax {
  /** Matches the words that start it, joined by spaces. */
  start: RegExp;
  /** What stands for those words, where they need not be kept as written. */
  canonical?: string[];
  /** Flags whose value is the next word. */
  valued?: RegExp;
  /** Flags that watch, rewrite snapshots, stop early, or choose reporters or coverage. */
  dropped?: RegExp;
  /** Whether its plain words are paths of tests. */
  takesPaths?: boolean;
}

export interface Adapter {
  language?: Language;
  syntax?: Syntax;
  /** Set if it honours `Selection.seed`. Where one is known, a seed that swaps two tests. */
  firstSeed?: number;
  /** Output that says that the runner, or what it needs to start, is not installed. */
  notInstalled?: RegExp;
  launch: (job: Job) => Launch | Promise<Launch>;
  /** The words that a person adds to the command to run one test. `file` is from the command's folder. */
  rerun?: (test: { id: string; file?: string }) => string[];
}

export const SEPARATOR = " › ";

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A pattern for exactly these names. */
export function anyOf(names: readonly string[]): string {
  return `^(${names.map(escapeRegExp).join("|")})$`;
}

/** `words` if the condition holds: for optional arguments. */
export function when(condition: unknown, ...words: string[]): string[] {
  return condition === undefined || condition === false ? [] : words;
}

/** The part of a failure's text that comes before its trace. */
export function headline(details: string): string {
  return details.trim().split(/\n\s*(?:at |\n)/, 1)[0] ?? "";
}
