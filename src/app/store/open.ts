import PgBoss from "pg-boss";
import { describeError, UsageError } from "../../support/errors.ts";
import type { Log } from "../log.ts";
import type { Settings } from "../settings.ts";
import { BOSS_OPTIONS, type Database } from "./database.ts";
import { migrate } from "./schema.ts";

/** GitHub waits ten seconds for an answer, so a database that hangs must fail sooner. */
const TIMEOUTS = { connectionTimeoutMillis: 8000, query_timeout: 30_000 };
const POOL = { min: 6, max: 10, keepAlive: true, keepAliveInitialDelayMillis: 30_000, application_name: "assay" };

/** Opens the database and brings its schema up to date. */
export async function openDatabase(
  settings: Pick<Settings, "databaseUrl" | "dataFolder">,
  log: Log,
): Promise<Database> {
  const { databaseUrl, dataFolder } = settings;
  const database = databaseUrl
    ? connect(databaseUrl)
    : await (await import("./embedded.ts")).openEmbedded(dataFolder, log);
  database.boss.on("error", (error) => log("warn", "A database connection failed", { error: describeError(error) }));
  try {
    await database.boss.start();
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    if (error instanceof UsageError || !databaseUrl) throw error;
    const reason = describeError(error instanceof AggregateError ? error.errors[0] : error);
    throw new UsageError(
      `Cannot use the database (${reason})`,
      "Check DATABASE_URL, and that its user may create schemas",
    );
  }
}

function connect(connectionString: string): Database {
  const boss = new PgBoss({ ...BOSS_OPTIONS, ...POOL, ...TIMEOUTS, connectionString });
  const pool = boss.getDb() as PgBoss.Db & { opened?: boolean; close: () => Promise<void> };
  return {
    boss,
    isExclusive: false,
    standingConnections: POOL.min,
    query: async (sql, values = []) => (await pool.executeSql(sql, values)).rows as unknown[],
    async close() {
      await boss.stop({ graceful: false });
      // pg-boss leaves its pool open when it could not start.
      if (pool.opened) await pool.close();
    },
  };
}
