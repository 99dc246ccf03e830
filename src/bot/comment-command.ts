const MAX_LINE = 1000;
const FENCE = /^\s*(?:(?:[-*+]|\d{1,9}[.)])\s+)?(`{3,}(?!.*`)|~{3,})(.*)$/;
const RAW_BLOCK = /<!--|<(pre|code|blockquote)(?:[\s>]|$)/gi;
const COMMAND = /^ {0,3}\/qa(?:\s+(.*))?$/i;

/** What follows `/qa` on the first line that starts with it, quotes and code aside. Nothing if no line does. */
export function findCommandLine(body: string): string | undefined {
  let closes: ((line: string) => boolean) | undefined;
  for (const line of body.split(/\r\n?|\n/)) {
    if (closes) {
      if (closes(line)) closes = undefined;
      continue;
    }
    const command = COMMAND.exec(line.slice(0, MAX_LINE).trimEnd());
    if (command) return command[1] ?? "";
    closes = blockOpenedBy(line);
  }
  return undefined;
}

/** If the line opens a block whose lines are not the writer's own words, the test for that block's last line. */
function blockOpenedBy(line: string): ((line: string) => boolean) | undefined {
  const fence = FENCE.exec(line.slice(0, MAX_LINE))?.[1];
  if (fence) return (next) => next.trim().startsWith(fence) && /^(`+|~+)$/.test(next.trim());
  if (/^( {0,3}>| {4}|\t)/.test(line)) return undefined;

  const prose = line.replace(/`[^`]*`/g, "").toLowerCase();
  let closedAt = 0;
  for (const raw of prose.matchAll(RAW_BLOCK)) {
    if (raw.index < closedAt) continue;
    const end = raw[1] ? `</${raw[1]}>` : "-->";
    closedAt = prose.indexOf(end, raw.index);
    if (closedAt < 0) return (next) => next.toLowerCase().includes(end);
  }
  return undefined;
}

/** Splits at spaces, keeping what is in quotes or backticks together. Nothing is expanded. */
export function splitWords(line: string): string[] {
  const words = line.replace(/[“”]/g, '"').match(/(?:"[^"]*"|'[^']*'|`[^`]*`|\S)+/g) ?? [];
  return words.map((word) => word.replace(/(["'`])(.*?)\1/g, "$2"));
}
