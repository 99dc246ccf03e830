import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { type AppServer, signedHeaders, until } from "../../test/app/support/server.ts";
import { cpuSeconds } from "./cpu.ts";
import { DELIVERIES_PER_PULL, seeded, traffic } from "./traffic.ts";

const RATE = 50;
const ROUNDS = 2;
const WARM_UP = 25;

async function send(url: string, requests) {
  const sender = fork(path.join(import.meta.dirname, "sender.ts"));
  sender.send({ url: `${url}/api/github/webhooks`, requests, rate: RATE });
  const [answers] = await once(sender, "message");
  if (answers.some(({ status }) => status >= 300)) throw new Error(`${url} refused a delivery`);
  return answers.map(({ ms }) => ms);
}

/** Sends the same deliveries to the server, which does their work meanwhile, and to a bare Probot, turn by turn. */
export async function latency(server: AppServer, seconds: number) {
  const { github } = server;
  const pulls = Math.ceil((seconds * RATE) / DELIVERIES_PER_PULL);
  const requests = [...traffic(github, pulls, seeded(2)).deliveries].map(({ event: { name, payload }, guid }) => {
    const body = JSON.stringify(payload);
    return { body, headers: signedHeaders(github.webhookSecret, { name, guid, body }) };
  });

  const bare = fork(path.join(import.meta.dirname, "bare-probot.ts"), { env: server.env });
  const [bareUrl] = await once(bare, "message");
  const sides = [
    { url: server.url, pid: server.pid },
    { url: bareUrl, pid: bare.pid },
  ];
  for (const side of sides) {
    await send(side.url, Array(WARM_UP).fill(requests[0]));
    Object.assign(side, { times: [], cpuBefore: cpuSeconds(side.pid), allBefore: cpuSeconds(side.pid, true) });
  }

  const share = requests.length / ROUNDS;
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of sides) {
      side.times.push(...(await send(side.url, requests.slice(round * share, (round + 1) * share))));
      await until(async () => (await server.metric("assay_queue_tasks")) === 0, undefined, 600_000);
    }
  }

  const [assay, probot] = sides.map(({ times, pid, cpuBefore, allBefore }) => {
    const percentile = (part) => times.toSorted((a, b) => a - b)[Math.ceil(part * times.length) - 1].toFixed(1);
    const cpu = (cpuSeconds(pid) - cpuBefore).toFixed(1);
    return {
      "p50 ms": percentile(0.5),
      "p99 ms": percentile(0.99),
      "max ms": percentile(1),
      "max at s": (times.indexOf(Math.max(...times)) / RATE).toFixed(1),
      "CPU s": cpu,
      "with tasks": (cpuSeconds(pid, true) - allBefore).toFixed(1),
    };
  });
  bare.kill();
  const [tasks, memory] = await Promise.all(
    ["assay_task_seconds_count", "process_resident_memory_bytes"].map((name) => server.metric(name)),
  );
  return { assay: { ...assay, tasks, "RSS MB": Math.round(memory / 2 ** 20) }, probot };
}
