import { type Job, LEASE_SECONDS, type Queue } from "./store/queue.ts";

/** What must be left of a lease for a call to GitHub to start under it. */
const MARGIN_MS = 8000;

/** This process's hold on a job. It runs out unless renewed, which is how the jobs of a dead process come back. */
export class Lease {
  /** Why the work has to stop, once it has to. */
  ending?: "lost" | "surrendered";
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;

  constructor(
    readonly job: Job,
    private readonly queue: Queue,
    private renewedAt: number,
  ) {}

  async renew(): Promise<void> {
    const askedAt = performance.now();
    if (await this.queue.renew(this.job)) this.renewedAt = askedAt;
    else this.#end("lost");
  }

  /** Throws unless the job is still ours, so that a process that stalled cannot write beside its successor. */
  async confirm(): Promise<void> {
    if (performance.now() - this.renewedAt > LEASE_SECONDS * 1000 - MARGIN_MS) await this.renew();
    if (this.ending === "lost") throw new Error("The task is no longer this process's");
  }

  surrender(): void {
    this.#end("surrendered");
  }

  #end(reason: Lease["ending"]): void {
    this.ending = reason;
    this.#controller.abort();
  }
}
