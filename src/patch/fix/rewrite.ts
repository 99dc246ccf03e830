import fs from "node:fs";
import { join } from "node:path";
import type { Edit } from "../../code/checks/check.ts";
import type { Worktree } from "../../repo/worktree.ts";
import { uniqueBy } from "../../support/collections.ts";
import { decodeText, detectEncoding } from "../../support/decode.ts";
import { encodeText } from "../../support/encode.ts";

/** Applies edits, whose offsets are into the decoded text. The file keeps its encoding and its line ends. */
export function editFile({ root, write }: Worktree, path: string, edits: readonly Edit[]): void {
  if (edits.length === 0) return;
  write(path, edited(fs.readFileSync(join(root, path)), edits));
}

export function edited(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const [encoding, text] = [detectEncoding(bytes), decodeText(bytes)];
  if (!encoding || text === undefined) return bytes;
  const raw = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const ends = raw.match(/\r\n?|\n/g) ?? [];
  const lastFirst = uniqueBy(edits, ({ start }) => start).sort((a, b) => b.start - a.start);
  const result = lastFirst.reduce((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
  let line = 0;
  const mark = raw.startsWith("\ufeff") ? "\ufeff" : "";
  return encodeText(mark + result.replaceAll("\n", () => ends[line++] ?? ends[0] ?? "\n"), encoding);
}
