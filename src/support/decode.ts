import { isUtf8 } from "node:buffer";
import { decodeWindows1252 } from "./code-page.ts";
import { memoize } from "./memo.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

const SAMPLE_BYTES = 8000;

const decoderOf = memoize((encoding: Encoding) => new TextDecoder(encoding));

/** The encoding of a whole file, or nothing for a binary one. Bytes that are not UTF-8 are taken as Windows-1252. */
export function detectEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (sample.includes(0)) return unmarkedUtf16(sample);
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Mostly-ASCII text in UTF-16 has a zero in every other byte, and hardly any between. */
function unmarkedUtf16(sample: Uint8Array): Encoding | undefined {
  let even = 0;
  let odd = 0;
  sample.forEach((byte, index) => {
    if (byte === 0 && index % 2 === 0) even++;
    else if (byte === 0) odd++;
  });
  const most = sample.length * 0.4;
  const few = sample.length * 0.01;
  if (odd > most && even <= few) return "utf-16le";
  return even > most && odd <= few ? "utf-16be" : undefined;
}

/** A file's text with no byte-order mark and `\n` line ends, or nothing for a binary file. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const encoding = detectEncoding(bytes);
  if (!encoding) return undefined;
  const text = encoding === "windows-1252" ? decodeWindows1252(bytes) : decoderOf(encoding).decode(bytes);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
