import { RateLimitError } from "../../github/errors.ts";
import { describeError } from "../../support/errors.ts";

type Methods = Record<string, (...args: never[]) => unknown>;

export type Message =
  | { id: number; method: string; args: unknown[] }
  | { id: number; value?: unknown; failure?: { message: string; pauseSeconds?: number } };

/** Calls between two processes, in both directions. This end serves `methods`, and the other end serves `Remote`. */
export class Channel<Remote extends Methods> {
  readonly #waiting = new Map<number, { resolve: (value: never) => void; reject: (error: Error) => void }>();
  #lastId = 0;
  #closed?: Error;

  constructor(
    private readonly send: (message: Message) => void,
    private readonly methods: Methods,
  ) {}

  call<Name extends keyof Remote & string>(method: Name, ...args: Parameters<Remote[Name]>) {
    return new Promise<Awaited<ReturnType<Remote[Name]>>>((resolve, reject) => {
      if (this.#closed) throw this.#closed;
      this.#waiting.set(++this.#lastId, { resolve, reject });
      this.send({ id: this.#lastId, method, args });
    });
  }

  receive(message: Message): void {
    if ("method" in message) return void this.#serve(message.id, message.method, message.args);
    const { id, value, failure } = message;
    const caller = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (!failure) caller?.resolve(value as never);
    else if (failure.pauseSeconds === undefined) caller?.reject(new Error(failure.message));
    else caller?.reject(new RateLimitError(failure.pauseSeconds));
  }

  /** Fails every call that has no answer yet, and every later one. */
  close(reason: Error): void {
    this.#closed = reason;
    for (const caller of this.#waiting.values()) caller.reject(reason);
    this.#waiting.clear();
  }

  async #serve(id: number, method: string, args: unknown[]): Promise<void> {
    try {
      this.send({ id, value: await this.methods[method]?.(...(args as never[])) });
    } catch (error) {
      const pauseSeconds = error instanceof RateLimitError ? error.seconds : undefined;
      this.send({ id, failure: { message: describeError(error), pauseSeconds } });
    }
  }
}
