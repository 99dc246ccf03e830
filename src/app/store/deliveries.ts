import * as z from "zod";
import type { Database } from "./database.ts";

const Ids = z.array(z.object({ id: z.string() }));
const Marks = z.tuple([z.object({ until: z.date() })]);

/** Those of the ids that no process has accepted, in the order given. */
export async function unseenDeliveries({ query }: Database, ids: string[]): Promise<string[]> {
  const rows = Ids.parse(await query("SELECT id FROM assay.delivery WHERE id = ANY($1)", [ids]));
  const seen = new Set(rows.map(({ id }) => id));
  return ids.filter((id) => !seen.has(id));
}

export async function recordDelivery({ query }: Database, id: string): Promise<void> {
  await query("INSERT INTO assay.delivery (id) VALUES ($1) ON CONFLICT DO NOTHING", [id]);
}

export async function forgetDelivery({ query }: Database, id: string): Promise<void> {
  await query("DELETE FROM assay.delivery WHERE id = $1", [id]);
}

/** GitHub can repeat a delivery for three days. */
export async function pruneDeliveries({ query }: Database): Promise<void> {
  await query("DELETE FROM assay.delivery WHERE received_at < now() - interval '4 days'");
}

/** The time up to which every delivery is known to have arrived. */
export async function caughtUpAt({ query }: Database): Promise<number> {
  return Marks.parse(await query("SELECT until FROM assay.catch_up"))[0].until.getTime();
}

export async function setCaughtUp({ query }: Database, time: number): Promise<void> {
  await query("UPDATE assay.catch_up SET until = $1", [new Date(time)]);
}
