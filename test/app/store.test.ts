import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { GitCache } from "../../src/app/git-cache.ts";
import { Lease } from "../../src/app/lease.ts";
import { pruneDeliveries, recordDelivery, unseenDeliveries } from "../../src/app/store/deliveries.ts";
import { pruneEntries, readEntry, writeEntry } from "../../src/app/store/entries.ts";
import { forget, pause } from "../../src/app/store/installations.ts";
import { openDatabase } from "../../src/app/store/open.ts";
import { Queue } from "../../src/app/store/queue.ts";
import { migrate } from "../../src/app/store/schema.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { stores } from "./support/index.ts";

const base = (repo = "shop") => ({ version: 1, repo: { owner: "Acme", repo } });
const push = (number, head = "a", repo) => ({ ...base(repo), kind: "pull-request", number, head: head.repeat(40) });
const origin = { kind: "comment", id: 1, createdAt: "2026-01-01T00:00:00Z" };
const command = (number, line = "help") => ({
  ...base(),
  kind: "command",
  number,
  on: "pull-request",
  line,
  login: "author",
  origin,
});

const [embedded, postgres] = stores();

it.skipIf(!postgres)("lets several processes start at once on an empty database", async () => {
  const { DATABASE_URL: databaseUrl } = await postgres.create();
  const databases = await Promise.all(Array.from({ length: 6 }, () => openDatabase({ databaseUrl }, () => {})));
  onTestFinished(() => Promise.all(databases.map((database) => database.close())));
  await Promise.all(databases.map((database) => Queue.open(database)));
  expect(await databases[0].boss.getQueues()).toMatchObject([{ name: "assay", policy: "singleton" }]);
});

