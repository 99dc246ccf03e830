import { on } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import type { ParseRequest } from "./parser-thread.ts";
import { parseFlat } from "./tree-sitter.ts";

const port = parentPort as MessagePort;

for await (const [{ grammar, text }] of on(port, "message") as AsyncIterable<[ParseRequest]>) {
  port.postMessage(await parseFlat(grammar, text));
}
