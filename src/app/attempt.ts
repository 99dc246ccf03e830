import { pauseAskedBy, RateLimitError } from "../github/errors.ts";
import { describeError } from "../support/errors.ts";
import { redact } from "../support/redact.ts";
import { UninstalledError } from "./github-app.ts";
import type { Lease } from "./lease.ts";
import type { Services } from "./services.ts";
import { forgetDelivery } from "./store/deliveries.ts";
import { forget, pause } from "./store/installations.ts";
import { describeJob } from "./store/queue.ts";
import type { Worker } from "./worker/worker.ts";

type Result = "done" | "retried" | "postponed" | "failed" | "dropped" | "lost";

/** Makes one attempt at a job and tells the queue how it went. It never throws: a lease that is left runs out. */
export async function attempt(lease: Lease, worker: Worker, services: Services): Promise<void> {
  const { job } = lease;
  const stopTimer = services.metrics.tasks.startTimer({ kind: job.task?.kind ?? "unknown" });
  let problem: string | undefined;
  const result = await complete(lease, worker, services)
    .catch((error: unknown) => {
      problem = describeError(error);
      return recover(error, lease, worker, services);
    })
    .catch((error: unknown): Result => {
      problem = describeError(error);
      return "lost";
    });
  const seconds = Number(stopTimer({ result }).toFixed(3));
  const level = result === "done" ? "info" : result === "failed" ? "error" : "warn";
  services.log(level, "Task ended", { ...describeJob(job), result, seconds, error: problem });
}

async function complete(lease: Lease, worker: Worker, { queue }: Services): Promise<Result> {
  const followUps = await worker.perform(lease);
  await lease.confirm();
  await queue.add(lease.job, followUps);
  await queue.remove(lease.job);
  return "done";
}

async function recover(error: unknown, lease: Lease, worker: Worker, services: Services): Promise<Result> {
  const { database, queue, settings } = services;
  const { job } = lease;
  await lease.confirm();

  if (error instanceof UninstalledError) {
    await forget(database, job.installation);
    services.events.emit("removed");
    return "dropped";
  }

  const seconds = error instanceof RateLimitError ? error.seconds : pauseAskedBy(error);
  if (seconds !== undefined) await pause(database, job.installation, seconds);
  if (seconds !== undefined || lease.ending === "surrendered") {
    await queue.handBack(job);
    return "postponed";
  }

  // While the failure cannot be reported either, GitHub is probably down, so the task itself goes on being tried.
  const message = redact(describeError(error));
  const isReported =
    job.attempt >= settings.attempts &&
    (await worker.reportFailure(lease, message).then(
      () => true,
      () => false,
    ));
  await lease.confirm();
  if (!isReported && job.hasRetries) {
    await queue.retryLater(job, message);
    return "retried";
  }
  // This lets the owner redeliver the event from the App's settings.
  await forgetDelivery(database, job.delivery);
  await queue.remove(job);
  return "failed";
}
