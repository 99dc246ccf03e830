import Anthropic from "@anthropic-ai/sdk";
import { expect, it } from "vitest";
import { API_KEY, startAnthropic } from "./server.ts";

const user = (content) => ({ role: "user", content });
const marked = { type: "text", text: "a", cache_control: { type: "ephemeral" } };
const toolUse = { role: "assistant", content: [{ type: "tool_use", id: "1", name: "t", input: {} }] };
const format = (schema) => ({ output_config: { format: { type: "json_schema", schema } } });

async function send(fields) {
  const { url } = await startAnthropic([{ text: "Hello" }]);
  const request = { model: "claude-sonnet-5-5", max_tokens: 100, messages: [user("Hi")], ...fields };
  return new Anthropic({ apiKey: API_KEY, baseURL: url }).messages.stream(request).finalText();
}

it("streams a reply that the SDK reads", async () => {
  expect(await send({})).toBe("Hello");
});

it.each([
  ["temperature", { temperature: 0 }],
  ["thinking", { thinking: { type: "enabled", budget_tokens: 1024 } }],
  ["tool_choice", { tool_choice: { type: "any" } }],
  ["max_tokens", { max_tokens: 200_000 }],
  ["prefill", { messages: [user("Hi"), { role: "assistant", content: "{" }] }],
  ["non-whitespace", { messages: [user(" ")] }],
  ["not valid JSON", { messages: [user("\ud83d")] }],
  ["cache_control", { messages: [user(Array(5).fill(marked))] }],
  [
    "thinking blocks",
    { messages: [user("Hi"), toolUse, user([{ type: "tool_result", tool_use_id: "1", content: "" }])] },
  ],
  ["tool_result", { messages: [user([{ type: "tool_result", tool_use_id: "1", content: "" }])] }],
  ["additionalProperties", format({ type: "object" })],
  ["minimum", format({ type: "array", items: { type: "integer", minimum: 1 } })],
])("rejects a request over %s", async (cause, fields) => {
  await expect(send(fields)).rejects.toMatchObject({ status: 400, message: expect.stringContaining(cause) });
});
