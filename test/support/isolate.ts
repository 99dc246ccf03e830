// Runs before each test file: nothing of the machine's own accounts, settings or network reaches a test.
import fc from "fast-check";
import os from "node:os";
import { tempFolder } from "./files.ts";

const INHERITED =
  /^(ANTHROPIC_|GITHUB_|GH_|GIT_|ACTIONS_|RUNNER_|INPUT_|CI$|DATABASE_URL$|FORCE_COLOR$|https?_proxy$)/i;
for (const name of Object.keys(process.env)) if (INHERITED.test(name)) delete process.env[name];

// Loading extra certificates triples the start-up of every Node process, and no test speaks TLS.
delete process.env.NODE_EXTRA_CA_CERTS;

Object.assign(process.env, {
  ASSAY_CACHE_DIR: tempFolder(),
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  // A client whose base URL a test forgot to set meets a closed port here, not a real service.
  ANTHROPIC_BASE_URL: "http://127.0.0.1:9",
  GITHUB_API_URL: "http://127.0.0.1:9",
});

const realFetch = globalThis.fetch;
globalThis.fetch = (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  const isLoopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);
  return isLoopback ? realFetch(input, init) : Promise.reject(new Error(`A test tried to reach ${hostname}`));
};

fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
