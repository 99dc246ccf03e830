import { EventEmitter, once } from "node:events";
import fs from "node:fs/promises";
import { version } from "../support/assets.ts";
import { describeError, UsageError } from "../support/errors.ts";
import type { Credentials } from "./credentials.ts";
import { GitHubApp } from "./github-app.ts";
import { listen, type Routes, WEBHOOK_PATH } from "./http.ts";
import { createLog, type Log } from "./log.ts";
import { createMetrics } from "./metrics.ts";
import { Scheduler } from "./scheduler.ts";
import type { Services } from "./services.ts";
import type { Settings } from "./settings.ts";
import { register } from "./setup/register.ts";
import { openDatabase } from "./store/open.ts";
import { Queue } from "./store/queue.ts";
import { startUpkeep } from "./upkeep.ts";
import { receiveWebhook } from "./webhook.ts";

/** Runs the App until SIGTERM or SIGINT. A second signal ends it at once. */
export async function runServer(settings: Settings): Promise<void> {
  const log = createLog(settings.logLevel);
  const stop = new AbortController();
  const stopped = once(stop.signal, "abort");
  for (const name of ["SIGTERM", "SIGINT"]) process.once(name, () => stop.abort());

  await prepareFolder(settings.dataFolder);
  const credentials = settings.credentials ?? (await register(settings, log, stopped));
  if (credentials) await serve(settings, credentials, log, stopped);
  log("info", "Stopped");
}

async function serve(settings: Settings, credentials: Credentials, log: Log, stopped: Promise<unknown>) {
  const database = await openDatabase(settings, log);
  const closing = new AbortController();
  try {
    const queue = await Queue.open(database);
    const app = new GitHubApp(credentials, settings.apiUrl, closing.signal);
    const services: Services = {
      settings,
      app,
      database,
      queue,
      log,
      metrics: createMetrics(queue),
      events: new EventEmitter(),
    };
    const listener = await listen(routes(services), settings, log);
    const scheduler = new Scheduler(services);
    const chores = startUpkeep(services);
    log("info", "Listening", {
      url: listener.url,
      store: settings.databaseUrl ? "PostgreSQL" : "PGlite",
      version: version(),
    });

    await stopped;
    log("info", "Stopping");
    const choresEnded = Promise.all(chores.map((chore) => chore.stop()));
    await Promise.all([listener.close(), scheduler.stop()]);
    closing.abort();
    await choresEnded;
  } finally {
    await database.close();
  }
}

function routes(services: Services): Routes {
  const { database, metrics } = services;
  return {
    [`POST ${WEBHOOK_PATH}`]: (request) => receiveWebhook(request, services),
    "GET /healthz": () => ({ status: 200, body: "ok" }),
    "GET /readyz": async () => {
      await database.query("SELECT 1");
      return { status: 200, body: "ready" };
    },
    "GET /metrics": async () => ({
      status: 200,
      body: (await metrics.render()).trimEnd(),
      headers: { "content-type": metrics.contentType },
    }),
  };
}

async function prepareFolder(folder: string): Promise<void> {
  try {
    await fs.mkdir(folder, { recursive: true, mode: 0o700 });
    await fs.access(folder, fs.constants.W_OK);
  } catch (error) {
    throw new UsageError(
      `Cannot write in ${folder} (${describeError(error)})`,
      "Set DATA_DIR to a folder of this user",
    );
  }
}
