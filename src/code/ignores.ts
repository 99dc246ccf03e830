/** An `assay-ignore RULE: reason` comment, for one of the rules that it names. */
export interface Ignore {
  rule: string;
  reason: string;
  /** Where the comment is. */
  line: number;
  /** The line that it speaks of: its own if code stands before it, else the next line of code. */
  target: number;
}

const DIRECTIVE = /(?:\/\/|\/\*|#|^\s*\*)\s*assay-ignore\s+([\w-]+(?:\s*,\s*[\w-]+)*)\s*:(.*)$/;
const NO_CODE = /^\s*($|\/\/|\/?\*|#(?!\[))/;

/** The ignores in a file. One that gives no reason does not count. */
export function findIgnores(text: string): Ignore[] {
  if (!text.includes("assay-ignore")) return [];
  const lines = text.split("\n");
  return lines.flatMap((line, index) => {
    const match = line.includes("assay-ignore") ? DIRECTIVE.exec(line) : null;
    const reason = match?.[2]?.replace(/\*\/.*$/, "").trim();
    if (!match || !reason || isInsideString(line.slice(0, match.index))) return [];
    let target = index;
    while (target < lines.length - 1 && NO_CODE.test(lines[target] ?? "")) target++;
    return (match[1] ?? "")
      .split(",")
      .map((rule) => ({ rule: rule.trim(), reason, line: index + 1, target: target + 1 }));
  });
}

function isInsideString(before: string): boolean {
  return /["'`]/.test(before.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1/g, ""));
}
