/**
 * Makes the next job active under the claim $1, passing over the installations in $2. It stands in for pg-boss's own
 * fetch, which stalls behind a job whose key is busy and knows nothing of fairness.
 *
 * The installation with the fewest running jobs goes first. Among equals, a job has waited since it became due or
 * since its installation was last served, whichever is later, and each point of priority counts as a second more. So
 * installations take turns however long one's backlog is, and urgent work goes first without starving the rest.
 */
export const CLAIM = `
  WITH running AS (
    SELECT singleton_key, (data->>'installation')::bigint AS installation
    FROM pgboss.job WHERE name = 'assay' AND state = 'active'
  ), next AS (
    SELECT job.id
    FROM pgboss.job job
    CROSS JOIN LATERAL (SELECT (job.data->>'installation')::bigint AS id) owner
    LEFT JOIN assay.installation turn ON turn.id = owner.id
    WHERE job.name = 'assay' AND job.state < 'active' AND job.start_after <= now()
      AND job.singleton_key NOT IN (SELECT singleton_key FROM running)
      AND owner.id <> ALL($2::bigint[])
      AND COALESCE(turn.paused_until <= now(), true)
    ORDER BY cardinality(array_positions(ARRAY(SELECT installation FROM running), owner.id)),
      GREATEST(job.start_after, turn.served_at) - job.priority * interval '1 second',
      job.created_on
    LIMIT 1
    FOR UPDATE OF job SKIP LOCKED
  ), claimed AS (
    UPDATE pgboss.job
    SET state = 'active', started_on = now(), retry_count = retry_count + (started_on IS NOT NULL)::int,
      output = jsonb_build_object('claim', $1::text)
    WHERE name = 'assay' AND id = (SELECT id FROM next)
    RETURNING id, data, retry_count + 1 AS attempt, retry_count < retry_limit AS "hasRetries"
  ), served AS (
    INSERT INTO assay.installation (id, served_at) SELECT (data->>'installation')::bigint, now() FROM claimed
    ON CONFLICT (id) DO UPDATE SET served_at = now()
    RETURNING id
  ), known AS (
    INSERT INTO assay.repository SELECT served.id, data->>'repository' FROM claimed, served ON CONFLICT DO NOTHING
  )
  SELECT * FROM claimed`;
