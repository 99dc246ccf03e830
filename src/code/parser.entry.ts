import { on } from "node:events";
import { setFlagsFromString } from "node:v8";
import { type MessagePort, parentPort, receiveMessageOnPort } from "node:worker_threads";
import type { ParseAnswer, ParseRequest } from "./parser-thread.ts";
import { parseFlat } from "./tree-sitter.ts";

/** A message costs about as much as parsing a small file, so trees wait until they stand for this much text. */
const TEXT_IN_A_MESSAGE = 32 * 1024;

// Over a run of seconds, V8's optimiser would take more of a small machine than all the parsing does. These have it
// inline only the smallest functions, and keep to the hottest WebAssembly. They hold for the whole process, and set any
// earlier they would void Node's own code cache.
setFlagsFromString("--max-inlined-bytecode-size-cumulative=0");
setFlagsFromString("--wasm-tiering-budget=30000000");

const port = parentPort as MessagePort;

for await (const [queue] of on(port, "message") as AsyncIterable<[ParseRequest[]]>) {
  const answers: ParseAnswer[] = [];
  let textLength = 0;
  for (let request = takeNext(queue); request; request = takeNext(queue)) {
    answers.push({ id: request.id, tree: await parseFlat(request.grammar, request.text) });
    textLength += request.text.length;
    if (request.isAhead && queue.length > 0 && textLength < TEXT_IN_A_MESSAGE) continue;
    port.postMessage(answers.splice(0));
    textLength = 0;
  }
}

/** A file that the other thread is waiting for goes before those that it only reads ahead. */
function takeNext(queue: ParseRequest[]): ParseRequest | undefined {
  for (let more = receiveMessageOnPort(port); more; more = receiveMessageOnPort(port))
    queue.push(...(more.message as ParseRequest[]));
  const awaited = queue.findIndex(({ isAhead }) => !isAhead);
  return queue.splice(Math.max(awaited, 0), 1)[0];
}
