import fs from "node:fs";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { unseenDeliveries } from "../../../src/app/store/deliveries.ts";
import { readEntry } from "../../../src/app/store/entries.ts";
import { openDatabase } from "../../../src/app/store/open.ts";
import { Queue } from "../../../src/app/store/queue.ts";
import { migrate } from "../../../src/app/store/schema.ts";
import { recordOfRun } from "../../../src/bot/request.ts";
import { tempFolder } from "../../support/files.ts";
import { preparedDataFolder } from "../support/stores.ts";

it("opens a database of schema 1, and takes up its jobs and records", async () => {
  const dataFolder = await preparedDataFolder(tempFolder());
  const database = await openDatabase({ dataFolder }, () => {});
  onTestFinished(() => database.close());
  // PostgreSQL opens no folder of another major version, so a PGlite that moves on needs a way to carry users' over.
  expect(fs.readFileSync(path.join(dataFolder, "database/PG_VERSION"), "utf8").trim()).toBe("19");
  await Queue.open(database);
  await database.query("DROP SCHEMA assay CASCADE");
  await database.query(fs.readFileSync(path.join(import.meta.dirname, "fixtures/schema-1.sql"), "utf8"));

  await migrate(database);
  const queue = await Queue.open(database);

  expect(await unseenDeliveries(database, ["push", "new"])).toEqual(["new"]);
  const head = "b".repeat(40);
  const push = { version: 1, repo: { owner: "Acme", repo: "shop" }, kind: "pull-request", number: 1, head } as const;
  await queue.accept("new", 7, [push]);
  const jobs = [];
  for (let job; (job = await queue.claim([])); await queue.remove(job)) jobs.push(job);
  expect(jobs.map(({ task, attempt }) => `${task?.kind} ${attempt}`).sort()).toEqual([
    "acknowledge 1",
    "bug-report 2",
    "ci-ended 1",
    "ci-log 1",
    "collect 1",
    "command 1",
    "dashboard 1",
    "fork-run 1",
    "pull-request 1",
    "run-ended 1",
  ]);
  expect(jobs.map(({ task }) => task)).toContainEqual(push);

  const records = { get: async (key) => JSON.parse(await readEntry(database, jobs[0], "record", key)) };
  expect(await recordOfRun({ records }, 23, "")).toMatchObject({ state: "sent", request: { command: "prove" } });
});
