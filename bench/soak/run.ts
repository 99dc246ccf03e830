// Usage: npm run bench -- soak [--full] [--seed N] [--pulls N] [--kills N] [--faults 0.05] [--seconds N]
//   [--store PGlite|PostgreSQL] [cost] [latency] [soak]
// Without --full each part is a tenth of its size or less, and the whole takes about two minutes.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "../../scripts/bundle.ts";
import { AppServer } from "../../test/app/support/server.ts";
import { preparedDataFolder, startPostgres } from "../../test/app/support/stores.ts";
import { FakeGitHub } from "../../test/fakes/github/github.ts";
import { latency } from "./latency.ts";
import { reviewCost } from "./review-cost.ts";
import { soak } from "./soak.ts";

const text = { type: "string" } as const;
const { values, positionals } = parseArgs({
  options: {
    full: { type: "boolean" },
    seed: text,
    store: text,
    pulls: text,
    kills: text,
    faults: text,
    seconds: text,
  },
  allowPositionals: true,
});
const wants = (part: string) => positionals.length === 0 || positionals.includes(part);
const stores = values.store ? [values.store] : ["PGlite", "PostgreSQL"];
const size = values.full ? { pulls: 200, kills: 10, seconds: 60 } : { pulls: 10, kills: 1, seconds: 6 };

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "assay-soak-"));
await bundle(path.join(scratch, "dist"));
fs.symlinkSync(path.join(import.meta.dirname, "../../node_modules"), path.join(scratch, "node_modules"), "junction");
const postgres = await startPostgres({ durable: true });

/** Gives `work` a new GitHub and running servers on an empty store. */
async function withServers(store: string, processes: number, work) {
  const github = await FakeGitHub.start();
  const DATABASE_URL = store === "PostgreSQL" ? await postgres.createDatabase() : "";
  const servers = Array.from({ length: processes }, () => {
    const env = { DATABASE_URL, DATA_DIR: fs.mkdtempSync(path.join(scratch, "data-")), LOG_LEVEL: "info" };
    return new AppServer(path.join(scratch, "dist/cli.js"), github, env);
  });
  try {
    if (!DATABASE_URL) await preparedDataFolder(servers[0].env.DATA_DIR);
    return await work(await Promise.all(servers.map((server) => server.start())));
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
    github.close();
  }
}

function show(title: string, rows: object) {
  console.log(
    `\n${title} (${os.availableParallelism()} cores, load ${os
      .loadavg()
      .slice(0, 2)
      .map((load) => load.toFixed(1))
      .join(" and ")})`,
  );
  console.table(rows);
}

try {
  if (wants("cost")) show("A review of ten files", await withServers("PGlite", 1, ([server]) => reviewCost(server)));
  for (const store of wants("latency") ? stores : []) {
    const seconds = Number(values.seconds ?? size.seconds);
    const { assay, probot } = await withServers(store, 1, ([server]) => latency(server, seconds));
    show(`Acknowledgement at 50 deliveries a second for ${seconds} s`, {
      [`Assay on ${store}`]: assay,
      "bare Probot": probot,
    });
  }
  for (const store of wants("soak") ? stores : []) {
    const processes = store === "PostgreSQL" ? 3 : 1;
    const start = performance.now();
    const { pulls = size.pulls, kills = size.kills, seed = 1, faults = 0.05 } = values;
    const options = { pulls: +pulls, kills: +kills, seed: +seed, faultRate: +faults, onProgress: console.error };
    const { problems, histories, ...figures } = await withServers(store, processes, (servers) =>
      soak(servers[0].github, servers, options),
    );
    show("Soak", {
      [`${store} × ${processes}`]: {
        ...figures,
        problems: problems.length,
        "wall s": Math.round((performance.now() - start) / 1000),
      },
    });
    for (const line of [...histories, ...problems]) console.log(line);
    if (problems.length > 0) process.exitCode = 1;
  }
} finally {
  await postgres.remove();
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
