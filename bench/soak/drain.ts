import { setTimeout as sleep } from "node:timers/promises";
import type { AppServer } from "../../test/app/support/server.ts";

const LOOK_MS = 250;
/** Looks in a row, which a slow machine slows too. Idle, they outlast a lease and the pause before a seventh attempt. */
const PATIENCE = 600;

/**
 * Waits for an empty queue and the right outcome, for as long as the servers make progress. The queue alone would not
 * tell, as a missed delivery may still be on its way when it first runs dry.
 */
export async function drain(server: AppServer, isRight: () => boolean, onProgress): Promise<string[]> {
  let before;
  for (let looks = 0, idleLooks = 0; idleLooks < PATIENCE; looks++, await sleep(LOOK_MS)) {
    const tasks = await server.metric("assay_queue_tasks");
    if (tasks === 0 && isRight()) return [];
    const state = `${tasks} tasks queued, ${server.github.calls.length} calls made`;
    idleLooks = state === before ? idleLooks + 1 : 0;
    before = state;
    if (looks % 200 === 0) onProgress(state);
  }
  return [`The servers made no more progress: ${before}`];
}
