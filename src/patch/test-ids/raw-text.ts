import type { Span } from "../../code/source.ts";
import { detectEncoding, type Encoding } from "../../support/decode.ts";

/** A file's text with its byte-order mark and line ends, which can be edited without encoding any of it anew. */
export class RawText {
  readonly text: string;

  private constructor(
    readonly bytes: Uint8Array,
    private readonly encoding: Encoding,
  ) {
    this.text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  }

  /** Nothing for a binary file. */
  static of(bytes: Uint8Array): RawText | undefined {
    const encoding = detectEncoding(bytes);
    return encoding && new RawText(bytes, encoding);
  }

  /** The bytes with some spans replaced by ASCII text. */
  edited(edits: readonly (Span & { text: string })[]): Buffer {
    const parts: Uint8Array[] = [];
    let [offset, byte] = [0, 0];
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
      const kept = this.#sizeOf(offset, start);
      parts.push(this.bytes.subarray(byte, byte + kept), this.#encode(text));
      byte += kept + this.#sizeOf(start, end);
      offset = end;
    }
    return Buffer.concat([...parts, this.bytes.subarray(byte)]);
  }

  #sizeOf(start: number, end: number): number {
    if (this.encoding === "utf-8") return Buffer.byteLength(this.text.slice(start, end));
    return (end - start) * (this.encoding === "windows-1252" ? 1 : 2);
  }

  #encode(ascii: string): Buffer {
    if (!this.encoding.startsWith("utf-16")) return Buffer.from(ascii);
    const little = Buffer.from(ascii, "utf16le");
    return this.encoding === "utf-16le" ? little : little.swap16();
  }
}
