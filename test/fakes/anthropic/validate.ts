// The requests that the Messages API answers with 400 or 404, by its documentation and the SDK's types.
import * as z from "zod";

export const MODELS = ["claude-opus-5-5", "claude-sonnet-5-5", "claude-haiku-5-5"];

const cache_control = z.strictObject({ type: z.literal("ephemeral"), ttl: z.enum(["5m", "1h"]).optional() }).optional();
const NonBlank = z.string().regex(/\S/, "text content blocks must contain non-whitespace text");
const Text = z.strictObject({ type: z.literal("text"), text: NonBlank, citations: z.null().optional(), cache_control });
const Block = z.discriminatedUnion("type", [
  Text,
  z.strictObject({ type: z.literal("thinking"), thinking: z.string(), signature: z.string() }),
  z.strictObject({ type: z.literal("tool_use"), id: z.string(), name: z.string(), input: z.looseObject({}) }),
  z.strictObject({
    type: z.literal("tool_result"),
    tool_use_id: z.string(),
    content: z.string(),
    is_error: z.boolean().optional(),
    cache_control,
  }),
]);
const blocks = (Item) =>
  z.preprocess((value) => (typeof value === "string" ? [{ type: "text", text: value }] : value), z.array(Item).min(1));

/** Strict, so `temperature`, `top_p`, `top_k` and `thinking` are rejected too. */
const Body = z.strictObject({
  model: z.string(),
  max_tokens: z.int().min(1).max(128_000),
  stream: z.literal(true, "this stand-in only streams"),
  system: blocks(Text).optional(),
  messages: z.array(z.strictObject({ role: z.enum(["user", "assistant"]), content: blocks(Block) })).min(1),
  tools: z
    .array(
      z.strictObject({
        name: z.string().regex(/^[\w-]{1,64}$/),
        description: z.string().optional(),
        input_schema: z.looseObject({ type: z.literal("object") }),
        cache_control,
      }),
    )
    .optional(),
  tool_choice: z.strictObject({ type: z.enum(["auto", "none"]) }).optional(),
  output_config: z
    .strictObject({
      effort: z.enum(["low", "medium", "high", "xhigh", "max"]).optional(),
      format: z.strictObject({ type: z.literal("json_schema"), schema: z.looseObject({}) }).optional(),
    })
    .optional(),
});

const UNSUPPORTED = ["minimum", "maximum", "multipleOf", "minLength", "maxLength", "maxItems", "oneOf", "not"];

function schemaProblem(schema): string | undefined {
  const keyword = UNSUPPORTED.find((name) => name in schema);
  if (keyword) return `output_config.format.schema: '${keyword}' is not supported`;
  if (schema.type === "object" && schema.additionalProperties !== false) {
    return "output_config.format.schema: 'additionalProperties' must be false for an object";
  }
  const inner = [schema.properties, schema.$defs, schema.anyOf].flatMap((group) => Object.values(group ?? {}));
  return [...inner, schema.items].filter(Boolean).map(schemaProblem).find(Boolean);
}

function conversationProblem(messages, signatures: Set<string>): string | undefined {
  if (messages.at(-1).role !== "user") return "This model does not support assistant message prefill";
  for (const [index, { role, content }] of messages.entries()) {
    const asked = (messages[index - 1]?.content ?? []).filter(({ type }) => type === "tool_use").map(({ id }) => id);
    const results = content.filter(({ type }) => type === "tool_result");
    const answered = results.map(({ tool_use_id }) => tool_use_id);
    if (asked.toSorted().join() !== answered.toSorted().join() || results.some((block, at) => block !== content[at])) {
      return `messages.${index}: each tool_use needs its tool_result at the start of the next message`;
    }
    const usesTools = role === "assistant" && content.some(({ type }) => type === "tool_use");
    if (usesTools && !signatures.has(content[0].signature)) {
      return `messages.${index}: thinking blocks must be sent back unchanged`;
    }
  }
  return undefined;
}

/** The body with its content as blocks, or what is wrong with it. `signatures` are those of the thinking sent so far. */
export function validate(raw: string, signatures: Set<string>): { body?: z.output<typeof Body>; problem?: string } {
  let isWellFormed = true;
  let breakpoints = 0;
  let json;
  try {
    json = JSON.parse(raw, (key, value) => {
      if (typeof value === "string" && /\p{Cs}/u.test(value)) isWellFormed = false;
      if (key === "cache_control") breakpoints++;
      return value;
    });
  } catch {
    isWellFormed = false;
  }
  if (!isWellFormed) return { problem: "The request body is not valid JSON" };
  if (breakpoints > 4) return { problem: "A maximum of 4 blocks with cache_control may be provided" };
  const { data: body, error } = Body.safeParse(json);
  if (!body) return { problem: `${error.issues[0].path.join(".")}: ${error.issues[0].message}` };
  const names = (body.tools ?? []).map(({ name }) => name);
  if (new Set(names).size < names.length) return { problem: "tools: Tool names must be unique" };
  const problem =
    schemaProblem(body.output_config?.format?.schema ?? {}) ?? conversationProblem(body.messages, signatures);
  return problem ? { problem } : { body };
}
