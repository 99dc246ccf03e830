import type Anthropic from "@anthropic-ai/sdk";
import { zodOutputFormat } from "@anthropic-ai/sdk/helpers/zod";
import * as z from "zod";
import type { ModelSettings } from "../config/model.ts";
import type { ModelUsage } from "../report/details/model.ts";
import { redact } from "../support/redact.ts";
import { truncate } from "../support/text.ts";
import { connect, type Connection, type Reply, type Request } from "./api.ts";
import { ModelError } from "./error.ts";
import { Meter } from "./meter.ts";
import { plainText } from "./plain-text.ts";
import { promptTokens } from "./prices.ts";
import { type Question, type Tool, ToolRefusal } from "./question.ts";

const MAX_TOKENS = 16_000;
const MAX_TOOL_ROUNDS = 8;
const MAX_TOOL_RESULT = 40_000;
/** What the API adds to a prompt to explain tools and the answer's format. */
const HIDDEN_PROMPT_TOKENS = 2000;
/** A shorter value is a placeholder, and masking it would garble code. */
const SHORTEST_KEY = 16;
const CACHED = { cache_control: { type: "ephemeral" } } as const;
const LAST_ROUND = "You have used all your tool calls. Give your answer now.";

const STOPS = new Map([
  ["refusal", "The model refused to answer."],
  ["max_tokens", "The model's answer was cut off at its token limit."],
  ["model_context_window_exceeded", "The model's answer was cut off: the prompt filled its context window."],
  ["tool_use", "The model kept calling tools and gave no answer."],
]);

type UserBlock = Anthropic.TextBlockParam | Anthropic.ToolResultBlockParam;

/** Claude for one run: all its questions share one budget. Get one from `openModel`. */
export class Model {
  readonly #meter: Meter;
  readonly #apiKey: string;

  constructor(
    connection: Connection,
    readonly settings: ModelSettings,
    signal: AbortSignal,
  ) {
    this.#meter = new Meter(connect(connection), settings, signal);
    this.#apiKey = connection.apiKey;
  }

  /** Runs the tools that the model calls until it answers. Throws a `ModelError` unless the answer is valid. */
  ask<Answer>(question: Question<Answer>): Promise<Answer> {
    return this.#meter.inTurn(async () => parseAnswer(await this.#converse(question), question.answer));
  }

  usage(): ModelUsage {
    return this.#meter.usage();
  }

  async #converse(question: Question<unknown>): Promise<Reply> {
    const { tools = [], maxToolRounds = MAX_TOOL_ROUNDS } = question;
    this.#meter.requireShare(question.budgetShare ?? 1);
    const fixed = this.#fixedPart(question);
    const history: Anthropic.MessageParam[] = [];
    let content: UserBlock[] = [{ type: "text", text: this.#outgoing(question.prompt) }];
    let tokensSoFar = mostTokens(fixed);

    for (let round = 1; ; round++) {
      const marked = content.map((block, index) => (index === content.length - 1 ? { ...block, ...CACHED } : block));
      const { reply, tokens } = await this.#meter.send(
        { ...fixed, messages: [...history, { role: "user", content: marked }] },
        tokensSoFar + mostTokens(content) + HIDDEN_PROMPT_TOKENS,
      );
      if (reply.stopReason !== "tool_use" || reply.toolCalls.length === 0 || round > maxToolRounds) return reply;

      history.push({ role: "user", content }, { role: "assistant", content: reply.content });
      tokensSoFar = promptTokens(tokens) + tokens.outputTokens;
      content = [];
      // One at a time, since an edit may come before a run.
      for (const call of reply.toolCalls) content.push(await this.#runTool(tools, call));
      if (round === maxToolRounds) content.push({ type: "text", text: LAST_ROUND });
    }
  }

  #fixedPart(question: Question<unknown>): Omit<Request, "messages"> {
    const { role, instructions, answer, tools = [], maxTokens = MAX_TOKENS, effort = "medium" } = question;
    // Without the helper's `parse`, which throws on a refusal or a cut-off answer before its usage can be read.
    const { type, schema } = zodOutputFormat(answer);
    return {
      model: this.settings.roles[role],
      max_tokens: maxTokens,
      system: [{ type: "text", text: this.#outgoing(instructions), ...CACHED }],
      output_config: { effort, format: { type, schema } },
      ...(tools.length > 0 && { tools: tools.map(declare) }),
    };
  }

  async #runTool(tools: readonly Tool[], call: Reply["toolCalls"][number]): Promise<UserBlock> {
    const result = (text: string) => ({
      type: "tool_result" as const,
      tool_use_id: call.id,
      content: truncate(this.#outgoing(text), MAX_TOOL_RESULT) || "(empty)",
    });
    try {
      const tool = tools.find(({ name }) => name === call.name);
      if (!tool) throw new ToolRefusal("There is no such tool.");
      const input = tool.input.safeParse(call.input);
      if (!input.success) throw new ToolRefusal(z.prettifyError(input.error));
      return result(await tool.run(input.data, this.#meter.signal));
    } catch (error) {
      if (error instanceof ToolRefusal) return { ...result(error.message), is_error: true };
      throw error;
    }
  }

  /** All text leaves through here. The trip through a buffer mends half surrogate pairs, which the API rejects. */
  #outgoing(text: string): string {
    const keyless = this.#apiKey.length < SHORTEST_KEY ? text : text.replaceAll(this.#apiKey, "***");
    return Buffer.from(redact(keyless)).toString();
  }
}

/** No token is shorter than a byte. */
function mostTokens(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}

function declare({ name, description, input }: Tool): Anthropic.Tool {
  return { name, description, input_schema: { ...z.toJSONSchema(input, { io: "input" }), type: "object" } };
}

function parseAnswer<Answer>({ stopReason, text }: Reply, schema: z.ZodType<Answer>): Answer {
  if (stopReason !== "end_turn") {
    throw new ModelError("answer", STOPS.get(stopReason ?? "") ?? "The model stopped before its answer was complete.");
  }
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new ModelError("answer", "The model's answer is invalid: it is not JSON.");
  }
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const problem = [issue?.path.join("."), issue?.message].filter(Boolean).join(": ");
  throw new ModelError("answer", `The model's answer is invalid (${plainText(problem, 160)}).`);
}
