import { setTimeout as sleep } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import type { ModelSettings } from "../config/model.ts";
import type { ModelUsage, Tokens } from "../report/details/model.ts";
import { sum } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import type { Outcome, Reply, Request, Send } from "./api.ts";
import { Budget } from "./budget.ts";
import { type Fault, ModelError } from "./error.ts";
import { costOf, NO_TOKENS } from "./prices.ts";

const RETRY_DELAYS_MS = [500, 1500];
const LONGEST_WAIT_MS = 20_000;

/** Faults in a row add up, and at `STRIKES_TO_STOP` the run makes no more calls: they would only fail too. */
const STRIKES: Partial<Record<Fault, number>> = { account: 6, silence: 3, outage: 1, request: 1 };
const STRIKES_TO_STOP = 6;

/** Every request of a run passes here, to be held to its limits of money, time and concurrency, and counted. */
export class Meter {
  readonly #budget: Budget;
  readonly #inTurn: LimitFunction;
  readonly #stopper = new AbortController();
  readonly #bills: { model: string; tokens: Tokens }[] = [];
  #deadline: AbortSignal | undefined;
  #strikes = 0;

  constructor(
    private readonly sendOnce: Send,
    private readonly settings: ModelSettings,
    private readonly cancelled: AbortSignal,
  ) {
    this.#budget = new Budget(settings["max-cost"]);
    this.#inTurn = pLimit(settings.concurrency);
  }

  /** Aborts when the run is cancelled, out of time or stopped. The clock starts on first use. */
  get signal(): AbortSignal {
    this.#deadline ??= AbortSignal.timeout(Math.ceil(this.settings["max-minutes"] * 60_000));
    return AbortSignal.any([this.cancelled, this.#deadline, this.#stopper.signal]);
  }

  /** Runs a whole conversation in one slot, so that a short budget finishes some rather than starts all. */
  inTurn<Result>(converse: () => Promise<Result>): Promise<Result> {
    return this.#inTurn(converse);
  }

  /** Throws once more than `share` of the money is spent. */
  requireShare(share: number): void {
    this.#budget.requireShare(share);
  }

  /** `mostPromptTokens` must be an upper bound: the budget rests on it. */
  async send(request: Request, mostPromptTokens: number): Promise<{ reply: Reply; tokens: Tokens }> {
    for (let retries = 0; ; retries++) {
      const outcome = await this.#sendWithinBudget(request, mostPromptTokens);
      if ("reply" in outcome) {
        this.#strikes = 0;
        return outcome;
      }
      this.#throwIfStopped();
      const wait = retryDelay(outcome.error, retries);
      if (wait === undefined) throw this.#strike(outcome.error);
      await sleep(wait, undefined, { signal: this.signal }).catch(() => this.#throwIfStopped());
    }
  }

  usage(): ModelUsage {
    const total = (field: keyof Tokens) => sum(this.#bills.map(({ tokens }) => tokens[field]));
    const cost = sum(this.#bills.map(({ model, tokens }) => costOf(model, tokens, this.settings)));
    return {
      models: [...new Set(this.#bills.map(({ model }) => model))].sort(),
      calls: this.#bills.length,
      inputTokens: total("inputTokens"),
      outputTokens: total("outputTokens"),
      cacheReadTokens: total("cacheReadTokens"),
      cacheWriteTokens: total("cacheWriteTokens"),
      costUsd: Number(cost.toFixed(6)),
      budgetUsd: this.#budget.limit,
    };
  }

  async #sendWithinBudget(request: Request, mostPromptTokens: number): Promise<Outcome> {
    const { model, max_tokens: outputTokens } = request;
    const cost = (tokens: Tokens) => costOf(model, tokens, this.settings);
    this.#throwIfStopped();
    const settle = await this.#budget.reserve(cost({ ...NO_TOKENS, cacheWriteTokens: mostPromptTokens, outputTokens }));
    const outcome = await this.sendOnce(request, this.signal);
    const { tokens } = outcome;
    if (tokens) this.#bills.push({ model, tokens });
    // A stream that broke off never said how much it wrote, so the budget assumes the most.
    settle(tokens ? cost("error" in outcome ? { ...tokens, outputTokens } : tokens) : 0);
    return outcome;
  }

  #strike(error: ModelError): ModelError {
    this.#strikes += STRIKES[error.fault] ?? 0;
    if (this.#strikes >= STRIKES_TO_STOP) this.#stopper.abort(error);
    return error;
  }

  #throwIfStopped(): void {
    this.#stopper.signal.throwIfAborted();
    if (this.cancelled.aborted) throw new ModelError("cancelled", "The run was cancelled.");
    if (this.#deadline?.aborted) {
      const limit = plural(this.settings["max-minutes"], "minute");
      throw new ModelError("budget", `The time budget of ${limit} ran out. Raise \`model.max-minutes\`.`);
    }
  }
}

function retryDelay({ fault, retryAfterMs }: ModelError, retries: number): number | undefined {
  const usual = RETRY_DELAYS_MS[retries];
  if (fault !== "outage" || usual === undefined) return undefined;
  const wait = retryAfterMs ?? usual * (0.75 + Math.random() / 2);
  return wait <= LONGEST_WAIT_MS ? wait : undefined;
}
