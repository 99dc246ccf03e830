import { SOURCE, weakTests } from "../../test/app/support/changes.ts";
import type { AppServer } from "../../test/app/support/server.ts";
import * as events from "../../test/fakes/github/webhooks.ts";
import { cpuSeconds } from "./cpu.ts";

const REVIEWS = 10;

/** What a review of ten files with ten findings costs, one at a time: the installation's first, and the later ones. */
export async function reviewCost(server: AppServer) {
  const { github } = server;
  const repo = github.createRepository(SOURCE, { installationId: 999 });
  async function measure(count: number) {
    const opened = Array.from({ length: count }, () =>
      events.pullRequest(repo.openPull({ ...weakTests(10), "note.txt": String(github.nextId()) })),
    );
    const read = async () => [
      github.calls.length,
      await server.metric("assay_task_seconds_sum"),
      cpuSeconds(server.pid, true),
    ];
    const before = await read();
    for (const event of opened) await server.deliver(event);
    const [calls, wall, cpu] = (await read()).map((figure, index) =>
      Number(((figure - before[index]) / count).toFixed(2)),
    );
    return { "API calls": calls, "wall s": wall, "CPU s": cpu };
  }
  return { first: await measure(1), later: await measure(REVIEWS) };
}
