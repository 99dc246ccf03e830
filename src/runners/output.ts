import { StringDecoder } from "node:string_decoder";
import { stripVTControlCharacters } from "node:util";

const HEAD_BYTES = 64 * 1024;
const TAIL_BYTES = 512 * 1024;
const MAX_LINE = 64 * 1024;

/** The start and the end of a stream of any length. */
export class BoundedOutput {
  bytes = 0;
  readonly #head: Buffer[] = [];
  readonly #tail: Buffer[] = [];
  #tailBytes = 0;
  #dropped = 0;

  add(chunk: Buffer): void {
    const isHead = this.bytes < HEAD_BYTES;
    this.bytes += chunk.length;
    (isHead ? this.#head : this.#tail).push(chunk);
    if (!isHead) this.#tailBytes += chunk.length;
    if (this.#tailBytes > 2 * TAIL_BYTES) this.#trim();
  }

  text(): string {
    const gap = this.#dropped > 0 ? `\n[${this.#dropped.toLocaleString("en")} bytes left out]\n` : "";
    const text = Buffer.concat([...this.#head, Buffer.from(gap), ...this.#tail]).toString();
    return stripVTControlCharacters(text).replace(/\r\n?/g, "\n");
  }

  #trim(): void {
    const kept = Buffer.concat(this.#tail.splice(0)).subarray(-TAIL_BYTES);
    this.#dropped += this.#tailBytes - kept.length;
    this.#tail.push(kept);
    this.#tailBytes = kept.length;
  }
}

/** Turns chunks into lines, and cuts an endless one short. */
export function lineSplitter(onLine: (line: string) => void): (chunk: Buffer) => void {
  const decoder = new StringDecoder();
  let partial = "";
  return (chunk) => {
    const lines = (partial + decoder.write(chunk)).split(/\r?\n/);
    partial = (lines.pop() ?? "").slice(0, MAX_LINE);
    lines.forEach((line) => onLine(line));
  };
}
