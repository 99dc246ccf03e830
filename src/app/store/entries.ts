import { createHash } from "node:crypto";
import * as z from "zod";
import type { Database } from "./database.ts";

/** A cache entry goes when room is needed. A record stays for its whole week. */
export type EntryKind = "cache" | "record";

interface Scope {
  installation: number;
  repository: string;
}

const MAX_ENTRY_BYTES = 8 * 2 ** 20;
/** About what a row and its index cost beside the JSON. */
const ROW_BYTES = 300;

const Rows = z.array(z.object({ json: z.string() }));

/** Keys are hashed, as they can be longer than an index allows and hold characters that PostgreSQL refuses. */
function primaryKey({ installation, repository }: Scope, kind: EntryKind, key: string) {
  return [installation, repository, kind, createHash("sha256").update(key).digest("base64")];
}

export async function readEntry({ query }: Database, scope: Scope, kind: EntryKind, key: string) {
  const sql = "SELECT json FROM assay.entry WHERE installation = $1 AND repository = $2 AND kind = $3 AND key = $4";
  return Rows.parse(await query(sql, primaryKey(scope, kind, key)))[0]?.json;
}

/** Throws once the App has been removed from the repository, so work still under way leaves nothing behind. */
export async function writeEntry({ query }: Database, scope: Scope, kind: EntryKind, key: string, json: string) {
  if (Buffer.byteLength(json) > MAX_ENTRY_BYTES) throw new Error("An entry of over 8 MB cannot be stored");
  await query(
    `INSERT INTO assay.entry (installation, repository, kind, key, json) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (installation, repository, kind, key) DO UPDATE SET json = $5, written_at = now()`,
    [...primaryKey(scope, kind, key), json],
  );
}

/** Drops what has expired, and the oldest cache entries past `cacheBytes`. */
export async function pruneEntries({ query }: Database, cacheBytes: number): Promise<void> {
  await query(
    `DELETE FROM assay.entry
     WHERE written_at < now() - CASE kind WHEN 'record' THEN interval '7 days' ELSE interval '90 days' END
        OR kind = 'cache' AND written_at <= (
          SELECT max(written_at) FROM (
            SELECT written_at, sum(octet_length(json) + ${ROW_BYTES}) OVER (ORDER BY written_at DESC) AS bytes
            FROM assay.entry WHERE kind = 'cache'
          ) newest_first WHERE bytes > $1::bigint)`,
    [cacheBytes],
  );
}
