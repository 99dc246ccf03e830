import { on } from "node:events";
import { setFlagsFromString } from "node:v8";
import { type MessagePort, parentPort } from "node:worker_threads";
import type { FlatTree } from "./flat-tree.ts";
import type { ParseRequest } from "./parser-thread.ts";
import { parseFlat } from "./tree-sitter.ts";

const TREES_IN_A_MESSAGE = 16;

// Over a run of seconds, V8's optimiser would take more of a small machine than all the parsing does. These keep it to
// the hottest code. They hold for the whole process, and set any earlier they would void Node's own code cache.
setFlagsFromString("--no-turbo-inlining");
setFlagsFromString("--wasm-tiering-budget=30000000");

const port = parentPort as MessagePort;

for await (const [requests] of on(port, "message") as AsyncIterable<[ParseRequest[]]>) {
  while (requests.length > 0) {
    const trees: FlatTree[] = [];
    for (const { grammar, text } of requests.splice(0, TREES_IN_A_MESSAGE)) trees.push(await parseFlat(grammar, text));
    port.postMessage(trees);
  }
}
