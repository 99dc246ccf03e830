import path from "node:path";
import * as z from "zod";
import { UsageError } from "../support/errors.ts";
import { type Credentials, readCredentials } from "./credentials.ts";
import { LOG_LEVELS } from "./log.ts";

const whole = (min: number, max: number, fallback: number) =>
  z.coerce.number(`a whole number from ${min} to ${max}`).int().min(min).max(max).default(fallback);

/** Each error message says what the variable must be. */
const Variables = z.object({
  PORT: whole(0, 65_535, 3000),
  HOST: z.string().default("127.0.0.1"),
  GITHUB_API_URL: z
    .url({ protocol: /^https?$/, error: "an address such as https://HOST/api/v3" })
    .default("https://api.github.com"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "an address such as postgres://USER:PASSWORD@HOST/DATABASE")
    .optional(),
  DATA_DIR: z.string().default(".assay"),
  LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(", ")}`).default("info"),
  ASSAY_CONCURRENCY: whole(1, 256, 8),
  ASSAY_ATTEMPTS: whole(1, 15, 6),
  ASSAY_CACHE_MB: whole(0, 1_000_000, 500),
  ASSAY_GIT_CACHE_MB: whole(0, 100_000_000, 5000),
});

const SECRET_VARIABLES = /^(PRIVATE_KEY|PRIVATE_KEY_PATH|WEBHOOK_SECRET|DATABASE_URL|PG[A-Z]+)$/;
const MB = 2 ** 20;

export interface Settings {
  /** Unset until an App is registered. */
  credentials?: Credentials;
  port: number;
  host: string;
  apiUrl: string;
  databaseUrl?: string;
  dataFolder: string;
  logLevel: (typeof LOG_LEVELS)[number];
  concurrency: number;
  attempts: number;
  cacheBytes: number;
  gitCacheBytes: number;
  /** The environment without the server's own secrets, for the process that reads repositories. */
  workerEnv: NodeJS.ProcessEnv;
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  // Compose files and unit files pass an unset variable as an empty one.
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()));
  const { data: variables, error } = Variables.safeParse(given);
  if (!variables) {
    const [issue] = error.issues;
    throw new UsageError(`${String(issue?.path[0])} is not valid`, `Set it to ${String(issue?.message)}`);
  }
  const dataFolder = path.resolve(variables.DATA_DIR);
  return {
    credentials: readCredentials(given, dataFolder),
    port: variables.PORT,
    host: variables.HOST,
    apiUrl: variables.GITHUB_API_URL.replace(/\/+$/, ""),
    databaseUrl: variables.DATABASE_URL,
    dataFolder,
    logLevel: variables.LOG_LEVEL,
    concurrency: variables.ASSAY_CONCURRENCY,
    attempts: variables.ASSAY_ATTEMPTS,
    cacheBytes: variables.ASSAY_CACHE_MB * MB,
    gitCacheBytes: variables.ASSAY_GIT_CACHE_MB * MB,
    workerEnv: Object.fromEntries(Object.entries(env).filter(([name]) => !SECRET_VARIABLES.test(name))),
  };
}
