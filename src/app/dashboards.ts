import { parseRepoName } from "../bot/task.ts";
import type { Services } from "./services.ts";
import { knownRepositories } from "./store/installations.ts";

/** Queues a look at each repository's dashboard. A dashboard that has run today is left as it is. */
export async function queueDashboards({ database, queue, events }: Pick<Services, "database" | "queue" | "events">) {
  // Processes that share a database and do this in the same hour queue each task once.
  const hour = new Date().toISOString().slice(0, 13);
  for (const path of (await knownRepositories(database)).keys()) {
    const [installation, ...name] = path.split("/");
    const id = `dashboard ${path} ${hour}`;
    const task = { version: 1, kind: "dashboard", repo: parseRepoName(name.join("/")) } as const;
    await queue.add({ id, delivery: id, installation: Number(installation) }, [{ task, delaySeconds: 0 }]);
  }
  events.emit("queued");
}
