import { isUtf8 } from "node:buffer";
import { decodeWindows1252 } from "../../support/code-page.ts";
import { detectEncoding } from "../../support/decode.ts";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/**
 * Whole lines that end in `\n`, one character a byte. Most of a long log is dropped unread, and searching bytes is
 * several times quicker than decoding them first.
 */
export type Block = string;

export class BinaryLogError extends Error {}

const SNIFFED_BYTES = 8000;
const BLOCK_BYTES = 64 * 1024;
/** Lines are cut far shorter later; this only bounds what waits for a line's end. */
const MAX_LINE_BYTES = 16 * 1024;
const NOT_ASCII = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/** Cuts a log into blocks, whatever its encoding and line ends. Throws a `BinaryLogError` for what is not text. */
export async function* blocksOf(chunks: Chunks): AsyncGenerator<Block> {
  let rest = "";
  for await (const chunk of asUtf8(chunks)) {
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const text = rest + chunk.toString("latin1", at, at + BLOCK_BYTES);
      const end = endOfWholeLines(text);
      rest = text.slice(end, end + MAX_LINE_BYTES);
      if (end > 0) yield withLineFeeds(text.slice(0, end));
    }
  }
  if (rest) yield withLineFeeds(/[\r\n]$/.test(rest) ? rest : `${rest}\n`);
}

/** Tools of different encodings write to one log, and a line may be cut inside a character. */
export function decodeBlock(block: Block): string {
  const bytes = Buffer.from(block, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  return block.replace(NOT_ASCII, (found, utf8?: string) => {
    const part = Buffer.from(found, "latin1");
    return utf8 ? part.toString() : decodeWindows1252(part);
  });
}

function endOfWholeLines(text: string): number {
  // A carriage return at the very end may be the start of a CRLF.
  const end = text.lastIndexOf("\n") + 1 || (text.length > 2 ? text.lastIndexOf("\r", text.length - 3) + 1 : 0);
  const lastLine = end > 1 ? text.lastIndexOf("\n", end - 2) + 1 : 0;
  // Whether a line opens a step depends on the next one, so the two stay together.
  const opensStep = end - lastLine < MAX_LINE_BYTES / 2 && text.slice(lastLine, end).includes("##[group]Run ");
  return opensStep ? lastLine : end;
}

function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}

async function* asUtf8(chunks: Chunks): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  let convert: ((chunk: Uint8Array) => Buffer) | undefined;
  for await (const chunk of chunks) {
    if (convert) {
      yield convert(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < SNIFFED_BYTES) continue;
    convert = converterFor(head.subarray(0, SNIFFED_BYTES));
    yield withoutMark(convert(head));
  }
  if (!convert) yield withoutMark(converterFor(head)(head));
}

const withoutMark = (start: Buffer) => start.subarray(start.toString("latin1", 0, 3) === "\xef\xbb\xbf" ? 3 : 0);

function converterFor(sample: Buffer): (chunk: Uint8Array) => Buffer {
  const encoding = detectEncoding(sample);
  if (encoding === "utf-16le" || encoding === "utf-16be") {
    const decoder = new TextDecoder(encoding);
    return (chunk) => Buffer.from(decoder.decode(chunk, { stream: true }));
  }
  // A stray zero byte, as `find -print0` leaves, does not make a log binary.
  const controls = sample.filter((byte) => byte < 7 || (byte > 13 && byte < 27)).length;
  if (controls > sample.length * 0.03) throw new BinaryLogError();
  return (chunk) => Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
}
