import * as z from "zod";
import type { Database } from "./database.ts";

const Repositories = z.array(z.object({ path: z.string(), isInUse: z.boolean() }));

/** Starts none of an installation's tasks for this long, in any process. */
export async function pause({ query }: Database, installation: number, seconds: number): Promise<void> {
  await query(
    "UPDATE assay.installation SET paused_until = GREATEST(paused_until, now() + make_interval(secs => $2)) WHERE id = $1",
    [installation, seconds],
  );
}

/** Deletes the tasks, cache and records of some repositories, or of the whole installation. */
export async function forget({ query }: Database, installation: number, repositories?: string[]): Promise<void> {
  const isTheirs = "(data->>'installation')::bigint = $1 AND ($2::text[] IS NULL OR data->>'repository' = ANY($2))";
  const values = [installation, repositories?.map((name) => name.toLowerCase()) ?? null];
  // Tasks go first, since claiming one would make the rows below again.
  for (const table of ["job", "archive"])
    await query(`DELETE FROM pgboss.${table} WHERE name = 'assay' AND ${isTheirs}`, values);
  if (repositories) await query("DELETE FROM assay.repository WHERE installation = $1 AND name = ANY($2)", values);
  else await query("DELETE FROM assay.installation WHERE id = $1", [installation]);
}

/** The repositories that the App has worked on and is still installed on, by `INSTALLATION/owner/repo`. */
export async function knownRepositories({ query }: Database): Promise<Map<string, { isInUse: boolean }>> {
  const rows = await query(`
    SELECT installation || '/' || name AS path,
      name IN (SELECT data->>'repository' FROM pgboss.job job WHERE job.name = 'assay' AND state = 'active') AS "isInUse"
    FROM assay.repository`);
  return new Map(Repositories.parse(rows).map((repository) => [repository.path, repository]));
}
