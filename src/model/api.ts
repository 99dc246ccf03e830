import Anthropic from "@anthropic-ai/sdk";
import * as z from "zod";
import type { Tokens } from "../report/details/model.ts";
import { explainApiError } from "./api-errors.ts";
import type { ModelError } from "./error.ts";

export type Request = Anthropic.MessageStreamParams;

export interface Reply {
  stopReason: string | null;
  text: string;
  toolCalls: { id: string; name: string; input: unknown }[];
  /** As it came, thinking included: the next turn must send it back unchanged. */
  content: Anthropic.ContentBlock[];
}

/** `tokens` is absent when the API never began to answer, so that nothing is billed. */
export type Outcome = { reply: Reply; tokens: Tokens } | { error: ModelError; tokens?: Tokens };

export type Send = (request: Request, signal: AbortSignal) => Promise<Outcome>;

export interface Connection {
  apiKey: string;
  baseUrl: string | undefined;
  silenceSeconds: number;
}

const Count = z.int().nonnegative().catch(0);
const Usage = z
  .object({
    input_tokens: Count,
    output_tokens: Count,
    cache_read_input_tokens: Count,
    cache_creation_input_tokens: Count,
  })
  .transform((usage): Tokens => ({
    inputTokens: usage.input_tokens,
    outputTokens: usage.output_tokens,
    cacheReadTokens: usage.cache_read_input_tokens,
    cacheWriteTokens: usage.cache_creation_input_tokens,
  }));

/** Sends one streamed request, once. */
export function connect(connection: Connection): Send {
  const silenceMs = Math.ceil(connection.silenceSeconds * 1000);
  const client = new Anthropic({
    apiKey: connection.apiKey,
    // Null, because `undefined` makes the SDK read the process's environment.
    baseURL: connection.baseUrl ?? null,
    // The SDK would retry a timeout, and obey a `retry-after` of any length.
    maxRetries: 0,
    // For a stream, `timeout` ends with the headers.
    timeout: silenceMs,
    streamIdleTimeout: silenceMs,
    logLevel: "off",
  });

  return async (request, signal) => {
    let tokens: Tokens | undefined;
    try {
      const stream = client.messages.stream(request, { signal });
      stream.on("streamEvent", (event, message) => {
        if (event.type.startsWith("message_")) tokens = Usage.safeParse(message.usage).data;
      });
      const message = await stream.finalMessage();
      return { reply: replyOf(message), tokens: Usage.parse(message.usage) };
    } catch (error) {
      return { error: explainApiError(error, request.model, connection.silenceSeconds), tokens };
    }
  };
}

function replyOf({ stop_reason: stopReason, content }: Anthropic.Message): Reply {
  return {
    stopReason,
    text: content.map((block) => (block.type === "text" ? block.text : "")).join(""),
    toolCalls: content.filter((block) => block.type === "tool_use"),
    content,
  };
}
