import type PgBoss from "pg-boss";

/** PostgreSQL, embedded or not, with pg-boss on it. */
export interface Database {
  boss: PgBoss;
  /** Runs one statement; or, given no values, several as one transaction. */
  query: (sql: string, values?: unknown[]) => Promise<unknown[]>;
  /** Whether no other process can be using it. */
  isExclusive: boolean;
  /** How many connections stay open when there is nothing to do. */
  standingConnections: number;
  /** Does what a server's background processes would. */
  compact?: () => Promise<void>;
  close: () => Promise<void>;
}

/** We run pg-boss's maintenance ourselves, and have no use for its cron. */
export const BOSS_OPTIONS = { supervise: false, schedule: false };
