// The text of logs, for the model. It is read only when the model is asked, and never stored.
import type { Failure } from "../../report/failure.ts";
import { memoize } from "../../support/memo.ts";
import { blocksOf, type Chunks, decodeBlock } from "../log/blocks.ts";
import { cleanLine } from "../log/clean.ts";

const KEPT_BYTES = 2 * 2 ** 20;

export interface LogSource {
  /** The job, where it is known. */
  name?: string;
  open: () => Chunks | Promise<Chunks>;
}

/** The last pieces of a stream that make up `KEPT_BYTES`. */
class End<Piece extends { length: number }> {
  readonly pieces: Piece[] = [];
  #size = 0;

  add(piece: Piece): void {
    this.pieces.push(piece);
    this.#size += piece.length;
    while (this.#size - (this.pieces[0]?.length ?? 0) > KEPT_BYTES) this.#size -= this.pieces.shift()?.length ?? 0;
  }
}

/** For a stream that cannot be opened twice: passes it on, and keeps its end. */
export function keepingEnd(source: () => AsyncIterable<Uint8Array>): LogSource & { chunks: AsyncIterable<Uint8Array> } {
  const end = new End<Uint8Array>();
  async function* chunks() {
    for await (const chunk of source()) {
      end.add(chunk);
      yield chunk;
    }
  }
  return { chunks: chunks(), open: () => end.pieces };
}

/** Finds the cleaned end of the log that a failure came from. Where there is none, as in a zip, its excerpt serves. */
export function logFinder(sources: readonly LogSource[]): (failure: Failure) => Promise<string> {
  const textOf = memoize((source: LogSource) => readEnd(source).catch(() => ""));
  return async ({ jobs = [], excerpt }) => {
    const lines = excerpt.split("\n").map((line) => line.trim());
    const landmark = lines.reduce((longest, line) => (line.length > longest.length ? line : longest));
    for (const source of sources.filter(({ name }) => name === undefined || jobs.includes(name))) {
      const text = await textOf(source);
      if (text && (source.name !== undefined || text.includes(landmark))) return text;
    }
    return excerpt;
  };
}

async function readEnd({ open }: LogSource): Promise<string> {
  const end = new End<string>();
  for await (const block of blocksOf(await open())) end.add(block);
  const lines = decodeBlock(end.pieces.join("")).split("\n");
  return lines.map((line) => cleanLine(line)).join("\n");
}
