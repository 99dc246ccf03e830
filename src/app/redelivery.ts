import { isTransient, pauseAskedBy } from "../github/errors.ts";
import type { Attempt } from "./github-app.ts";
import type { Services } from "./services.ts";
import { caughtUpAt, setCaughtUp, unseenDeliveries } from "./store/deliveries.ts";

/** GitHub redelivers nothing older. */
const WINDOW_MS = 3 * 24 * 3_600_000;
/** GitHub lists an attempt some time after it, and by its own clock. */
const OVERLAP_MS = 10 * 60_000;

/** Asks GitHub to send again each delivery that never got through, unless it has failed `maxFailures` times. */
export async function catchUp({ app, database, log }: Services, maxFailures: number): Promise<void> {
  const startedAt = Date.now();
  const since = Math.max(startedAt - WINDOW_MS, (await caughtUpAt(database)) - OVERLAP_MS);
  const failures = await findFailures(app.attempts(), since);
  const missed = await unseenDeliveries(database, [...failures.keys()]);

  const errors: unknown[] = [];
  for (const guid of missed.reverse()) {
    const [latest, ...earlier] = failures.get(guid) ?? [];
    if (!latest || earlier.length + 1 >= maxFailures) continue;
    log("info", "Asking for a missed delivery", { delivery: guid });
    try {
      await app.redeliver(latest);
    } catch (error) {
      if (pauseAskedBy(error) !== undefined) throw error;
      if (isTransient(error)) errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
  // The mark stays behind a missed delivery until a later look finds that it arrived.
  if (missed.length === 0) await setCaughtUp(database, startedAt);
}

/** The attempts at each delivery that has had no good one. */
async function findFailures(pages: AsyncIterable<Attempt[]>, since: number): Promise<Map<string, Attempt[]>> {
  const failures = new Map<string, Attempt[]>();
  const arrived = new Set<string>();
  for await (const page of pages) {
    for (const attempt of page) {
      if (attempt.status_code >= 200 && attempt.status_code < 300) arrived.add(attempt.guid);
      else failures.set(attempt.guid, [...(failures.get(attempt.guid) ?? []), attempt]);
    }
    if (page.some((attempt) => attempt.delivered_at.getTime() < since)) break;
  }
  return new Map([...failures].filter(([guid]) => !arrived.has(guid)));
}
