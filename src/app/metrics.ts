import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Queue } from "./store/queue.ts";

export type Metrics = ReturnType<typeof createMetrics>;

/** No label names a repository or an owner, so the series stay few and tell a stranger nothing. */
export function createMetrics(queue: Queue) {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const named = (name: string, help: string) => ({ name: `assay_${name}`, help, registers: [registry] });
  const depth = new Gauge({ ...named("queue_tasks", "Tasks in the queue, for all processes."), labelNames: ["state"] });
  const lag = new Gauge(named("queue_lag_seconds", "How long the oldest task that is due has waited."));

  return {
    deliveries: new Counter({ ...named("deliveries_total", "Webhook requests."), labelNames: ["result"] }),
    acknowledgement: new Histogram({
      ...named("acknowledgement_seconds", "Time to answer a webhook request."),
      buckets: [0.005, 0.025, 0.1, 0.25, 1, 10],
    }),
    tasks: new Histogram({
      ...named("task_seconds", "Attempts at tasks."),
      labelNames: ["kind", "result"],
      buckets: [0.25, 1, 5, 30, 300],
    }),
    calls: new Counter({ ...named("github_calls_total", "Calls that tasks made to GitHub."), labelNames: ["status"] }),
    contentType: registry.contentType,
    async render(): Promise<string> {
      // The other series matter most when the database is away.
      const size = await queue.measure().catch(() => undefined);
      for (const state of ["waiting", "delayed", "running"] as const) depth.set({ state }, size?.[state] ?? NaN);
      lag.set(size?.lag ?? NaN);
      return registry.metrics();
    },
  };
}
