import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { assetPath, IS_BUNDLED } from "../support/assets.ts";
import type { FlatTree } from "./flat-tree.ts";
import { type Grammar, grammarOf } from "./grammars.ts";
import { isTestFile } from "./paths.ts";

export interface ParseRequest {
  grammar: Grammar;
  text: string;
}

const MANY_FILES = 24;

/** The thread that parses while this one analyses, once it is started. */
export let parserThread: ParserThread | undefined;

/** Starts the thread if there are enough tests to repay that. There is none on a single core, or outside the bundle. */
export function prepareToParse(paths: readonly string[]): void {
  if (parserThread ?? (!IS_BUNDLED || availableParallelism() === 1)) return;
  let tests = 0;
  const typical = paths.find((path) => isTestFile(path) && ++tests > MANY_FILES);
  const grammar = typical && grammarOf(typical);
  if (!grammar) return;
  parserThread = new ParserThread();
  // An empty text has it load the grammar.
  void parserThread.parse(grammar, "");
}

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
