import { Octokit } from "@octokit/rest";
import { setTimeout as sleep } from "node:timers/promises";
import { version } from "../support/assets.ts";
import { deadline } from "../support/deadline.ts";
import { hasStatus, isTransient, pauseAskedBy, RateLimitError } from "./errors.ts";
import { fetchWhole, throwIfPassingFailure } from "./responses.ts";

export interface Connection {
  /** Unset, it is github.com's. */
  apiUrl?: string;
  /** Asked before each call, so that it can renew a token that expires. An empty token calls anonymously. */
  token: () => Promise<string> | string;
  signal?: AbortSignal;
  /** The longest rate-limit pause to sit out. A longer one throws a `RateLimitError`. */
  maxPauseSeconds?: number;
  /** The first pause after a server error. Each next one is twice as long. */
  backoffMs?: number;
  /** Hears of every attempt at a call. */
  onCall?: (call: { method: string; route: string; status: number }) => void;
}

/** A repository, named as Octokit's methods take it. */
export interface RepoName {
  owner: string;
  repo: string;
}

const ATTEMPTS = 4;
const TIMEOUT_MS = 120_000;
const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

/** As a call's `request`, marks an update that is not safe to repeat, and so has to go through `createOnce`. */
export const NOT_REPEATED = { notRepeated: true };

function isSafeToRepeat({ method, url, request }: { method: string; url: string; request?: object }): boolean {
  return method === "POST" ? /\/(graphql|reactions)$/.test(url) : !(request && "notRepeated" in request);
}

/** GitHub's API for one repository. It obeys rate limits and repeats every call that is safe to repeat. */
export class GitHub {
  readonly octokit: Octokit;

  constructor(
    readonly connection: Connection,
    readonly repo: RepoName,
  ) {
    const baseUrl = (connection.apiUrl || "https://api.github.com").replace(/\/+$/, "");
    this.octokit = new Octokit({ baseUrl, userAgent: `assay/${version()}`, log: SILENT });
    this.octokit.hook.wrap("request", async (request, options) => {
      const isRepeatable = isSafeToRepeat(options);
      for (let attempt = 1; ; attempt++) {
        const token = await connection.token();
        // Octokit's inner hooks are bound to this object, so a copy would not reach them.
        Object.assign(options.headers, { "x-github-api-version": "2022-11-28" });
        if (token) options.headers.authorization = `token ${token}`;
        const isStreamed = options.request.parseSuccessResponseBody === false;
        options.request = {
          ...options.request,
          signal: deadline(TIMEOUT_MS, connection.signal),
          fetch: isStreamed ? fetch : fetchWhole,
        };
        const heard = (status: number) => connection.onCall?.({ method: options.method, route: options.url, status });
        try {
          const response = await request(options);
          if (options.url.endsWith("/graphql")) throwIfPassingFailure(response);
          heard(response.status);
          return response;
        } catch (error) {
          heard(error instanceof Error && "status" in error ? Number(error.status) : 0);
          // A new token can take a moment to be known everywhere, so it too is tried only after a pause.
          const isRenewed = hasStatus(error, 401) && attempt < ATTEMPTS && (await connection.token()) !== token;
          await (isRenewed ? this.#backOff(attempt) : this.#pauseOrThrow(error, attempt, isRepeatable));
        }
      }
    });
  }

  get fullName(): string {
    return `${this.repo.owner}/${this.repo.repo}`;
  }

  /** Creates something at most once: when an answer is lost, `find` says whether the write went through. */
  async createOnce<Value>(create: () => Promise<Value>, find: () => Promise<Value | undefined>): Promise<Value> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await create();
      } catch (error) {
        if (!isTransient(error)) throw error;
        await this.#backOff(attempt);
        const found = await find();
        if (found !== undefined) return found;
        if (attempt === ATTEMPTS) throw error;
      }
    }
  }

  async #pauseOrThrow(error: unknown, attempt: number, isRepeatable: boolean): Promise<void> {
    const { signal, maxPauseSeconds = 90 } = this.connection;
    signal?.throwIfAborted();
    const seconds = pauseAskedBy(error);
    if (seconds !== undefined) {
      if (seconds > maxPauseSeconds || attempt === ATTEMPTS) throw new RateLimitError(seconds);
      return sleep(seconds * 1000, undefined, { signal });
    }
    if (!isRepeatable || !isTransient(error) || hasStatus(error, 501) || attempt === ATTEMPTS) throw error;
    return this.#backOff(attempt);
  }

  #backOff(attempt: number): Promise<void> {
    const { signal, backoffMs = 400 } = this.connection;
    return sleep(backoffMs * 2 ** (attempt - 1) * (1 + Math.random() / 2), undefined, { signal });
  }
}
