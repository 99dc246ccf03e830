import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { readEvidence, readingStep } from "../inputs.ts";
import { unreadJob } from "../read-log.ts";
import type { Case } from "./explain.ts";
import { keepingEnd } from "./log-ends.ts";

const TIMEOUT_MS = 120_000;
const GONE = [401, 403, 404, 410];

/** Reads the link behind "View raw logs". Its signature is a secret, so only its host is ever named. */
export async function readSignedLog(url: URL): Promise<Case> {
  const name = `the log at ${url.host}`;
  if (!url.search) {
    throw new UsageError(
      `${quote(url.origin + url.pathname)} is not the URL of a run, a job or a signed log`,
      "Give one such as https://github.com/OWNER/REPO/actions/runs/ID",
    );
  }
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {
    throw new UsageError(`Cannot reach ${url.host}`, "Check the link and the network");
  });
  const { body, ok, status } = response;
  if (!ok || !body) {
    await body?.cancel();
    if (!GONE.includes(status)) throw new UsageError(`${url.host} answered ${status}`, "Try again, or get a new link");
    return { sources: [], steps: [readingStep(name, [unreadJob("expired")])], logs: [] };
  }
  if (response.headers.get("content-type")?.startsWith("text/html")) {
    await body.cancel();
    throw new UsageError(`${url.host} answered with a web page, not a log`, "Give the URL of a run or a job");
  }
  const log = keepingEnd(() => body);
  const { logs, reports } = await readEvidence(log.chunks, name);
  const jobs = [...logs, ...reports];
  return { sources: [{ jobs }], steps: [readingStep(name, jobs)], logs: [log] };
}
