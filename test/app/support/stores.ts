import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { lazy } from "../../../src/support/memo.ts";
import { digest } from "../../../src/support/text.ts";
import { until } from "./server.ts";

const ROOT = path.join(import.meta.dirname, "../../..");
const DEBIAN = "/usr/lib/postgresql";
const exec = promisify(execFile);

/** Debian keeps the server's programs off the PATH. */
export function postgresProgram(name: string): string {
  const newest =
    fs.existsSync(DEBIAN) &&
    fs
      .readdirSync(DEBIAN)
      .sort((a, b) => a - b)
      .at(-1);
  return newest ? path.join(DEBIAN, newest, "bin", name) : name;
}

/** PGlite takes seconds to create its folder, so one is made for each version of it and of our settings. */
const emptyDatabase = lazy(async () => {
  const sources = ["src/app/store/embedded.ts", "node_modules/@electric-sql/pglite/package.json"];
  const cache = path.join(ROOT, "node_modules/.cache/pglite");
  const folder = path.join(cache, digest(...sources.map((file) => fs.readFileSync(path.join(ROOT, file), "utf8"))));
  if (!fs.existsSync(folder)) {
    const { openEmbedded } = await import("../../../src/app/store/embedded.ts");
    fs.mkdirSync(cache, { recursive: true });
    const draft = fs.mkdtempSync(path.join(cache, "draft-"));
    await (await openEmbedded(draft, () => {})).close();
    // Another test file may have got there first.
    await fs.promises.rename(draft, folder).catch(() => fs.rmSync(draft, { recursive: true }));
  }
  return folder;
});

/** Spares a test the wait for a dead process's leases to run out. */
export async function expireLeases(databaseUrl: string) {
  await exec(postgresProgram("psql"), [databaseUrl, "-c", "UPDATE pgboss.job SET started_on = started_on - expire_in"]);
}

export async function preparedDataFolder(folder: string): Promise<string> {
  await fs.promises.cp(await emptyDatabase(), folder, { recursive: true });
  return folder;
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** PostgreSQL refuses to run as root. */
async function postgresUser() {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = await Promise.all(
    ["-u", "-g"].map(async (flag) => Number((await exec("id", [flag, "postgres"])).stdout)),
  );
  return { uid, gid };
}

/** A cluster of its own, on loopback. Without `durable` it does not wait for the disk. */
export async function startPostgres({ durable = false } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "assay-postgres-"));
  const options = { cwd: folder, ...(await postgresUser()) };
  if (options.uid) fs.chownSync(folder, options.uid, options.gid);
  await exec(
    postgresProgram("initdb"),
    ["-D", folder, "-U", "assay", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );

  const port = String(await freePort());
  const client = (name, ...args) =>
    exec(postgresProgram(name), ["-h", "127.0.0.1", "-p", port, "-U", "assay", ...args]);
  let server;
  let databases = 0;
  const cluster = {
    async start() {
      const args = ["-D", folder, "-h", "127.0.0.1", "-p", port, "-k", "", ...(durable ? [] : ["-F"])];
      server = spawn(postgresProgram("postgres"), args, { ...options, stdio: "ignore" });
      await until(() => client("pg_isready").catch(() => false));
    },
    async stop() {
      if (server.kill("SIGINT")) await once(server, "exit");
    },
    async createDatabase(): Promise<string> {
      const name = `assay_${++databases}`;
      await client("createdb", name);
      return `postgres://assay:not-for-logs@127.0.0.1:${port}/${name}`;
    },
    async remove() {
      await cluster.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
  await cluster.start();
  return cluster;
}
