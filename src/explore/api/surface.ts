import path from "node:path";
import type { Step } from "../../report/report.ts";
import { UsageError } from "../../support/errors.ts";
import { plural, quote } from "../../support/text.ts";
import { rootOf } from "../context.ts";
import type { Client } from "./client.ts";
import type { ApiContext, ApiOptions } from "./context.ts";
import type { Credentials } from "./credentials.ts";
import type { Operation } from "./operation.ts";
import { loadSpec } from "./spec/load.ts";
import { specOnDisk, specOnServer } from "./spec/sources.ts";

/** The operations to test, and how they were found. */
export interface Surface {
  operations: Operation[];
  steps: Step[];
  hasSpec: boolean;
  /** The spec's absolute path, where it is a file. */
  file?: string;
}

export async function findSurface(
  { openapi }: ApiOptions,
  client: Client,
  credentials: Credentials,
  context: ApiContext,
): Promise<Surface> {
  const name = openapi ?? context.config.explore.api.openapi;
  if (name === undefined) return routesInCode(context);
  context.progress("Reading the spec");
  const folder = openapi === undefined ? await rootOf(context) : context.cwd;
  const address = /^https?:\/\//i.test(name) ? URL.parse(name) : null;
  const operations = await loadSpec(
    address
      ? specOnServer(address, client, credentials.anonymous({ security: [] }))
      : specOnDisk(name, folder, context.github && (await context.repository())),
  );
  if (operations.length === 0)
    throw new UsageError(`The spec ${quote(name)} has no operations`, "List them under `paths`");
  const steps: Step[] = [{ name: "read the spec", status: "ran", reason: plural(operations.length, "operation") }];
  return { operations, steps, hasSpec: true, file: address ? undefined : path.resolve(folder, name) };
}

async function routesInCode(context: ApiContext): Promise<Surface> {
  context.progress("Looking for routes in the code");
  const { operationsInCode } = await import("./routes.ts");
  const { operations, steps } = await operationsInCode({ head: await context.head(), config: context.config });
  if (operations.length === 0)
    throw new UsageError("Found no routes in this repository's code", "Give a spec with --openapi FILE");
  const found: Step = { name: "find routes in the code", status: "ran", reason: plural(operations.length, "route") };
  return { operations, steps: [found, ...steps], hasSpec: false };
}
