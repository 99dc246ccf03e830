import * as z from "zod";
import { UsageError } from "../../support/errors.ts";
import type { Database } from "./database.ts";

/** The schema's version is how many of these have run. Add to the end, and never edit one that was released. */
const MIGRATIONS = [
  `CREATE TABLE assay.delivery (id text PRIMARY KEY, received_at timestamptz NOT NULL DEFAULT now());
   CREATE INDEX ON assay.delivery (received_at);
   CREATE TABLE assay.catch_up (until timestamptz NOT NULL);
   INSERT INTO assay.catch_up VALUES ('epoch');
   CREATE TABLE assay.installation (id bigint PRIMARY KEY, served_at timestamptz NOT NULL, paused_until timestamptz);
   CREATE TABLE assay.repository (
     installation bigint REFERENCES assay.installation ON DELETE CASCADE,
     name text,
     PRIMARY KEY (installation, name)
   );
   CREATE TABLE assay.entry (
     installation bigint,
     repository text,
     kind text,
     key text,
     json text NOT NULL,
     written_at timestamptz NOT NULL DEFAULT now(),
     PRIMARY KEY (installation, repository, kind, key),
     FOREIGN KEY (installation, repository) REFERENCES assay.repository ON DELETE CASCADE
   );
   CREATE INDEX assay_supersedes ON pgboss.job ((data->'supersedes')) WHERE state < 'active';`,
];

/** Starts a script that changes the schema. Two of those at once would deadlock. */
export const TAKE_TURNS = "SELECT pg_advisory_xact_lock(hashtext('assay.version'));";

const Versions = z.tuple([z.object({ version: z.int() })]);

/** Safe when several processes start at once: they take turns, and each step runs once. */
export async function migrate({ query }: Database): Promise<void> {
  const steps = MIGRATIONS.map(
    (sql, from) => `
      IF (SELECT version FROM assay.version) = ${from} THEN
        ${sql}
        UPDATE assay.version SET version = ${from + 1};
      END IF;`,
  );
  await query(`
    ${TAKE_TURNS}
    CREATE SCHEMA IF NOT EXISTS assay;
    CREATE TABLE IF NOT EXISTS assay.version AS SELECT 0 AS version;
    DO $$ BEGIN ${steps.join("")} END $$;`);

  const [{ version }] = Versions.parse(await query("SELECT version FROM assay.version"));
  if (version > MIGRATIONS.length) {
    throw new UsageError(
      `The database has schema ${version}, from a newer Assay; this one knows schema ${MIGRATIONS.length}`,
      "Upgrade Assay, or give it another database",
    );
  }
}
