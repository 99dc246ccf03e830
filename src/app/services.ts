import type { EventEmitter } from "node:events";
import type { GitHubApp } from "./github-app.ts";
import type { Log } from "./log.ts";
import type { Metrics } from "./metrics.ts";
import type { Settings } from "./settings.ts";
import type { Database } from "./store/database.ts";
import type { Queue } from "./store/queue.ts";

/** What the parts of a running server share. */
export interface Services {
  settings: Settings;
  app: GitHubApp;
  database: Database;
  queue: Queue;
  log: Log;
  metrics: Metrics;
  /** Hints that spare this process a wait. Other processes find out when they next look. */
  events: EventEmitter<{ queued: []; removed: []; missed: [] }>;
}
