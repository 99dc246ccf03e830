import { EventEmitter } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { queueDashboards } from "../../src/app/dashboards.ts";
import { openDatabase } from "../../src/app/store/open.ts";
import { Queue } from "../../src/app/store/queue.ts";
import { stores } from "./support/index.ts";

const [embedded, postgres] = stores();

it("queues one dashboard task for each repository that the App has worked on", async () => {
  const { DATABASE_URL: databaseUrl, DATA_DIR: dataFolder } = await (postgres ?? embedded).create();
  const database = await openDatabase({ databaseUrl, dataFolder }, () => {});
  onTestFinished(() => database.close());
  const queue = await Queue.open(database);
  const repo = { owner: "acme", repo: "shop" };
  const task = { version: 1, repo, kind: "pull-request", number: 1, head: "a".repeat(40) } as const;
  await queue.add({ id: "push", delivery: "push", installation: 7 }, [{ task, delaySeconds: 0 }]);
  await queue.claim([]);

  await queueDashboards({ database, queue, events: new EventEmitter() });
  await queueDashboards({ database, queue, events: new EventEmitter() });

  expect(await queue.claim([])).toMatchObject({ installation: 7, task: { kind: "dashboard", repo } });
  expect(await queue.claim([])).toBeUndefined();
});
