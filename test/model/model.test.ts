import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Config } from "../../src/config/schema.ts";
import { attempt } from "../../src/model/error.ts";
import { openModel } from "../../src/model/open.ts";
import { choice, defineTool, ToolRefusal } from "../../src/model/question.ts";
import { usageParts } from "../../src/model/usage.ts";
import { API_KEY, startAnthropic } from "../fakes/anthropic/server.ts";

const question = {
  role: "review",
  instructions: "Name a colour.",
  prompt: "The sky.",
  answer: z.object({ colour: choice(["blue", "red"]) }),
};
const BLUE = { json: { colour: "blue" } };
const NOW = { "retry-after": "0" };
const times = (count, make) => Promise.all(Array.from({ length: count }, make));

async function setUp(script, settings = {}, { env = {}, signal = new AbortController().signal } = {}) {
  const api = await startAnthropic(script);
  const model = await openModel({ env: { ...api.env, ...env }, config: Config.parse({ model: settings }), signal });
  return { api, model };
}

describe("a question", () => {
  it("gets a validated answer from the role's model, whatever the case of an enum", async () => {
    const { api, model } = await setUp([{ json: { colour: "Blue" } }], { roles: { review: "claude-haiku-5-5" } });
    expect(await model.ask(question)).toEqual({ colour: "blue" });
    expect(api.calls[0].model).toBe("claude-haiku-5-5");
    expect(api.calls[0].body.output_config.format.schema.properties.colour.enum).toEqual(["blue", "red"]);
  });

  it("is billed by kind of token", async () => {
    const usage = {
      input_tokens: 1000,
      output_tokens: 500,
      cache_creation_input_tokens: 400,
      cache_read_input_tokens: 1000,
    };
    const { model } = await setUp([{ ...BLUE, usage }]);
    await model.ask(question);
    expect(model.usage()).toMatchObject({ calls: 1, costUsd: 0.002 + 0.005 + 0.001 + 0.0002 });
    expect(usageParts(model).sections[0].text).toBe(
      "$0.0082 of a $5.00 budget, in 1 call: 2,400 tokens in (1,000 cached), 500 out.",
    );
  });

  it("has its instructions read from the prompt cache the second time", async () => {
    const { model } = await setUp([BLUE]);
    await model.ask(question);
    await model.ask({ ...question, prompt: "The sea." });
    expect(model.usage().cacheReadTokens).toBeGreaterThan(0);
  });

  it("carries no secret, not our own key, and no half of a surrogate pair", async () => {
    const token = `ghp_${"a1".repeat(18)}`;
    const { api, model } = await setUp([BLUE]);
    await model.ask({ ...question, instructions: `Use ${token}`, prompt: `${token} ${API_KEY} \ud83d` });
    expect(api.received()).not.toContain(token);
    expect(api.received()).not.toContain(API_KEY);
  });
});

describe("the tool loop", () => {
  const double = defineTool({
    name: "double",
    description: "Doubles a number.",
    input: z.object({ value: z.number() }),
    run: async ({ value }) => {
      if (value < 0) throw new ToolRefusal("Too small.");
      return String(value * 2);
    },
  });
  const use = (value, name = "double") => ({ name, input: { value } });

  it("returns results and refusals to the model, over more rounds than there are cache marks", async () => {
    const rounds = [[use(2), use(-1)], [use("x")], [use(1, "shell")], [use(3)], [use(4)]];
    const { api, model } = await setUp([...rounds.map((tools) => ({ tools })), BLUE]);
    expect(await model.ask({ ...question, tools: [double] })).toEqual({ colour: "blue" });
    expect(api.calls.at(-1).toolResults.map(({ content, is_error }) => (is_error ? "refused" : content))).toEqual([
      ...["4", "refused", "refused", "refused", "6", "8"],
    ]);
  });

  it("warns a model that never answers, then gives up", async () => {
    const { api, model } = await setUp([{ tools: [use(1)] }]);
    await expect(model.ask({ ...question, tools: [double], maxToolRounds: 2 })).rejects.toThrow("kept calling tools");
    expect(api.calls).toHaveLength(3);
    expect(api.calls[2].body.messages.at(-1).content.at(-1).text).toContain("Give your answer now");
  });
});

