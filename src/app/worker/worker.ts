import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import { assetPath } from "../../support/assets.ts";
import { gitFolder } from "../git-cache.ts";
import type { Lease } from "../lease.ts";
import type { Services } from "../services.ts";
import { readEntry, writeEntry } from "../store/entries.ts";
import { describeJob } from "../store/queue.ts";
import { Channel, type Message } from "./channel.ts";
import type { Assignment, FollowUps, ServerMethods, WorkerMethods } from "./protocol.ts";

const TIME_LIMIT_MINUTES = 20;
/** A process that ignores an abort for this long is stuck in a loop, and is killed. */
const ABORT_GRACE_MS = 30_000;
const STOP_GRACE_MS = 1000;

interface Process {
  child: ChildProcess;
  channel: Channel<WorkerMethods>;
}

/** The server's side of the worker process, which is started again whenever it has died. */
export class Worker {
  readonly #leases = new Map<string, Lease>();
  #process?: Process;

  constructor(private readonly services: Services) {
    this.#process = this.#start();
  }

  perform(lease: Lease): Promise<FollowUps> {
    return this.#run(lease, (channel, assignment) => channel.call("perform", assignment));
  }

  reportFailure(lease: Lease, message: string): Promise<void> {
    return this.#run(lease, (channel, assignment) => channel.call("reportFailure", assignment, message));
  }

  async stop(): Promise<void> {
    const child = this.#process?.child;
    if (!child) return;
    const deadline = setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
    if (child.connected) child.disconnect();
    await once(child, "exit");
    clearTimeout(deadline);
  }

  async #run<Value>(lease: Lease, call: (channel: Channel<WorkerMethods>, assignment: Assignment) => Promise<Value>) {
    const assignment = await this.#assign(lease);
    const { child, channel } = (this.#process ??= this.#start());
    const timers: NodeJS.Timeout[] = [];
    const abort = () => {
      channel.call("abort", assignment.claim).catch(() => undefined);
      timers.push(setTimeout(() => child.kill("SIGKILL"), ABORT_GRACE_MS));
    };
    let overrun: Error | undefined;
    const giveUp = () => {
      overrun = new Error(`The task took over ${TIME_LIMIT_MINUTES} minutes`);
      abort();
    };
    timers.push(setTimeout(giveUp, TIME_LIMIT_MINUTES * 60_000));
    lease.signal.addEventListener("abort", abort);
    this.#leases.set(assignment.claim, lease);
    try {
      return await call(channel, assignment);
    } catch (error) {
      throw overrun ?? error;
    } finally {
      this.#leases.delete(assignment.claim);
      lease.signal.removeEventListener("abort", abort);
      timers.forEach(clearTimeout);
    }
  }

  /** The token is fetched now so that a failure to get one is the queue's to handle, not a failed step in a report. */
  async #assign({ job: { claim, task, installation }, signal }: Lease): Promise<Assignment> {
    const { app, settings } = this.services;
    if (!task) throw new Error("This version of Assay does not know the task");
    signal.throwIfAborted();
    const access = Promise.all([app.identity(), app.token(installation)]);
    await Promise.race([access, once(signal, "abort")]);
    signal.throwIfAborted();
    const [identity] = await access;
    return { claim, task, identity, apiUrl: settings.apiUrl, gitFolder: gitFolder(settings.dataFolder, installation) };
  }

  #start(): Process {
    const child = fork(assetPath("app-worker.js"), {
      env: this.services.settings.workerEnv,
      serialization: "advanced",
    });
    const channel = new Channel<WorkerMethods>((message) => child.send(message, () => {}), this.#methods());
    const ended = (reason: unknown) => {
      if (this.#process?.child === child) this.#process = undefined;
      channel.close(new Error(`The worker process ended (${String(reason)})`));
    };
    child.on("message", (message: Message) => channel.receive(message));
    child.on("exit", (code, signal) => ended(signal ?? code)).on("error", ended);
    if (child.pid) yieldToServer(child.pid);
    this.services.log("debug", "Worker started", { pid: child.pid });
    return { child, channel };
  }

  #methods(): ServerMethods {
    const { app, database, log, metrics } = this.services;
    const leaseOf = (claim: string) => {
      const lease = this.#leases.get(claim);
      if (!lease) throw new Error("The task has ended");
      return lease;
    };
    return {
      // Every call to GitHub asks for the token first, so none starts without the lease.
      async token(claim) {
        const token = await app.token(leaseOf(claim).job.installation);
        await leaseOf(claim).confirm();
        return token;
      },
      read: (claim, kind, key) => readEntry(database, leaseOf(claim).job, kind, key),
      write: (claim, kind, key, json) => writeEntry(database, leaseOf(claim).job, kind, key, json),
      log: (claim, message) => log("info", message, describeJob(leaseOf(claim).job)),
      called(claim, status) {
        metrics.calls.inc({ status });
        if (status === 401) app.discardToken(leaseOf(claim).job.installation);
      },
    };
  }
}

/** When the processor is short, answering GitHub comes before reviewing. */
function yieldToServer(pid: number): void {
  try {
    os.setPriority(pid, Math.min(os.getPriority() + 2, os.constants.priority.PRIORITY_LOW));
  } catch {
    // Some sandboxes forbid it, and it is only a preference.
  }
}
