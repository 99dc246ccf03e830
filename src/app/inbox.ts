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
  const { database, queue } = services;
  const envelope = Envelope.safeParse(payload).data;
  if (!envelope) return "ignored";
  const installation = envelope.installation.id;
  const tasks = tasksFor(event, payload, id).map((task) => ({ task, delaySeconds: 0 }));
  const repositories = envelope.repositories_removed.map((repository) => repository.full_name);
  const isUninstall = event === "installation" && envelope.action === "deleted";
  const isRemoval = isUninstall || repositories.length > 0;
  if (tasks.length === 0 && !isRemoval) return "ignored";
  if ((await unseenDeliveries(database, [id])).length === 0) return "duplicate";

  if (isRemoval) {
    await forget(database, installation, isUninstall ? undefined : repositories);
    services.events.emit("removed");
  } else {
    await queue.add({ id, delivery: id, installation }, tasks);
    services.events.emit("queued");
  }
  // Last, so that a crash in between can only repeat work, never skip it.
  await recordDelivery(database, id);
  return isRemoval ? "removed" : "queued";
}
