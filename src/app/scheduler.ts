import { setTimeout as sleep } from "node:timers/promises";
import { attempt } from "./attempt.ts";
import { Lease } from "./lease.ts";
import { repeat, type Repeating } from "./repeat.ts";
import type { Services } from "./services.ts";
import { Worker } from "./worker/worker.ts";

const POLL_MS = 500;
const HEARTBEAT_MS = 3000;
/** Well inside the ten seconds that Docker allows for a stop. */
const STOP_GRACE_MS = 5000;

/** Takes tasks from the queue while this process has room for them. */
export class Scheduler {
  readonly #running = new Map<Lease, Promise<void>>();
  readonly #worker: Worker;
  readonly #claims: Repeating;
  readonly #heartbeat: Repeating;
  #isStopping = false;

  constructor(private readonly services: Services) {
    this.#worker = new Worker(services);
    this.#claims = repeat("take a task", POLL_MS, () => this.#claim(), services.log);
    this.#heartbeat = repeat("renew the leases", HEARTBEAT_MS, () => this.#beat(), services.log);
    services.events.on("queued", () => this.#claims.within(0)).on("removed", () => this.#heartbeat.within(0));
  }

  /** Gives the running tasks a moment to end, and hands the rest back to the queue. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    await this.#claims.stop();
    const ended = Promise.all(this.#running.values());
    await Promise.race([ended, sleep(STOP_GRACE_MS, undefined, { ref: false })]);
    for (const lease of this.#running.keys()) lease.surrender();
    await this.#worker.stop();
    await ended;
    await this.#heartbeat.stop();
  }

  /** One at a time, since the embedded database would hold up webhooks for as long as a loop of claims ran. */
  async #claim(): Promise<void> {
    const { queue, settings } = this.services;
    if (this.#isStopping || this.#running.size >= settings.concurrency) return;
    const askedAt = performance.now();
    const job = await queue.claim(this.#installationsAtLimit());
    if (!job) return;
    const lease = new Lease(job, queue, askedAt);
    const ended = attempt(lease, this.#worker, this.services).finally(() => {
      this.#running.delete(lease);
      this.#claims.within(0);
    });
    this.#running.set(lease, ended);
    this.#claims.within(0);
  }

  /** No installation gets the last place, so slow tasks of one never hold up all the others. */
  #installationsAtLimit(): number[] {
    const limit = Math.max(this.services.settings.concurrency - 1, 1);
    const running = [...this.#running.keys()].map(({ job }) => job.installation);
    return running.filter((installation) => running.filter((other) => other === installation).length >= limit);
  }

  async #beat(): Promise<void> {
    await Promise.all([...this.#running.keys()].map((lease) => lease.renew()));
    await this.services.queue.recoverAbandoned();
  }
}
