import { ModelError } from "./error.ts";
import { dollars } from "./prices.ts";

/** Ends a reservation with what the call really cost. */
export type Settle = (cost: number) => void;

/** Money that parallel calls cannot overspend: each sets aside the most that it could cost before it starts. */
export class Budget {
  #spent = 0;
  readonly #reservations = new Set<{ amount: number; settled: Promise<void> }>();
  /** Above 1 once a call was billed more than its worst case, as by a gateway that adds to the prompt. */
  #markup = 1;

  constructor(readonly limit: number) {}

  /** Waits while running calls hold the money, and throws if it is not there once they have ended. */
  async reserve(worstCase: number): Promise<Settle> {
    for (;;) {
      const amount = worstCase * this.#markup;
      const left = this.limit - this.#spent;
      if (amount > left) throw this.#exhausted();
      const running = [...this.#reservations];
      if (amount <= running.reduce((free, held) => free - held.amount, left)) return this.#hold(amount, worstCase);
      await Promise.race(running.map(({ settled }) => settled));
    }
  }

  requireShare(share: number): void {
    if (this.#spent > this.limit * share) throw this.#exhausted();
  }

  #exhausted(): ModelError {
    const cure = "Raise `model.max-cost`, or ask for less";
    return new ModelError("budget", `The budget of ${dollars(this.limit)} does not cover all the work. ${cure}.`);
  }

  #hold(amount: number, worstCase: number): Settle {
    let release: () => void;
    const reservation = { amount, settled: new Promise<void>((resolve) => (release = resolve)) };
    this.#reservations.add(reservation);
    return (cost) => {
      this.#spent += cost;
      if (worstCase > 0) this.#markup = Math.max(this.#markup, cost / worstCase);
      this.#reservations.delete(reservation);
      release();
    };
  }
}
