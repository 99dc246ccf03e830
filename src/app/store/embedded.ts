import { PGlite } from "@electric-sql/pglite";
import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import PgBoss from "pg-boss";
import { describeError, UsageError } from "../../support/errors.ts";
import type { Log } from "../log.ts";
import { BOSS_OPTIONS, type Database } from "./database.ts";
import { lockFolder } from "./folder-lock.ts";
import { preparedStatements } from "./prepared.ts";

const postgresqlconf = ["shared_buffers = 16MB", "min_wal_size = 32MB", "max_wal_size = 64MB"];

/** PostgreSQL inside this process, kept in `DATA_DIR/database`. */
export async function openEmbedded(dataFolder: string, log: Log): Promise<Database> {
  const unlock = await lockFolder(dataFolder);
  const folder = path.join(dataFolder, "database");
  if (!existsSync(folder)) {
    log("info", "Creating the database", { folder });
    await create(folder);
  }
  const pglite = await PGlite.create(folder).catch((error: unknown) => {
    throw new UsageError(
      `The database in ${folder} does not open (${describeError(error)})`,
      "Move it away and start again: it holds only the queue and caches",
    );
  });

  // A plan that is kept must still suit its table after that has grown.
  await pglite.exec("SET enable_seqscan = off");
  const runPrepared = preparedStatements(pglite);

  async function query(sql: string, values?: unknown[]): Promise<unknown[]> {
    if (values) return runPrepared(sql, values);
    return pglite.exec(sql).then(
      (results) => results.at(-1)?.rows ?? [],
      async (error: unknown) => {
        // There is one connection, and a script that fails after its BEGIN would leave it unusable.
        await pglite.exec("ROLLBACK");
        throw error;
      },
    );
  }

  const boss = new PgBoss({
    ...BOSS_OPTIONS,
    db: { executeSql: async (sql, values) => ({ rows: await query(sql, values) }) },
  });
  return {
    boss,
    query,
    isExclusive: true,
    standingConnections: 1,
    async compact() {
      await query("VACUUM (ANALYZE) pgboss.job, assay.delivery, assay.installation, assay.repository, assay.entry");
      await query("CHECKPOINT");
    },
    async close() {
      await boss.stop({ graceful: false });
      await pglite.close();
      await unlock();
    },
  };
}

/** Creating takes seconds, and a folder that was left half made would never open. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await fs.rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft, { postgresqlconf })).close();
  await fs.rename(draft, folder);
}
