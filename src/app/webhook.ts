import type { IncomingMessage } from "node:http";
import * as z from "zod";
import { describeError } from "../support/errors.ts";
import type { Answer } from "./http.ts";
import { accept } from "./inbox.ts";
import type { Services } from "./services.ts";

/** GitHub sends nothing larger. */
const MAX_BODY_BYTES = 25 * 2 ** 20;
/** A body is held before its signature can be checked, so strangers together may fill only this much. */
const MAX_HELD_BYTES = 8 * MAX_BODY_BYTES;

const Headers = z.object({
  "x-github-event": z.string().max(100).min(1),
  "x-github-delivery": z.string().max(200).min(1),
});
const Payload = z.looseObject({});

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const tooLarge = () => new Refusal(413, "The body is over 25 MB.");
const unsigned = () => new Refusal(401, "The signature does not match WEBHOOK_SECRET.");

/** Verifies a delivery, stores the work that it asks for, and only then answers. */
export async function receiveWebhook(request: IncomingMessage, services: Services): Promise<Answer> {
  const { log, metrics } = services;
  const stopTimer = metrics.acknowledgement.startTimer();
  const headers = Headers.safeParse(request.headers).data;
  const about = { delivery: headers?.["x-github-delivery"], event: headers?.["x-github-event"] };
  try {
    const body = await readVerified(request, services);
    if (!about.delivery || !about.event) throw new Refusal(400, "X-GitHub-Event or X-GitHub-Delivery is missing.");
    const result = await accept({ id: about.delivery, event: about.event, payload: parsePayload(body) }, services);
    metrics.deliveries.inc({ result });
    log(result === "ignored" ? "debug" : "info", "Delivery accepted", { ...about, result });
    return { status: 202, body: result };
  } catch (error) {
    const isRefusal = error instanceof Refusal;
    metrics.deliveries.inc({ result: isRefusal ? "refused" : "failed" });
    if (!isRefusal) services.events.emit("missed");
    log(isRefusal ? "warn" : "error", "Delivery not accepted", { ...about, error: describeError(error) });
    return isRefusal
      ? { status: error.status, body: error.message }
      : { status: 503, body: "The queue is not available." };
  } finally {
    stopTimer();
  }
}

async function readVerified(request: IncomingMessage, { app }: Services): Promise<string> {
  if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge();
  const signature = String(request.headers["x-hub-signature-256"]);
  if (!/^sha256=[0-9a-f]{64}$/.test(signature)) throw unsigned();
  const body = await readBody(request);
  if (!body) throw new Refusal(400, "The body is empty.");
  if (!(await app.verify(body, signature))) throw unsigned();
  return body;
}

let heldBytes = 0;

async function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      heldBytes += chunk.length;
      if (size > MAX_BODY_BYTES) throw tooLarge();
      if (heldBytes > MAX_HELD_BYTES) throw new Refusal(429, "Too many large bodies are arriving at once.");
    }
    return Buffer.concat(chunks).toString();
  } catch (error) {
    // A sender that is cut off in mid-body sees a reset, not our answer.
    request.resume();
    throw error instanceof Refusal ? error : new Refusal(400, "The body was cut short.");
  } finally {
    heldBytes -= size;
  }
}

function parsePayload(body: string): object {
  try {
    return Payload.parse(JSON.parse(body));
  } catch {
    throw new Refusal(400, "The body is not a JSON object.");
  }
}
