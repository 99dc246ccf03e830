import type { ModelSettings, Price } from "../config/model.ts";
import type { Tokens } from "../report/details/model.ts";

const LIST_PRICES = new Map<string, Price>([
  ["claude-opus-5-5", { input: 4, output: 20 }],
  ["claude-sonnet-5-5", { input: 2, output: 10 }],
  ["claude-haiku-5-5", { input: 0.1, output: 0.5 }],
]);
const LONG_PROMPT = { model: "claude-haiku-5-5", tokens: 100_000, price: { input: 0.5, output: 2.5 } };

/** Set high, so that a model of unknown price stops early rather than overspends. */
const UNKNOWN_PRICE: Price = { input: 25, output: 125 };

const CACHE_WRITE = 1.25;
const CACHE_READ = 0.1;

export const NO_TOKENS: Tokens = { inputTokens: 0, outputTokens: 0, cacheReadTokens: 0, cacheWriteTokens: 0 };

export function promptTokens({ inputTokens, cacheReadTokens, cacheWriteTokens }: Tokens): number {
  return inputTokens + cacheReadTokens + cacheWriteTokens;
}

export function hasPrice(model: string, { prices }: ModelSettings): boolean {
  return Object.hasOwn(prices, model) || LIST_PRICES.has(model);
}

/** In US dollars. */
export function costOf(model: string, tokens: Tokens, { prices }: ModelSettings): number {
  const isLong = model === LONG_PROMPT.model && promptTokens(tokens) > LONG_PROMPT.tokens;
  const own = Object.hasOwn(prices, model) ? prices[model] : undefined;
  const price = own ?? (isLong ? LONG_PROMPT.price : LIST_PRICES.get(model)) ?? UNKNOWN_PRICE;
  const input = tokens.inputTokens + tokens.cacheWriteTokens * CACHE_WRITE + tokens.cacheReadTokens * CACHE_READ;
  return (input * price.input + tokens.outputTokens * price.output) / 1e6;
}

export function dollars(amount: number): string {
  return `$${amount.toFixed(amount > 0 && amount < 0.01 ? 4 : 2)}`;
}
