import { afterAll, onTestFinished } from "vitest";
import { lazy } from "../../../src/support/memo.ts";
import type { FakeGitHub } from "../../fakes/github/index.ts";
import { bundled, UNOPTIMISED } from "../../support/cli.ts";
import { tempFolder } from "../../support/files.ts";
import { hasTool } from "../../support/toolchains.ts";
import { AppServer } from "./server.ts";
import { postgresProgram, preparedDataFolder, startPostgres } from "./stores.ts";

export { until } from "./server.ts";

export const hasPostgres = lazy(() => hasTool(postgresProgram("postgres"), "--version"));

/** The stores that this machine has, for `describe.each`. Each `create` gives the environment of an empty one. */
export function stores() {
  let cluster;
  afterAll(async () => (await cluster)?.remove());
  const pglite = { name: "PGlite", create: async () => ({ DATA_DIR: await preparedDataFolder(tempFolder()) }) };
  const postgres = {
    name: "PostgreSQL",
    create: async () => ({
      DATA_DIR: tempFolder(),
      DATABASE_URL: await (await (cluster ??= startPostgres())).createDatabase(),
    }),
  };
  return hasPostgres() ? [pglite, postgres] : [pglite];
}

export function appServer(github: FakeGitHub, env: NodeJS.ProcessEnv): AppServer {
  return new AppServer(bundled("cli.js", { installed: true }), github, env, UNOPTIMISED);
}

/** The real server for this one test, by default on an empty embedded database. */
export async function startApp(github: FakeGitHub, env: NodeJS.ProcessEnv = {}): Promise<AppServer> {
  const server = appServer(github, { ...env, DATA_DIR: env.DATA_DIR ?? (await preparedDataFolder(tempFolder())) });
  onTestFinished(() => server.stop());
  return server.start();
}

/** Holds back GitHub's answer to the next call that `picks`, until `release`. */
export function hold(github: FakeGitHub, picks) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let isHolding = false;
  const reached = new Promise((resolve) => {
    github.interceptors.push((call) => {
      if (isHolding || !picks(call)) return undefined;
      isHolding = true;
      resolve(call);
      return released;
    });
  });
  return { reached, release };
}
