import fs from "node:fs/promises";
import { join } from "node:path";
import type { Worktree } from "../../repo/worktree.ts";
import { detectEncoding } from "../../support/decode.ts";
import { encodeText } from "../../support/encode.ts";

/** Gives files a new decoded text for as long as `use` takes. */
export async function withTexts<Result>(
  worktree: Worktree,
  texts: ReadonlyMap<string, string>,
  use: () => Promise<Result>,
): Promise<Result> {
  const originals = new Map<string, Buffer>();
  try {
    for (const [path, text] of texts) {
      const original = await fs.readFile(join(worktree.root, path));
      originals.set(path, original);
      worktree.write(path, encodeLike(original, text));
    }
    return await use();
  } finally {
    for (const [path, original] of originals) worktree.write(path, original);
  }
}

/** Text in the encoding and with the line ends of `original`, so that a mutant differs from it in one place only. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const encoding = detectEncoding(original) ?? "utf-8";
  const before = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const after =
    (before.startsWith("\ufeff") ? "\ufeff" : "") + text.replaceAll("\n", /\r\n?|\n/.exec(before)?.[0] ?? "\n");
  return encodeText(after, encoding);
}
