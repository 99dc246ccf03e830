import { distance } from "fastest-levenshtein";
import { createHash } from "node:crypto";

/** `plural(1, "test")` is "1 test"; `plural(2, "test")` is "2 tests". */
export function plural(count: number, one: string, many = `${one}s`): string {
  // Not `toLocaleString`, whose first call takes as long as reviewing a small change.
  return `${String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",")} ${count === 1 ? one : many}`;
}

export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** Quotes someone's text inside a message. Renderers show what stands between backticks as code. */
export function quote(text: string, length = 100): string {
  return `\`${truncate(oneLine(text), length).replaceAll("`", "'")}\``;
}

/** The candidate that `word` is most likely a typo of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const ranked = [...candidates]
    .map((candidate) => ({ candidate, cost: distance(word.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.cost - b.cost);
  return ranked.find(({ cost }) => cost <= Math.max(2, word.length / 3))?.candidate;
}

/** A short stable digest of some values. */
export function digest(...parts: string[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 16);
}
