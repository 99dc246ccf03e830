import * as z from "zod";
import { tasksFor } from "../bot/events.ts";
import type { Services } from "./services.ts";
import { recordDelivery, unseenDeliveries } from "./store/deliveries.ts";
import { forget } from "./store/installations.ts";

const Envelope = z.object({
  action: z.string().optional(),
  installation: z.object({ id: z.int() }),
  repositories_removed: z.array(z.object({ full_name: z.string() })).default([]),
});

interface Delivery {
  id: string;
  event: string;
  payload: object;
}

/** Turns a verified delivery into stored work. The payload itself is not kept. */
export async function accept({ id, event, payload }: Delivery, services: Services) {
  const envelope = Envelope.safeParse(payload).data;
  if (!envelope) return "ignored";
  const installation = envelope.installation.id;
  const repositories = envelope.repositories_removed.map((repository) => repository.full_name);
  if (event === "installation" && envelope.action === "deleted") return remove(id, services, installation);
  if (repositories.length > 0) return remove(id, services, installation, repositories);

  const tasks = tasksFor(event, payload, id);
  if (tasks.length === 0) return "ignored";
  if (!(await services.queue.accept(id, installation, tasks))) return "duplicate";
  services.events.emit("queued");
  return "queued";
}

async function remove(id: string, { database, events }: Services, installation: number, repositories?: string[]) {
  if ((await unseenDeliveries(database, [id])).length === 0) return "duplicate";
  await forget(database, installation, repositories);
  events.emit("removed");
  // Last, so that a crash in between can only repeat the removal, never skip it.
  await recordDelivery(database, id);
  return "removed";
}
