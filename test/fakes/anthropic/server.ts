// A stand-in for Anthropic's Messages API on loopback. A script decides each reply.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { text as readText } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { MODELS, validate } from "./validate.ts";

export const API_KEY = "stand-in-key-0123456789";

/** A valid request, as a script sees it. */
export interface Call {
  body: ReturnType<typeof validate>["body"];
  model: string;
  system: string;
  /** The first user message. */
  prompt: string;
  /** The fields of the answer that is asked for. */
  fields: string[];
  /** What the tools have returned so far, oldest first. */
  toolResults: { content: string; is_error?: boolean }[];
}

export interface Reply {
  json?: unknown;
  text?: string;
  tools?: { name: string; input: unknown }[];
  stop?: string;
  usage?: Record<string, number>;
  /** An HTTP error or, with `midStream`, an error event. */
  error?: { status: number; message?: string; headers?: Record<string, string>; midStream?: boolean };
  /** Goes quiet for good, or drops the connection, at that point. */
  fault?: "silent-before-headers" | "silent-mid-stream" | "dropped-mid-stream";
  /** Sent as it is, with status 200. */
  raw?: string;
}

export type Script = (call: Call, index: number) => Reply | Promise<Reply>;

const ERROR_TYPES = {
  400: "invalid_request_error",
  401: "authentication_error",
  402: "billing_error",
  403: "permission_error",
  404: "not_found_error",
  429: "rate_limit_error",
  529: "overloaded_error",
};

const errorBody = ({ status, message = "Error" }) => ({
  type: "error",
  error: { type: ERROR_TYPES[status] ?? "api_error", message },
});
const tokensIn = (value) => Math.ceil(JSON.stringify(value ?? "").length / 4);

/** Starts the stand-in for the current test. A list is replied in order, and its last entry repeats. */
export async function startAnthropic(script: Script | Reply[]) {
  const calls: Call[] = [];
  const state = { requests: 0, running: 0, mostAtOnce: 0 };
  const signatures = new Set<string>();
  const cachedPrefixes = new Set<string>();
  const replyTo = Array.isArray(script) ? (_, index) => script[index] ?? script.at(-1) : script;

  async function decide(request): Promise<{ reply: Reply; body?: Call["body"] }> {
    const refuse = (status, message) => ({ reply: { error: { status, message } } });
    const { body, problem } = validate(await readText(request), signatures);
    if (request.method !== "POST" || request.url !== "/v1/messages") return refuse(404, "Not found");
    const key = request.headers["x-api-key"] ?? request.headers.authorization?.replace("Bearer ", "");
    if (key !== API_KEY) return refuse(401, "invalid API key");
    if (!request.headers["anthropic-version"]) return refuse(400, "anthropic-version: header is required");
    if (!body) return refuse(400, problem);
    if (!MODELS.includes(body.model)) return refuse(404, `model: ${body.model}`);
    const call = callOf(body);
    return { reply: await replyTo(call, calls.push(call) - 1), body };
  }

  /** Tools and system are billed as the prompt cache would bill them, when they are marked for it. */
  function promptUsage({ model, tools, system, messages }) {
    const prefix = JSON.stringify([model, tools, system]);
    const marked = system?.at(-1).cache_control ? tokensIn(prefix) : 0;
    const isHit = cachedPrefixes.has(prefix);
    cachedPrefixes.add(prefix);
    return {
      input_tokens: tokensIn(messages) + tokensIn(prefix) - marked,
      cache_creation_input_tokens: isHit ? 0 : marked,
      cache_read_input_tokens: isHit ? marked : 0,
    };
  }

  const server = http.createServer(async (request, response) => {
    state.requests++;
    state.mostAtOnce = Math.max(state.mostAtOnce, ++state.running);
    const { reply, body } = await decide(request);
    state.running--;
    if (reply.fault === "silent-before-headers") return;
    if (reply.error && !reply.error.midStream) {
      response.writeHead(reply.error.status, { "content-type": "application/json", ...reply.error.headers });
      return response.end(JSON.stringify(errorBody(reply.error)));
    }
    response.writeHead(200, { "content-type": "text/event-stream" });
    if (reply.raw !== undefined) return response.end(reply.raw);
    const signature = randomUUID();
    signatures.add(signature);
    stream(response, reply, { model: body.model, signature, usage: { ...promptUsage(body), ...reply.usage } });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });

  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    env: { ANTHROPIC_API_KEY: API_KEY, ANTHROPIC_BASE_URL: url },
    calls,
    /** `requests` counts rejected ones too. */
    state,
    /** Everything that reached the model, to look for what must not. */
    received: () => JSON.stringify(calls.map(({ body }) => body)),
  };
}

function callOf(body): Call {
  const textOf = (content = []) => content.map((block) => block.text ?? "").join("\n");
  return {
    body,
    model: body.model,
    system: textOf(body.system),
    prompt: textOf(body.messages[0].content),
    fields: Object.keys(body.output_config?.format?.schema.properties ?? {}),
    toolResults: body.messages.flatMap(({ content }) => content).filter(({ type }) => type === "tool_result"),
  };
}

function stream(response: http.ServerResponse, reply: Reply, { model, signature, usage }) {
  const send = (event) => response.write(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
  const message = { id: `msg_${signature}`, type: "message", role: "assistant", model, content: [], stop_reason: null };
  send({ type: "message_start", message: { ...message, usage: { ...usage, output_tokens: 1 } } });
  send({ type: "ping" });
  if (reply.fault === "silent-mid-stream") return;
  if (reply.fault === "dropped-mid-stream") return response.socket.end();
  if (reply.error) {
    send(errorBody(reply.error));
    return response.end();
  }

  const text = reply.text ?? JSON.stringify(reply.json);
  const pieces = (whole: string) => whole.match(/[^]{1,200}/gu) ?? [];
  const blocks = [
    [{ type: "thinking", thinking: "", signature: "" }, [{ type: "signature_delta", signature }]],
    ...(text ? [[{ type: "text", text: "" }, pieces(text).map((text) => ({ type: "text_delta", text }))]] : []),
    ...(reply.tools ?? []).map(({ name, input }) => [
      { type: "tool_use", id: `toolu_${randomUUID()}`, name, input: {} },
      pieces(JSON.stringify(input)).map((partial_json) => ({ type: "input_json_delta", partial_json })),
    ]),
  ];
  for (const [index, [content_block, deltas]] of blocks.entries()) {
    send({ type: "content_block_start", index, content_block });
    for (const delta of deltas) send({ type: "content_block_delta", index, delta });
    send({ type: "content_block_stop", index });
  }
  const stop_reason = reply.stop ?? (reply.tools ? "tool_use" : "end_turn");
  const output_tokens = usage.output_tokens ?? tokensIn([text, reply.tools]);
  send({ type: "message_delta", delta: { stop_reason, stop_sequence: null }, usage: { output_tokens } });
  send({ type: "message_stop" });
  response.end();
}
