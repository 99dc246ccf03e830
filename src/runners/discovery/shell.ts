import { parse } from "shell-quote";

/** Stands for text that only a running shell or workflow knows. */
export const UNKNOWN = "\u{FFFD}";

export interface ShellCommand {
  /** The words before any pipe or redirection, with known variables filled in. */
  words: string[];
  /** Those of the words that the shell would expand as globs. */
  globs: string[];
  text: string;
  /** It pipes, redirects or holds something unknown, so that `words` are not all of it. */
  needsShell: boolean;
  /** It follows `||`. */
  isFallback: boolean;
  /** It ends in `&`. */
  isBackground: boolean;
}

const QUOTED = String.raw`'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]`;
const SUBSTITUTION = String.raw`\$\((?:[^()]|\([^()]*\))*\)|\x60[^\x60]*\x60`;
const COMMENT_OR_QUOTED = new RegExp(String.raw`(?<=^|\s)#.*|(${QUOTED})`, "g");
const COMMAND = new RegExp(String.raw`(\|\|)|(?:${QUOTED}|${SUBSTITUTION}|[<>]&|&>|\|(?!\|)|[^;&|\n])+`, "g");
const BARE_VARIABLE = new RegExp(String.raw`${QUOTED}|\$\{?(\w+)\}?`, "g");
const KEYWORDS = /^(?:(?:if|then|elif|else|do|while|until|time|exec|!)\s+|[({]\s*)+/;
const MAX_SCRIPT = 50_000;

/** The commands of a shell script in order, whatever conditions they stand under. Nothing is run. */
export function shellCommands(script: string, variables: Record<string, string> = {}): ShellCommand[] {
  const known = new Map(Object.entries(variables));
  const source = script
    .slice(0, MAX_SCRIPT)
    .replace(/\$\{\{[^}]{0,500}\}\}/g, UNKNOWN)
    .replace(COMMENT_OR_QUOTED, "$1")
    .replaceAll("\\\n", " ");
  const commands: ShellCommand[] = [];
  let isFallback = false;
  for (const { 0: segment, 1: or, index } of source.matchAll(COMMAND)) {
    const text = segment
      .trim()
      .replace(KEYWORDS, "")
      .replace(/^([^(]*)\)$/, "$1");
    if (!or && text) {
      const end = index + segment.length;
      const isBackground = source[end] === "&" && source[end + 1] !== "&";
      const command = { ...wordsOf(text, known), text, isFallback, isBackground };
      const [, name, value = ""] = /^(?:export )?(\w+)=(.*)$/.exec(command.words.join(" ")) ?? [];
      // Of several assignments the first is the default, and later ones tend to be special cases.
      if (name && command.words.length <= 2 && !known.has(name)) known.set(name, value);
      commands.push(command);
    }
    isFallback = Boolean(or);
  }
  return commands;
}

function wordsOf(text: string, known: Map<string, string>): Pick<ShellCommand, "words" | "globs" | "needsShell"> {
  const plain = text
    .replace(new RegExp(SUBSTITUTION, "g"), UNKNOWN)
    .replace(/"?\$(?:[@*]|\{@\})"?/g, "")
    .replace(/\$\{\w+:?-([^{}]*)\}/g, "$1")
    .replace(/\s[\d&]>/g, " >")
    // Outside quotes, a variable's value is split into words.
    .replace(
      BARE_VARIABLE,
      (match, name?: string) => known.get(name ?? "")?.replace(/[^\w\s./,=:@+-]/g, "\\$&") ?? match,
    );
  const words: string[] = [];
  const globs: string[] = [];
  try {
    for (const entry of parse(plain, (name) => known.get(name) ?? UNKNOWN)) {
      if (typeof entry !== "string" && !("pattern" in entry)) return { words, globs, needsShell: true };
      words.push(typeof entry === "string" ? entry : entry.pattern);
      if (typeof entry !== "string") globs.push(entry.pattern);
    }
  } catch {
    return { words: [UNKNOWN], globs, needsShell: true };
  }
  return { words: words.filter(Boolean), globs, needsShell: words.some((word) => word.includes(UNKNOWN)) };
}
