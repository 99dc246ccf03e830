import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { assetPath, IS_BUNDLED } from "../support/assets.ts";
import type { FlatTree } from "./flat-tree.ts";
import { type Grammar, grammarOf } from "./grammars.ts";
import { isTestFile } from "./paths.ts";

export interface ParseRequest {
  id: number;
  grammar: Grammar;
  text: string;
  /** Nothing waits for it yet. */
  isAhead: boolean;
}

export interface ParseAnswer {
  id: number;
  tree: FlatTree;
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
  void parserThread.parse(grammar, "", true);
}

class ParserThread {
  readonly #worker = new Worker(assetPath("parser.js"));
  readonly #unsent: ParseRequest[] = [];
  readonly #waiting = new Map<number, (tree?: FlatTree) => void>();
  #lastId = 0;
  #hasFailed = false;

  constructor() {
    this.#worker.on("message", (answers: ParseAnswer[]) => {
      for (const { id, tree } of answers) {
        this.#waiting.get(id)?.(tree);
        this.#waiting.delete(id);
      }
      if (this.#waiting.size === 0) this.#worker.unref();
    });
    this.#worker.on("error", () => {
      this.#hasFailed = true;
      for (const resolve of this.#waiting.values()) resolve();
      this.#waiting.clear();
    });
    this.#worker.unref();
  }

  /** Gives nothing once the thread has failed, so that the caller parses for itself. */
  parse(grammar: Grammar, text: string, isAhead: boolean): Promise<FlatTree | undefined> {
    if (this.#hasFailed) return Promise.resolve(undefined);
    this.#worker.ref();
    const id = ++this.#lastId;
    // A message costs about as much as parsing a small file, so requests that are made together go together.
    if (this.#unsent.push({ id, grammar, text, isAhead }) === 1)
      queueMicrotask(() => this.#worker.postMessage(this.#unsent.splice(0)));
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }
}
