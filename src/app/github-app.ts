import { setTimeout as sleep } from "node:timers/promises";
import { Probot, ProbotOctokit } from "probot";
import * as z from "zod";
import { deadline } from "../support/deadline.ts";
import { hasStatus, isTransient, pauseAskedBy } from "../github/errors.ts";
import { fetchWhole } from "../github/responses.ts";
import type { Credentials } from "./credentials.ts";

const TIMEOUT_MS = 30_000;
const ATTEMPTS = 5;
const MAX_PAUSE_SECONDS = 5;
/** A token lasts an hour. This leaves the longest fetch time to end. */
const TOKEN_USE_MS = 45 * 60_000;

const Token = z.object({ token: z.string() });
const Identity = z.object({ slug: z.string() });
const Attempt = z.object({
  id: z.union([z.bigint(), z.number()]),
  guid: z.string(),
  delivered_at: z.coerce.date(),
  status_code: z.number(),
});
export type Attempt = z.infer<typeof Attempt>;

/** The App was removed from the account. */
export class UninstalledError extends Error {}

/** The queue retries and waits out rate limits, so Probot's own plugins must not. */
const PlainOctokit = ProbotOctokit.defaults((options: object) => ({
  ...options,
  throttle: { enabled: false },
  retry: { enabled: false },
}));

/** The App's own dealings with GitHub: all that needs the private key or the webhook secret. */
export class GitHubApp {
  readonly #probot: Probot;
  /** Tokens, and requests for one, until the time given. */
  readonly #remembered = new Map<number, { value: Promise<string>; until: number }>();
  #identity?: string;

  constructor(
    { appId, privateKey, webhookSecret: secret }: Credentials,
    baseUrl: string,
    private readonly signal: AbortSignal,
  ) {
    this.#probot = new Probot({ appId, privateKey, secret, baseUrl, Octokit: PlainOctokit, logLevel: "fatal" });
  }

  async verify(body: string, signature: string): Promise<boolean> {
    return (await this.#probot.ready()).webhooks.verify(body, signature);
  }

  /** The login that the App's writes appear under. */
  async identity(): Promise<string> {
    return this.#identity ?? this.lookUpIdentity();
  }

  /** Asks anew, as the owner can rename the App. */
  async lookUpIdentity(): Promise<string> {
    this.#identity = `${Identity.parse((await this.#call("GET /app")).data).slug}[bot]`;
    return this.#identity;
  }

  token(installation: number): Promise<string> {
    return this.#remember(installation, async () => {
      try {
        return Token.parse((await this.#call(`POST /app/installations/${installation}/access_tokens`)).data).token;
      } catch (error) {
        throw hasStatus(error, 404) ? new UninstalledError(`GitHub knows no installation ${installation}`) : error;
      }
    });
  }

  discardToken(installation: number): void {
    this.#remembered.delete(installation);
  }

  /** GitHub's attempts at deliveries, newest first, a page at a time. */
  async *attempts(): AsyncGenerator<Attempt[]> {
    for (let query: string | undefined = "per_page=100"; query;) {
      const { data, headers } = await this.#insist(`GET /app/hook/deliveries?${query}`);
      yield z.array(Attempt).parse(data);
      query = /\?([^>]+)>;\s*rel="next"/.exec(headers.link ?? "")?.[1];
    }
  }

  async redeliver({ id }: Attempt): Promise<void> {
    await this.#insist(`POST /app/hook/deliveries/${String(id)}/attempts`);
  }

  /** For one of many calls in a row, where starting them all again after each hiccup might never reach the end. */
  async #insist(route: string) {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#call(route);
      } catch (error) {
        const seconds = pauseAskedBy(error) ?? (isTransient(error) ? attempt / 4 : Infinity);
        if (attempt === ATTEMPTS || seconds > MAX_PAUSE_SECONDS) throw error;
        await sleep(seconds * 1000, undefined, { signal: this.signal });
      }
    }
  }

  async #call(route: string): Promise<{ data: unknown; headers: { link?: string } }> {
    const signal = deadline(TIMEOUT_MS, this.signal);
    const octokit = await this.#probot.auth();
    return octokit.request(route, {
      headers: { "x-github-api-version": "2022-11-28" },
      request: { signal, fetch: fetchWhole },
    });
  }

  #remember(key: number, ask: () => Promise<string>): Promise<string> {
    // Entries lie in the order in which they expire.
    for (const [other, { until }] of this.#remembered) {
      if (until > Date.now()) break;
      this.#remembered.delete(other);
    }
    const known = this.#remembered.get(key);
    if (known) return known.value;
    const value = ask();
    this.#remembered.set(key, { value, until: Date.now() + TOKEN_USE_MS });
    value.catch(() => this.#remembered.delete(key));
    return value;
  }
}
