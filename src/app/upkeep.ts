import { queueDashboards } from "./dashboards.ts";
import { GitCache } from "./git-cache.ts";
import { catchUp } from "./redelivery.ts";
import { repeat, type Repeating } from "./repeat.ts";
import type { Services } from "./services.ts";
import { pruneDeliveries } from "./store/deliveries.ts";
import { pruneEntries } from "./store/entries.ts";

const MINUTE = 60_000;
/** Past this many failures, a delivery is asked for again only when a server starts. */
const MAX_DELIVERY_FAILURES = 5;
/** Time for GitHub to list a delivery that we could not store. */
const AFTER_MISS_MS = 5000;

/** Starts the chores that keep the server whole and its stores bounded. */
export function startUpkeep(services: Services): Repeating[] {
  const { app, database, settings, log } = services;
  const gitCache = new GitCache(settings.dataFolder, settings.gitCacheBytes, database);
  const sweep = repeat("sweep the git cache", MINUTE, () => gitCache.sweep(), log);
  services.events.on("removed", () => sweep.within(0));

  let maxFailures = Infinity;
  async function askForMissed() {
    await catchUp(services, maxFailures);
    maxFailures = MAX_DELIVERY_FAILURES;
  }

  const redelivery = repeat("ask for missed deliveries", 10 * MINUTE, askForMissed, log);
  services.events.on("missed", () => redelivery.within(AFTER_MISS_MS));

  async function tidy() {
    await pruneDeliveries(database);
    await pruneEntries(database, settings.cacheBytes);
    await database.boss.maintain();
    await database.compact?.();
  }

  const dashboards = repeat("queue the dashboards", 6 * 60 * MINUTE, () => queueDashboards(services), log);
  const identity = repeat("look up the App's name", 10 * MINUTE, () => app.lookUpIdentity(), log);
  return [sweep, identity, redelivery, dashboards, repeat("tidy the database", 5 * MINUTE, tidy, log)];
}