describe("a failure", () => {
  const error = (status, more = {}) => ({ error: { status, headers: NOW, ...more } });

  it.each([
    ["no credit", error(400, { message: "Your credit balance is too low" }), /no credit/, 1],
    ["a billing error", error(402), /no credit/, 1],
    ["a spend limit", error(429, { message: "You have reached your usage limits" }), /no credit/, 1],
    ["no permission", error(403), /denied.*403/, 1],
    ["a bad request", error(400, { message: "See https://example.com\n@you" }), /400: See \(link removed\) you/, 1],
    ["a rate limit", error(429), /rate limit.*429/, 3],
    ["a long retry-after", error(429, { headers: { "retry-after": "3600" } }), /rate limit/, 1],
    ["overload", error(529), /overloaded/, 3],
    ["overload inside a stream", error(529, { midStream: true }), /overloaded/, 3],
    ["a dropped connection", { fault: "dropped-mid-stream" }, /Anthropic API/, 3],
    ["a page of HTML", { raw: "<html>Sign in</html>" }, /invalid/, 3],
    ["a refusal", { text: "I cannot", stop: "refusal" }, /refused to answer/, 1],
    ["a cut-off answer", { text: '{"col', stop: "max_tokens" }, /cut off/, 1],
    ["prose", { text: "Blue." }, /not JSON/, 1],
    ["another shape", { json: { colour: "green" } }, /invalid \(colour: /, 1],
  ])("by %s is named in one line", async (_, reply, cause, requests) => {
    const { api, model } = await setUp([reply]);
    const { message } = await attempt(model.ask(question));
    expect(message).toMatch(cause);
    expect(message).not.toContain("\n");
    expect(api.state.requests).toBe(requests);
  });

  it("is still billed when the answer is cut off", async () => {
    const { model } = await setUp([{ text: "{", stop: "max_tokens", usage: { output_tokens: 16_000 } }]);
    await attempt(model.ask(question));
    expect(model.usage().outputTokens).toBe(16_000);
  });

  it("that passes is retried", async () => {
    const { model } = await setUp([error(529), error(429), BLUE]);
    expect(await model.ask(question)).toEqual({ colour: "blue" });
  });

  it("by a wrong key ends every waiting question with no further request", async () => {
    const { api, model } = await setUp([BLUE], { concurrency: 1 }, { env: { ANTHROPIC_API_KEY: "wrong" } });
    const errors = await times(5, () => attempt(model.ask(question)));
    expect(new Set(errors.map(({ message }) => message))).toEqual(
      new Set(["Anthropic refused the API key (401). Check ANTHROPIC_API_KEY."]),
    );
    expect(api.state.requests).toBe(1);
  });

  it("by an unknown model names it", async () => {
    const { model } = await setUp([BLUE], { roles: { review: "claude-nothing" } });
    await expect(model.ask(question)).rejects.toThrow("knows no model `claude-nothing`");
  });

  it.each(["silent-before-headers", "silent-mid-stream"])(
    "when %s is not retried, and two stop the run",
    async (fault) => {
      const { api, model } = await setUp([{ fault }], { "silence-seconds": 0.3, concurrency: 1 });
      const errors = await times(5, () => attempt(model.ask(question)));
      for (const { message } of errors) expect(message).toContain("0.3 s of silence");
      expect(api.state.requests).toBeLessThanOrEqual(2);
    },
  );

  it("by cancelling ends a running call", async () => {
    const controller = new AbortController();
    const { model } = await setUp(() => (controller.abort(), { fault: "silent-mid-stream" }), {}, controller);
    await expect(model.ask(question)).rejects.toThrow("cancelled");
  });

  it.each([
    [{ ANTHROPIC_API_KEY: " " }, "skipped", "not set"],
    [{ ANTHROPIC_API_KEY: "sk-one\ntwo" }, "failed", "Copy the key again"],
    [{ ANTHROPIC_BASE_URL: "localhost:80" }, "failed", "not an http or https URL"],
  ])("in the environment %j gives no model", async (env, status, reason) => {
    const { model } = await setUp([BLUE], {}, { env });
    expect(model).toEqual({ status, reason: expect.stringContaining(reason) });
  });
});

describe("the limits", () => {
  it("hold when parallel calls each cost the most they can", async () => {
    const dearest = ({ body }) => ({ ...BLUE, usage: { output_tokens: body.max_tokens } });
    const { model } = await setUp(dearest, { "max-cost": 1, concurrency: 16 });
    const results = await times(20, () => attempt(model.ask(question)));
    expect(results.filter((result) => result.colour)).toHaveLength(6);
    expect(results.at(-1).message).toContain("The budget of $1.00");
    expect(model.usage().costUsd).toBeLessThanOrEqual(1);
  });

  it("let a call wait for money that others only set aside", async () => {
    const { api, model } = await setUp([BLUE], { "max-cost": 0.2 });
    expect(await times(6, () => model.ask(question))).toHaveLength(6);
    expect(api.state.mostAtOnce).toBe(1);
  });

  it("expect more of later calls once one is billed above its worst case", async () => {
    const { model } = await setUp([{ ...BLUE, usage: { input_tokens: 900_000 } }], { concurrency: 1 });
    await times(5, () => attempt(model.ask(question)));
    expect(model.usage().calls).toBe(2);
  });

  it("use the configured price", async () => {
    const prices = { "claude-sonnet-5-5": { input: 0, output: 0 } };
    const { model } = await setUp([BLUE], { "max-cost": 0, prices });
    await model.ask(question);
    expect(model.usage()).toMatchObject({ calls: 1, costUsd: 0 });
  });

  it("end a running call when the time is up", async () => {
    const { model } = await setUp([{ fault: "silent-mid-stream" }], { "max-minutes": 0.003 });
    await expect(model.ask(question)).rejects.toThrow("time budget");
  });

  it("run as many calls at once as configured, and no more", async () => {
    const { api, model } = await setUp(
      async () => {
        await expect.poll(() => api.state.mostAtOnce).toBeGreaterThanOrEqual(3);
        return BLUE;
      },
      { concurrency: 3 },
    );
    await times(9, () => model.ask(question));
    expect(api.state.mostAtOnce).toBe(3);
  });
});