describe.each([embedded, postgres].filter(Boolean))("on $name", ({ create }) => {
  let database, queue;
  const add = (task, { installation = 1, id = randomUUID(), delaySeconds = 0 } = {}) =>
    queue.add({ id, delivery: id, installation }, [{ task, delaySeconds }]);
  const claim = () => queue.claim([]);
  const age = (table, column, time) => database.query(`UPDATE ${table} SET ${column} = ${column} - interval '${time}'`);

  /** Does the waiting jobs one after another, and gives them in that order. */
  async function drain() {
    const jobs = [];
    for (let job; (job = await claim()); await queue.remove(job)) jobs.push(job);
    return jobs;
  }

  beforeAll(async () => {
    const { DATA_DIR, DATABASE_URL } = await create();
    database = await openDatabase({ dataFolder: DATA_DIR, databaseUrl: DATABASE_URL }, () => {});
    queue = await Queue.open(database);
    return () => database.close();
  });
  beforeEach(() => database.query("DELETE FROM pgboss.job; DELETE FROM assay.installation"));

  describe("the queue", () => {
    it("keeps any text that a comment can hold", async () => {
      const task = command(1, "\0 \ud800 '; DROP TABLE x; --");
      await add(task);
      expect((await claim()).task).toEqual(task);
    });

    it("adds nothing when the same delivery comes twice at once", async () => {
      await Promise.all([add(command(1), { id: "same" }), add(command(1), { id: "same" })]);
      expect(await drain()).toHaveLength(1);
    });

    it("notes a delivery with its tasks or not at all, and takes it once, also after they are done", async () => {
      const accept = (id, tasks) => queue.accept(id, 1, tasks);
      await expect(accept("whole", [command(1), { ...command(2), number: "\0" }])).rejects.toThrow();
      expect(await drain()).toEqual([]);

      const twice = await Promise.all([1, 2].map(() => accept("whole", [command(1), push(2)])));
      expect(twice.sort()).toEqual([false, true]);
      expect(await drain()).toHaveLength(2);
      expect(await accept("whole", [command(1)])).toBe(false);
      expect(await drain()).toEqual([]);
    });

    it("runs one job of a pull request at a time, without holding up the others", async () => {
      for (const number of [1, 1, 1, 2]) await add(command(number));
      const jobs = (await Promise.all([claim(), claim(), claim(), claim()])).filter(Boolean);
      expect(jobs.map(({ task }) => task.number).sort()).toEqual([1, 2]);
      await queue.remove(jobs.find(({ task }) => task.number === 1));
      expect((await claim()).task.number).toBe(1);
    });

    it("lets a push take the place of one that waits, but not of one that runs", async () => {
      await add(push(1, "a"));
      const running = await claim();
      await add(push(1, "b"));
      // PGlite's clock counts whole milliseconds, so two jobs can tie.
      for (const column of ["created_on", "start_after"]) await age("pgboss.job", column, "1 second");
      for (const task of [push(2), push(1, "c")]) await add(task);
      await queue.remove(running);
      expect((await drain()).map(({ task }) => task)).toEqual([push(1, "c"), push(2)]);
    });

    it("starts a new push afresh when the last one is waiting for a retry", async () => {
      await add(push(1, "a"));
      await queue.retryLater(await claim(), "boom");
      await database.query("UPDATE pgboss.job SET retry_count = 5, start_after = now() + interval '1 hour'");
      await add(push(1, "b"));
      expect(await claim()).toMatchObject({ attempt: 1, task: push(1, "b") });
    });

    it("takes urgent work first, and delayed work not before its time", async () => {
      await add(push(1));
      await add(command(2));
      await add(command(3), { delaySeconds: 3600 });
      expect((await drain()).map(({ task }) => task.number)).toEqual([2, 1]);
      expect(await queue.measure()).toEqual({ waiting: 0, delayed: 1, running: 0, lag: 0 });
    });

    it("lets installations take turns, however long one's backlog is", async () => {
      for (let number = 1; number <= 5; number++) await add(push(number));
      for (const number of [6, 7]) await add(push(number), { installation: 2 });
      expect((await drain()).map((job) => job.installation)).toEqual([1, 2, 1, 2, 1, 1, 1]);
    });

    it("gives a free place to the installation that has none, whatever the other's priority", async () => {
      for (const number of [1, 2]) await add(command(number));
      await add(push(3), { installation: 2 });
      expect([(await claim()).installation, (await claim()).installation]).toEqual([1, 2]);
      expect(await queue.claim([1])).toBeUndefined();
    });

    it("waits longer before each retry", async () => {
      await add(push(1));
      for (const attempt of [1, 2, 3]) {
        const job = await claim();
        expect(job.attempt).toBe(attempt);
        const [{ before }] = await database.query("SELECT now() AS before");
        await queue.retryLater(job, "boom");
        const [{ start_after }] = await database.query("SELECT start_after FROM pgboss.job");
        expect(start_after - before).toBeGreaterThanOrEqual(1000 * 2 ** (attempt - 1));
        await age("pgboss.job", "start_after", "1 hour");
      }
    });

    it("pauses a rate-limited installation alone, and does not count the attempt", async () => {
      await add(push(1));
      await add(push(2), { installation: 2 });
      await queue.handBack(await claim());
      await pause(database, 1, 600);
      expect(await drain()).toMatchObject([{ installation: 2 }]);
      await age("assay.installation", "paused_until", "10 minutes");
      expect(await drain()).toMatchObject([{ installation: 1, attempt: 1 }]);
    });

    it("gives an abandoned job to another process, and shuts out the first", async () => {
      await add(push(1));
      const first = await claim();
      await queue.recoverAbandoned();
      expect(await queue.renew(first)).toBe(true);

      await age("pgboss.job", "started_on", "1 minute");
      await queue.recoverAbandoned();
      await age("pgboss.job", "start_after", "1 minute");
      const second = await claim();
      const stalled = new Lease(first, queue, -Infinity);
      await expect(stalled.confirm()).rejects.toThrow("no longer");
      expect(stalled.signal.aborted).toBe(true);
      await queue.remove(first);
      expect(await queue.renew(second)).toBe(true);
    });
  });

  describe("what is kept", () => {
    async function workOn(repo, installation = 1) {
      await add(push(1, "a", repo), { installation });
      return (await drain())[0];
    }

    it("is one repository's own", async () => {
      const [shop, blog] = [await workOn("shop"), await workOn("blog")];
      await writeEntry(database, shop, "cache", "key\0", "1");
      expect(await readEntry(database, shop, "cache", "key\0")).toBe("1");
      expect(await readEntry(database, blog, "cache", "key\0")).toBeUndefined();
    });

    it("loses its oldest cache entries past the size, and records and delivery ids only by age", async () => {
      const shop = await workOn("shop");
      const entries = [
        ["record", "a"],
        ["cache", "b"],
        ["cache", "c"],
      ];
      for (const [kind, key] of entries) {
        await writeEntry(database, shop, kind, key, "1".repeat(1000));
        await age("assay.entry", "written_at", "1 hour");
      }
      const kept = () =>
        Promise.all(entries.map(async ([kind, key]) => Boolean(await readEntry(database, shop, kind, key))));
      await pruneEntries(database, 2000);
      expect(await kept()).toEqual([true, false, true]);
      await age("assay.entry", "written_at", "7 days");
      await pruneEntries(database, 2000);
      expect(await kept()).toEqual([false, false, true]);

      await recordDelivery(database, "old");
      await age("assay.delivery", "received_at", "5 days");
      await recordDelivery(database, "new");
      await pruneDeliveries(database);
      expect(await unseenDeliveries(database, ["old", "new"])).toEqual(["old"]);
    });

    it.each([
      ["the installation", undefined, ["other"]],
      ["one repository", ["Acme/shop"], ["blog", "other"]],
    ])("goes when the App is removed from %s", async (_, repositories, left) => {
      const scopes = [await workOn("shop"), await workOn("blog"), await workOn("other", 2)];
      for (const scope of scopes) {
        await writeEntry(database, scope, "record", "key", "1");
        await add(scope.task, { installation: scope.installation });
      }
      await forget(database, 1, repositories);
      await expect(writeEntry(database, scopes[0], "cache", "late", "1")).rejects.toThrow();
      const entries = await database.query("SELECT repository FROM assay.entry ORDER BY 1");
      expect(entries.map(({ repository }) => repository)).toEqual(left.map((name) => `acme/${name}`));
      expect((await drain()).map(({ task }) => task.repo.repo).sort()).toEqual(left);
    });

    it("holds the git cache to its size, sparing the recent and what is in use", async () => {
      const folder = tempFolder();
      for (const [index, name] of ["busy", "old", "recent", "removed"].entries()) {
        if (name !== "removed") await workOn(name);
        writeFiles(folder, { [`git/1/Acme/${name}.git/pack`]: "x".repeat(100_000) });
        fs.utimesSync(path.join(folder, `git/1/Acme/${name}.git`), index, index);
      }
      await add(push(1, "a", "busy"));
      await claim();
      await new GitCache(folder, 150_000, database).sweep();
      expect(fs.readdirSync(path.join(folder, "git/1/Acme"))).toEqual(["busy.git", "recent.git"]);
    });
  });

  it("migrates once, and refuses a schema from a newer release", async () => {
    await Promise.all([migrate(database), migrate(database)]);
    await database.query("UPDATE assay.version SET version = version + 1");
    await expect(migrate(database)).rejects.toThrow(/newer Assay.*Upgrade/);
  });
});
