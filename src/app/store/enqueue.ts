/**
 * Adds the jobs in $2 and notes the delivery $1, unless that was noted before; with no $1 it only adds. It stands in
 * for pg-boss's `send`, so that GitHub waits for one round trip and one flush to disk, and a crash keeps all or nothing.
 *
 * A job takes the place in line of a waiting one that it supersedes, and has all of its attempts before it.
 */
export const ENQUEUE = `
  WITH noted AS (
    INSERT INTO assay.delivery (id) SELECT $1::text WHERE $1 IS NOT NULL ON CONFLICT DO NOTHING RETURNING id
  ), wanted AS (
    SELECT *, now() + make_interval(secs => delay) AS due
    FROM jsonb_to_recordset($2::jsonb) AS given (id uuid, data jsonb, serial text, priority int, delay float8)
    WHERE $1 IS NULL OR EXISTS (SELECT FROM noted)
  ), replaced AS (
    UPDATE pgboss.job job
    SET data = wanted.data, retry_count = 0, started_on = NULL, start_after = LEAST(start_after, due)
    FROM wanted
    WHERE name = 'assay' AND state < 'active' AND job.data->'supersedes' = wanted.data->'supersedes'
      AND job.data->'supersedes' = ANY(ARRAY(SELECT data->'supersedes' FROM wanted))
    RETURNING wanted.id
  ), added AS (
    INSERT INTO pgboss.job
      (id, name, data, singleton_key, priority, start_after, policy, retry_limit, retry_delay, retry_backoff, expire_in)
    SELECT id, name, data, serial, priority, due, policy, retry_limit, retry_delay, retry_backoff,
      make_interval(secs => expire_seconds)
    FROM wanted, pgboss.queue
    WHERE name = 'assay' AND id NOT IN (SELECT id FROM replaced)
    ON CONFLICT DO NOTHING
  )
  SELECT id FROM noted`;
