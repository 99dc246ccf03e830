// The read-only job's part of monitoring. It runs the checks, and writes nothing to GitHub.
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArguments } from "../../commands/arguments.ts";
import type { Context } from "../../commands/context.ts";
import type { MonitorCheck } from "../../config/explore-api.ts";
import { CONFIG_PATHS } from "../../config/load.ts";
import { Client } from "../../explore/api/client.ts";
import { getHome } from "../../github/pulls.ts";
import type { CheckResult } from "../../report/details/monitor.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { withhold } from "../deliver.ts";
import { orderFor } from "../order.ts";
import type { Delivery, Session } from "../session.ts";
import { withWorkspace } from "../workspace.ts";
import { isClean, obstructed, type Reading, readingOf, settle } from "./reading.ts";
import { monitorReport } from "./report.ts";

interface Tools {
  /** The folder for screenshots. */
  output: string;
  provideDriver: () => Promise<void>;
}

const GATEWAY_ERRORS = [502, 503, 504];

/** Runs the checks of the default branch's config, each with one retry. */
export async function runChecks(session: Session, { output, provideDriver }: Tools): Promise<Delivery> {
  const home = session.home ?? (await getHome(session.github));
  return withWorkspace(session, { home }, async (workspace) => {
    const wanted = Object.entries(workspace.config.monitor.checks);
    if (wanted.length === 0)
      throw new UsageError("There is nothing to monitor", `Add \`monitor.checks\` to ${CONFIG_PATHS[0]}`);
    if (wanted.some(([, { kind }]) => kind === "site")) await provideDriver();
    const checks: CheckResult[] = [];
    const checkedAt = new Date().toISOString();
    await workspace.withCheckout(async (context) => {
      for (const [name, check] of wanted) checks.push(await runCheck(name, check, path.join(output, name), context));
    });
    const { report } = withhold(workspace, { report: monitorReport({ checkedAt, checks }) });
    return { report, fails: false };
  });
}

async function runCheck(name: string, check: MonitorCheck, output: string, context: Context): Promise<CheckResult> {
  const { progress, config, signal } = context;
  progress(`Checking ${name}`);
  const first = await attempt(check, output, context);
  if (isClean(first)) return { name, url: check.url, ...settle(first) };
  progress(`Checking ${name} again`);
  await sleep(config.monitor["retry-seconds"] * 1000, undefined, { signal });
  return { name, url: check.url, ...settle(first, await attempt(check, output, context)) };
}

/** Whatever goes wrong is this check's result, and keeps no other from running. */
async function attempt(check: MonitorCheck, output: string, given: Context): Promise<Reading> {
  const { config } = given;
  // What is deployed is neither started nor written to, whatever is set for exploring a change.
  const explore = { ...config.explore, start: undefined, api: { ...config.explore.api, "allow-writes": false } };
  const context = {
    ...given,
    config: { ...config, explore },
    fromWorkflow: true,
    modelRefusal: "monitoring spends no money",
  };
  try {
    const outage = await outageAt(new URL(check.url), context);
    if (outage) return obstructed(outage);
    const { command, words } = orderFor(commandFor(check, output));
    const report = await withBaseUrl(check.url, () => command.run(parseArguments(command, words), context));
    return readingOf(report, config.monitor.severity);
  } catch (error) {
    return obstructed(describeError(error));
  }
}

function commandFor({ kind, url, openapi, paths }: MonitorCheck, output: string): string[] {
  if (kind === "tests") return ["run", ...(paths.length > 0 ? ["--", ...paths] : ["--suite", "e2e"])];
  if (kind === "site") return ["explore", url, `--out=${output}`];
  return ["explore", url, openapi ? `--openapi=${openapi}` : "--api"];
}

/** A product that is down is one issue, and not one for each of its pages or tests. */
async function outageAt(url: URL, { config, signal }: Context): Promise<string | undefined> {
  const client = new Client(url.origin, config.explore["page-timeout"], signal);
  const answer = await client.send({ method: "GET", url, headers: {}, secrets: [] }, { follows: () => false });
  if (answer.problem) return client.responses === 0 ? answer.reason : undefined;
  return GATEWAY_ERRORS.includes(answer.status) ? `it answers ${answer.status}` : undefined;
}

/** Tests inherit this process's environment. */
async function withBaseUrl<Value>(url: string, work: () => Promise<Value>): Promise<Value> {
  const before = process.env.BASE_URL;
  process.env.BASE_URL = url;
  try {
    return await work();
  } finally {
    if (before === undefined) delete process.env.BASE_URL;
    else process.env.BASE_URL = before;
  }
}
