import { setTimeout as sleep } from "node:timers/promises";
import { describeEnd, type ProcessResult, startProcess } from "../../runners/process.ts";
import { inShell } from "../../runners/words.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { type ExploreContext, rootOf } from "../context.ts";

const POLL_MS = 150;
const PROBE_MS = 5000;
const LIFETIME_MS = 6 * 3_600_000;

/** Starts the app unless it answers already, and gives what stops it. */
export async function startApp(command: string, url: URL, context: ExploreContext): Promise<() => Promise<unknown>> {
  const { signal, config } = context;
  if (await answers(url)) return () => Promise.resolve();
  context.progress(`Starting ${command}`);
  const app = startProcess(
    { folder: "", argv: inShell(command) },
    { root: await rootOf(context) },
    { signal, network: true, timeoutMs: LIFETIME_MS },
  );
  const seconds = config.explore["start-timeout"];
  const deadline = Date.now() + seconds * 1000;
  const fault = (what: string, { output }: ProcessResult) => {
    const last = output.trim().split("\n").slice(-8).join(" ").slice(-400);
    return `${quote(command)} ${what}${last && `, after printing ${quote(last, 400)}`}`;
  };

  while (!(await answers(url))) {
    const ended = await Promise.race([app.done, sleep(POLL_MS)]);
    signal.throwIfAborted();
    if (ended) {
      throw new UsageError(
        fault(`${describeEnd(ended)} before ${url.href} answered`, ended),
        "Set `explore.start` to a command that serves it and keeps running",
      );
    }
    if (Date.now() > deadline) {
      throw new UsageError(
        fault(`did not serve ${url.href} within ${seconds} s`, await app.stop()),
        "Check `explore.url`, or raise `explore.start-timeout`",
      );
    }
  }
  return app.stop;
}

/** A gateway's error means that the app behind it is still starting. */
async function answers(url: URL): Promise<boolean> {
  try {
    const response = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(PROBE_MS) });
    await response.body?.cancel();
    return ![502, 503, 504].includes(response.status);
  } catch {
    return false;
  }
}
