import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { assetPath, IS_BUNDLED } from "../support/assets.ts";
import { lazy } from "../support/memo.ts";
import type { FlatTree } from "./flat-tree.ts";
import type { Grammar } from "./grammars.ts";

export interface ParseRequest {
  grammar: Grammar;
  text: string;
}

/** The thread that parses while this one analyses. There is none on a single core, or outside the bundle. */
export const parserThread = lazy(() => (IS_BUNDLED && availableParallelism() > 1 ? new ParserThread() : undefined));

class ParserThread {
  readonly #worker = new Worker(assetPath("parser.js"));
  readonly #unsent: ParseRequest[] = [];
  /** The thread answers in the order that it was asked. */
  readonly #waiting: ((tree?: FlatTree) => void)[] = [];
  #hasFailed = false;

  constructor() {
    this.#worker.on("message", (trees: FlatTree[]) => {
      for (const tree of trees) this.#waiting.shift()?.(tree);
      if (this.#waiting.length === 0) this.#worker.unref();
    });
    this.#worker.on("error", () => {
      this.#hasFailed = true;
      for (const resolve of this.#waiting.splice(0)) resolve();
    });
    this.#worker.unref();
  }

  /** Gives nothing once the thread has failed, so that the caller parses for itself. */
  parse(grammar: Grammar, text: string): Promise<FlatTree | undefined> {
    if (this.#hasFailed) return Promise.resolve(undefined);
    this.#worker.ref();
    // A message costs about as much as parsing a small file, so requests that are made together go together.
    if (this.#unsent.push({ grammar, text }) === 1)
      queueMicrotask(() => this.#worker.postMessage(this.#unsent.splice(0)));
    return new Promise((resolve) => this.#waiting.push(resolve));
  }
}
