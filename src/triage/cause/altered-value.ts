import { diffArrays } from "diff";
import type { LoggedFailure } from "../types.ts";
import type { Edit } from "./edits.ts";

export interface AlteredValue {
  path: string;
  line: number;
  from: string;
  to: string;
}

type Swap = Pick<AlteredValue, "from" | "to">;

const MAX_LINES = 300;
const TOKEN = /\d+(?:\.\d+)?|[\p{L}\d_]+|\s+|./gu;
/** Any slip gives these, so finding them in a diff shows no intent. */
const COMMONPLACE = /^(?:true|false|null|nil|none|undefined|nan|-?[01]|\W*)$/i;

/** Where the change replaced the very value that a test expects with the one that it got. */
export function alteredValue({ expected, actual, testFile }: LoggedFailure, edits: Edit[]): AlteredValue | undefined {
  if (expected === undefined || actual === undefined) return undefined;
  const forwards = explained(expected, actual, edits);
  // Python's assertions do not say which side is the expected one.
  return forwards ?? (testFile?.endsWith(".py") ? explained(actual, expected, edits) : undefined);
}

function explained(expected: string, actual: string, edits: Edit[]): AlteredValue | undefined {
  const [from, to] = [unquoted(expected), unquoted(actual)];
  const whole = find({ from, to }, edits);
  if (whole) return whole;
  const parts = swapsBetween(from, to).map((swap) => find(swap, edits));
  return parts.includes(undefined) ? undefined : parts[0];
}

const unquoted = (value: string) => value.trim().replace(/^(["'`])(.*)\1$/s, "$2");
const tokensOf = (text: string) => text.slice(0, 1000).match(TOKEN) ?? [];

/** Each stretch in which two texts differ. */
function swapsBetween(before: string, after: string): Swap[] {
  const swaps: Swap[] = [];
  let open: Swap | undefined;
  for (const { added, removed, value } of diffArrays(tokensOf(before), tokensOf(after))) {
    const text = value.join("");
    if (!added && !removed && (!open || text.trim())) {
      open = undefined;
      continue;
    }
    if (!open) swaps.push((open = { from: "", to: "" }));
    if (!added) open.from += text;
    if (!removed) open.to += text;
  }
  return swaps.map(({ from, to }) => ({ from: from.trim(), to: to.trim() }));
}

/** An added line that is a removed one with just this swap made. */
function find({ from, to }: Swap, edits: Edit[]): AlteredValue | undefined {
  if (COMMONPLACE.test(from) || COMMONPLACE.test(to)) return undefined;
  const literal = from.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const value = new RegExp(String.raw`(?<![\p{L}\d_]|\d\.)${literal}(?![\p{L}\d_]|\.\d)`, "gu");
  for (const { path, added, removed } of edits) {
    const holders = removed.filter(({ text }) => text.search(value) >= 0).slice(0, MAX_LINES);
    const swapped = new Set(holders.map(({ text }) => text.replace(value, () => to)));
    const line = added.find(({ text }) => swapped.has(text))?.line;
    if (line) return { path, line, from, to };
  }
  return undefined;
}
