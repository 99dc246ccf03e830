import { type Block, decodeBlock } from "./blocks.ts";

const HEAD_BYTES = 64 * 1024;
const TAIL_BYTES = 2 * 1024 * 1024;
const MIDDLE_BYTES = 2 * 1024 * 1024;

/** How tools open a failure, in UTF-8 bytes. It only chooses what to keep, so it may be loose. */
const FAILURE_CUE =
  /FAIL|not ok|\(fail\)|rror(?:\[E| TS| CS)|: error|icked at|Failed |\xe2(?:\x97\x8f |\x9c[\x95-\x98])|\[error\]/;

/** A step's output in bounded memory: its start, its end, and between them the parts that look like failures. */
export class StepText {
  readonly #kept: Block[] = [];
  #keptBytes = 0;
  #tail: Block[] = [];
  #tailBytes = 0;
  /** The block before a failure and the one after it may hold part of it. */
  #skipped: Block = "";
  #followsFailure = false;

  get size(): number {
    return this.#keptBytes + this.#tailBytes;
  }

  add(block: Block): void {
    if (!block) return;
    this.#tail.push(block);
    this.#tailBytes += block.length;
    if (this.#tailBytes < TAIL_BYTES * 1.25) return;
    let count = 0;
    for (const oldest of this.#tail) {
      if (this.#tailBytes - oldest.length < TAIL_BYTES) break;
      this.#tailBytes -= oldest.length;
      this.#sift(oldest);
      count++;
    }
    this.#tail = this.#tail.slice(count);
  }

  /** Its last lines, of about this many bytes. */
  end(bytes: number): Block {
    let text = "";
    for (let at = this.#tail.length - 1; at >= 0 && text.length <= bytes; at--) text = (this.#tail[at] ?? "") + text;
    return text.length > bytes ? text.slice(text.indexOf("\n", text.length - bytes) + 1) : text;
  }

  decode(): string {
    return decodeBlock([...this.#kept, ...this.#tail].join(""));
  }

  #sift(block: Block): void {
    if (this.#keptBytes >= HEAD_BYTES + MIDDLE_BYTES) return;
    const hasFailure = FAILURE_CUE.test(block);
    if (hasFailure || this.#followsFailure || this.#keptBytes < HEAD_BYTES) {
      this.#kept.push(this.#skipped, block);
      this.#keptBytes += this.#skipped.length + block.length;
      this.#skipped = "";
    } else {
      this.#skipped = block.slice(block.indexOf("\n", block.length - 4096) + 1);
    }
    this.#followsFailure = hasFailure;
  }
}
